// The search word is the query that the user types after `open()`. It is shown in the field while the
// list is open, but it is not part of the user's text.

import { Field, FieldText, TextRange } from '../field/field';
import { RangeAtOpen } from './list-state';

/** Returns the search word, unless it is empty or the text after it has changed since `open()`. */
export function findSearchWord(text: string, rangeAtOpen: RangeAtOpen): TextRange | undefined {
  const [start, end] = [rangeAtOpen.end, text.length - rangeAtOpen.textAfter.length];
  return start < end && text.endsWith(rangeAtOpen.textAfter) ? { start, end } : undefined;
}

/**
 * Returns the index at which the query ends, which is normally the caret. If the user has gone back
 * into the search word to correct it, returns the word's end, so that the list filters by all of it.
 */
export function findQueryEnd(
  field: Field,
  rangeAtOpen: RangeAtOpen | undefined,
  { text, caret }: FieldText = field.read(),
): number | undefined {
  const word = rangeAtOpen && findSearchWord(text, rangeAtOpen);
  const selection = word && field.getSelectedRange();
  const isInWord = selection && word.start <= selection.start && selection.end <= word.end;
  return isInWord ? word.end : caret;
}

/** Returns where an index of the text will be after the search word is deleted. */
export function getIndexAfterDeletion(index: number, { start, end }: TextRange): number {
  return index <= start ? index : Math.max(start, index - (end - start));
}
