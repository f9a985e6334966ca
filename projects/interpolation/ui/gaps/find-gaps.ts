import { ɵreadMarkup } from 'ngx-snippet-interpolation';

/** An opening bracket, in the first group, or a closing one. An editor may save them as entities. */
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
    const label = ɵreadMarkup(inside).replace(/\s+/g, ' ').trim();
    return { label, start: opening.index, end: closing.index + closing[0].length };
  });
}

/** The mark for a gap. It is plain text, so it survives undo, saved drafts and any editor. */
export function toMark(label: string): string {
  return `⟦${label.replace(/[⟦⟧\s]+/g, ' ').trim()}⟧`;
}
