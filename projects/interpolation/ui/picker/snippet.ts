import type { InterpolationPlaceholder } from 'ngx-snippet-interpolation';

/** A saved reply. An app's own type may have more fields. */
export interface Snippet {
  /** A short name. Typing it after the trigger, `/`, puts this snippet first in the list. */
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
  /**
   * What the agent entered in the form, by path: `{ 'ask.days': 5 }`. A field that was left empty
   * has its default or no entry, and "Other" is `null`. The picker always sets this.
   */
  readonly answers?: Readonly<Record<string, unknown>>;
  /**
   * The picker's context with the answers in it, for filling in another text such as the subject
   * line. The app's own context is not changed. The picker always sets this.
   */
  readonly context?: unknown;
}
