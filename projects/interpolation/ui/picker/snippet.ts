import type { InterpolationPlaceholder } from 'ngx-snippet-interpolation';

/** A saved reply. An app's own type may have more fields. */
export interface Snippet {
  /** What an agent types after `/` to find it first. */
  readonly shortcut?: string;
  /** Its name in the list. */
  readonly title: string;
  /** Its plain text, with placeholders. */
  readonly text: string;
}

/** What the picker has put into the textarea. */
export interface SnippetInsertion<T extends Snippet = Snippet> {
  /** The snippet that was chosen. */
  readonly snippet: T;
  /** The filled-in text. */
  readonly text: string;
  /** Each placeholder that lacked a value, the offset of its gap in the field, and those paths. */
  readonly missing: readonly {
    placeholder: InterpolationPlaceholder;
    offset: number;
    paths?: readonly string[];
  }[];
}
