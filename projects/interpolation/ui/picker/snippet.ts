import type { InterpolationPlaceholder } from 'ngx-snippet-interpolation';

/** A saved reply. An app's own type may have more fields. */
export interface Snippet {
  /** What an agent types after `/` to find it first. */
  readonly shortcut?: string;
  /** Its name in the list. */
  readonly title: string;
  /** Its text, with placeholders. Under `escape: 'html'` it is markup. */
  readonly text: string;
}

/** What the picker has put into the field. */
export interface SnippetInsertion<T extends Snippet = Snippet> {
  /** The snippet that was chosen. */
  readonly snippet: T;
  /** The filled-in text, without any markup. */
  readonly text: string;
  /**
   * Each placeholder that lacked a value, those paths, and the offset of its gap in the field's
   * `value` or `textContent`.
   */
  readonly missing: readonly {
    placeholder: InterpolationPlaceholder;
    offset: number;
    paths?: readonly string[];
  }[];
}
