import { InterpolationDiagnostic } from '../errors/diagnostic';

/** What `analyzeSnippet` finds in a snippet. All offsets refer to the text as it was given. */
export interface SnippetAnalysis {
  /** The same as `service.check(text, options)`. */
  readonly diagnostics: readonly InterpolationDiagnostic[];
  /** Each placeholder and tag with its markers, and each whole comment block, in source order. */
  readonly spans: readonly {
    type: 'placeholder' | 'tag' | 'comment';
    start: number;
    end: number;
  }[];
  /**
   * Each path that is read from the context, in source order. In a loop, `item.name` is given as
   * `order.items[].name`.
   */
  readonly references: readonly { path: string; start: number; end: number }[];
  /**
   * Returns what may be typed at a caret, unfiltered, and the range that a choice replaces. Returns
   * `undefined` in plain text.
   */
  completionsAt(offset: number):
    | {
        start: number;
        end: number;
        items: readonly { type: 'variable' | 'pipe' | 'tag' | 'value'; text: string }[];
      }
    | undefined;
}
