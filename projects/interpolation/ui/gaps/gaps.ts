import { ɵinternals } from 'ngx-snippet-interpolation';
import { Field } from '../field/field';

/** Matches `⟦` (captured in group 1) or `⟧`, including the HTML entities that editors save. */
const BRACKET =
  /(⟦|&(?:#10214|#x27e6|lobrk|LeftDoubleBracket);)|⟧|&(?:#10215|#x27e7|robrk|RightDoubleBracket);/gi;

/**
 * Finds the marks that `markMissing` leaves, such as `⟦Refund amount⟧`, in a text or in markup.
 *
 * @example
 * findGaps('Dear ⟦First name⟧,'); // [{ label: 'First name', start: 5, end: 17 }]
 */
export function findGaps(
  text: string | null | undefined,
): { label: string; start: number; end: number }[] {
  const brackets = [...(text ?? '').matchAll(BRACKET)];
  return brackets.flatMap((opening, index) => {
    const closing = brackets.at(index + 1);
    if (!opening[1] || !closing || closing[1]) return [];
    const inside = opening.input.slice(opening.index + opening[0].length, closing.index);
    const label = ɵinternals.readMarkup(inside).replace(/\s+/g, ' ').trim();
    return { label, start: opening.index, end: closing.index + closing[0].length };
  });
}

/**
 * Returns the mark for a missing value: `Order number` becomes `⟦Order number⟧`. A mark is plain
 * text, so it survives undo, saved drafts and any editor.
 */
export function toGapMark(label: string): string {
  return `⟦${label.replace(/[⟦⟧\s]+/g, ' ').trim()}⟧`;
}

/** Selects the first gap mark that ends after `index`. Returns true if there is one. */
export function selectGapAfter(field: Field, index: number): boolean {
  const gap = findGaps(field.read().text).find(({ end }) => end > index);
  if (gap) field.select(gap.start, gap.end);
  return !!gap;
}

/**
 * Selects the next gap mark on Tab, or the previous one on Shift+Tab. Returns true if there is one.
 */
export function tabToGap({ key, shiftKey }: KeyboardEvent, field: Field): boolean {
  const selection = key === 'Tab' && field.isEditable() && field.getSelectedRange();
  if (!selection) return false;
  if (!shiftKey) return selectGapAfter(field, selection.end);
  const gap = findGaps(field.read().text)
    .filter(({ start }) => start < selection.start)
    .at(-1);
  return !!gap && selectGapAfter(field, gap.start);
}
