import { TextRange } from '../field/field';
import { findGaps } from './gaps';

/** What an edit does with the selection. */
export type Edit = { readonly type: 'replace' | 'cut' | 'space' | 'lineBreak' } | Deletion;

/** `side` and `unit` say what is deleted if nothing is selected. */
interface Deletion {
  readonly type: 'delete';
  readonly side: 'before' | 'after';
  readonly unit: 'character' | 'word' | 'line';
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/**
 * Returns the range that an edit must apply to, so that it leaves no part of a mark. That is the
 * selection itself if the edit affects no mark.
 */
export function extendOverMarks(text: string, selection: TextRange, edit: Edit): TextRange {
  // A lone bracket is an ordinary character.
  const marks = findGaps(text).filter(({ start, end }) => end - start > 1);
  const findMarkAround = (index: number): TextRange | undefined =>
    marks.find(({ start, end }) => start < index && index < end);
  if (selection.start < selection.end) {
    return {
      start: (findMarkAround(selection.start) ?? selection).start,
      end: (findMarkAround(selection.end) ?? selection).end,
    };
  }
  if (edit.type === 'cut') return selection;
  const caret = selection.start;
  const around = findMarkAround(caret);
  // A mark is on one line, so deleting to the start or the end of that line does not cut it.
  if (around || edit.type !== 'delete' || edit.unit === 'line') return around ?? selection;

  if (edit.side === 'before') {
    const mark = marks.filter(({ end }) => end <= caret).at(-1);
    const length = mark ? measureDeletion(text.slice(mark.end, caret), mark, edit) : 0;
    return { start: caret - length, end: caret };
  }
  const mark = marks.find(({ start }) => start >= caret);
  const length = mark ? measureDeletion(text.slice(caret, mark.start), mark, edit) : 0;
  return { start: caret, end: caret + length };
}

/**
 * Returns how many characters to delete from the caret towards the nearest mark, given the text
 * `between` them. Returns 0 if the deletion cannot reach the mark.
 */
function measureDeletion(between: string, mark: TextRange, { side, unit }: Deletion): number {
  const withMark = between.length + mark.end - mark.start;
  if (!between) return withMark;
  if (unit !== 'word') return 0;
  // Deleting a word also takes the spaces and punctuation between that word and the caret.
  if (!WORD_CHARACTER.test(between)) return withMark;
  // Some editors end a word only at a space, and would delete `sum⟧s` from `⟦My sum⟧s`.
  const isJoinedToMark = !/\s/.test(side === 'before' ? between.trimEnd() : between.trimStart());
  if (!isJoinedToMark || !Intl.Segmenter) return 0;
  const segments = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(between)];
  const words = segments.filter(({ segment }) => WORD_CHARACTER.test(segment));
  return side === 'before'
    ? between.length - words[words.length - 1].index
    : words[0].index + words[0].segment.length;
}
