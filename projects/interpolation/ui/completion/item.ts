import { ɵCompletionItem, ɵCompletions } from 'ngx-snippet-interpolation';
import { TextRange } from '../field/field';

/** An option of the completion list: a choice that the analysis has found, or a comparison. */
export interface Item extends Omit<ɵCompletionItem, 'type'> {
  readonly type: ɵCompletionItem['type'] | 'comparison';
  /** For a comparison: its operator in words, such as "is not". */
  readonly words?: string;
}

/** The options at a caret, and the text that a chosen one replaces. */
export interface Completions extends Omit<ɵCompletions, 'items'> {
  readonly items: readonly Item[];
}

/** Replaces a range of the field's text, and places the caret. */
export interface CaretEdit extends TextRange {
  readonly text: string;
  /** Where the author goes on typing, within `text`. */
  readonly caret: number;
}

/** Whether the code before an end marker is empty. The dash of `-%}` belongs to the marker. */
export function isEmptyCode(code: string): boolean {
  return !code.replace('-', '').trim();
}
