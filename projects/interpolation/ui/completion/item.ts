import { ɵCompletionItem, ɵCompletions } from 'ngx-snippet-interpolation';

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

/** Whether the code before an end marker is empty. The dash of `-%}` belongs to the marker. */
export function isEmptyCode(code: string): boolean {
  return !code.replace('-', '').trim();
}
