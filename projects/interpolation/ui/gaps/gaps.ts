import { ɵreadMarkup, ɵtokenizeHtml } from 'ngx-snippet-interpolation';
import { BLOCK } from '../field/read-rich-text';

/** Matches `⟦` (captured in group 1) or `⟧`, including the HTML entities that editors save. */
const BRACKET =
  /(⟦|&(?:#0*10214|#x0*27e6|lobrk|LeftDoubleBracket);)|⟧|&(?:#0*10215|#x0*27e7|robrk|RightDoubleBracket);/gi;
/**
 * Brackets that are further apart than this, or on different lines, are halves of two marks. What
 * stands between them is the agent's own text, which must not be selected or deleted as a mark.
 */
const MAX_LABEL_LENGTH = 80;
/** Matches up to three words at the start of a text. Punctuation ends them. */
const FIRST_WORDS = /^(?: ?[\p{L}\p{M}\p{N}'’-]+){1,3}/u;
/** Matches the end of a text: a capitalized word and up to two more, or else just the last word. */
const LAST_WORDS = /(?:^| )\p{Lu}\S*(?: [^\p{Lu} ]\S*){0,2}$|\S+$/u;
const NOT_IN_WORDS = /[^\p{L}\p{M}\p{N}'’ -]/u;

/**
 * Finds the marks that `markMissing` leaves, such as `⟦Refund amount⟧`, in a text or in markup.
 *
 * A `⟦` or `⟧` without its partner is returned too. Nothing shows where its label ends and the
 * agent's own text begins, so its range is only the bracket. Its label is the words beside it.
 *
 * @example
 * findGaps('Dear ⟦First name⟧,'); // [{ label: 'First name', start: 5, end: 17 }]
 * findGaps('Dear ⟦First name,'); // [{ label: 'First name', start: 5, end: 6 }]
 */
export function findGaps(
  text: string | null | undefined,
): { label: string; start: number; end: number }[] {
  const source = text ?? '';
  const gaps: ReturnType<typeof findGaps> = [];
  const pattern = new RegExp(BRACKET);
  let previousEnd = 0;
  for (let bracket = pattern.exec(source); bracket;) {
    const [start, end] = [bracket.index, pattern.lastIndex];
    const isOpening = !!bracket[1];
    bracket = pattern.exec(source);
    const lines = toLines(
      isOpening ? source.slice(end, bracket?.index) : source.slice(previousEnd, start),
    );
    const isLabel = lines.length === 1 && lines[0].length <= MAX_LABEL_LENGTH;
    if (isOpening && isLabel && bracket && !bracket[1]) {
      previousEnd = pattern.lastIndex;
      gaps.push({ label: lines[0] || '⟦⟧', start, end: previousEnd });
      bracket = pattern.exec(source);
    } else {
      previousEnd = end;
      const words = isOpening ? getFirstWords(lines[0]) : getLastWords(lines[lines.length - 1]);
      gaps.push({ label: words || (isOpening ? '⟦' : '⟧'), start, end });
    }
  }
  return gaps;
}

/**
 * Returns the mark for a missing value: `Order number` becomes `⟦Order number⟧`. A mark is plain
 * text, so it survives undo, saved drafts and any editor. A label that is too long is shortened.
 */
export function toGapMark(label: string): string {
  const line = toLines(label).join(' ').replace(BRACKET, ' ').replace(/\s+/g, ' ').trim();
  if (line.length <= MAX_LABEL_LENGTH) return `⟦${line}⟧`;
  // The cut must not leave half of a character such as an emoji.
  return `⟦${line.slice(0, MAX_LABEL_LENGTH - 1).replace(/\p{Surrogate}$/u, '')}…⟧`;
}

/** Returns the lines that a text or markup shows: `a <b>b</b><br>c` gives `a b` and `c`. */
function toLines(markup: string): string[] {
  const pieces = Array.from(ɵtokenizeHtml(markup), ({ name, source }) =>
    name === 'br' || BLOCK.test(name) ? '\n' : source,
  );
  const lines = ɵreadMarkup(pieces.join('')).split(/[\n\r]/);
  return lines.map((line) => line.replace(/\s+/g, ' ').trim());
}

function getFirstWords(line: string): string {
  return FIRST_WORDS.exec(line.slice(0, MAX_LABEL_LENGTH))?.[0] ?? '';
}

function getLastWords(line: string): string {
  const words = line.slice(-MAX_LABEL_LENGTH).split(NOT_IN_WORDS).at(-1) ?? '';
  return LAST_WORDS.exec(words)?.[0].trim() ?? '';
}
