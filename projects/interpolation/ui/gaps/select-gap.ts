import { Field } from '../field/field';
import { findGaps } from './gaps';
import { LastStop } from './last-stop';

/** A filled-in snippet, with the offsets of the marks that stand for its missing values. */
interface InsertedText {
  readonly text: string;
  readonly gaps: readonly { readonly offset: number }[];
}

/**
 * Selects the first mark of a snippet that was inserted at `start`, and returns true if it has one.
 * That mark stands for a missing value, or the author typed it in `source`. Brackets that came with
 * a customer's value are not selected, because typing would overwrite that value.
 */
export function selectFirstMark(
  field: Field,
  start: number,
  { text, gaps }: InsertedText,
  source: string,
): boolean {
  const offsets = new Set(gaps.map(({ offset }) => offset));
  const typedLabels = new Set(findGaps(source).map(({ label }) => label));
  const first = findGaps(text).find((gap) => offsets.has(gap.start) || typedLabels.has(gap.label));
  if (!first) return false;
  // An editor changes white space, and so the offsets. The label finds the mark again.
  const inField = findGaps(field.read().text);
  return select(
    field,
    inField.find(({ label, end }) => end > start && label === first.label),
  );
}

/**
 * Tab selects the next gap mark, or else goes to the last stop. Shift+Tab selects the previous mark.
 * Returns true if there was a place to go to.
 */
export function tabToGap(
  { key, shiftKey }: KeyboardEvent,
  field: Field,
  lastStop: LastStop,
): boolean {
  const selection = key === 'Tab' && field.isEditable() && field.getSelectedRange();
  if (!selection) return false;
  const gaps = findGaps(field.read().text);
  const gap = shiftKey
    ? gaps.filter(({ start }) => start < selection.start).at(-1)
    : gaps.find(({ end }) => end > selection.end);
  return select(field, gap) || (!shiftKey && lastStop.visit(field));
}

function select(field: Field, gap: { start: number; end: number } | undefined): boolean {
  if (gap) field.select(gap.start, gap.end);
  return !!gap;
}
