import { Field } from '../field/field';
import { findGaps } from './find-gaps';

/** Selects the first mark that ends after an index. */
export function selectGapAfter(field: Field, index: number): boolean {
  const gap = findGaps(field.read().text).find(({ end }) => end > index);
  if (gap) field.select(gap.start, gap.end);
  return !!gap;
}

/** Selects the next mark for Tab, and the previous one for Shift+Tab. Tells whether there was one. */
export function tabToGap({ key, shiftKey }: KeyboardEvent, field: Field): boolean {
  const selection = key === 'Tab' && field.isEditable() && field.readSelection();
  if (!selection) return false;
  if (!shiftKey) return selectGapAfter(field, selection.end);
  const gap = findGaps(field.read().text)
    .filter(({ start }) => start < selection.start)
    .at(-1);
  return !!gap && selectGapAfter(field, gap.start);
}
