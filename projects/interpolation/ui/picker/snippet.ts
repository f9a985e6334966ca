import type { InterpolationPlaceholder } from 'ngx-snippet-interpolation';

/** A saved reply. An app's own type may have more fields. */
export interface Snippet {
  /** A short name. Typing it after `/` puts this snippet first in the list. */
  readonly shortcut?: string;
  /** The name shown in the list. */
  readonly title: string;
  /** The text, with placeholders. With `escape: 'html'`, it is HTML. */
  readonly text: string;
}

/** Describes a snippet that the picker has inserted. */
export interface SnippetInsertion<T extends Snippet = Snippet> {
  /** The snippet that was chosen. */
  readonly snippet: T;
  /** The filled-in text, without any markup. */
  readonly text: string;
  /**
   * One entry for each placeholder that lacked a value: the placeholder, the missing paths, and the
   * offset of the gap in the field's `value` or `textContent`.
   */
  readonly missing: readonly {
    placeholder: InterpolationPlaceholder;
    offset: number;
    paths?: readonly string[];
  }[];
}
