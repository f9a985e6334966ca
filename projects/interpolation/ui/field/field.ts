/** Content to insert. A field that accepts markup uses `markup` if there is any, else `text`. */
export interface FieldContent {
  readonly text: string;
  readonly markup?: string;
  /** Whether `text` takes on the formatting, such as bold or a link, of the text that it replaces. */
  readonly keepsFormatting?: boolean;
}

export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A field's content as plain text, with `\n` between lines, and the index of its caret. */
export interface FieldText {
  readonly text: string;
  /** `undefined` while a range is selected, or when the selection is outside the field. */
  readonly caret: number | undefined;
}

/**
 * One interface for a textarea, an input and a rich text editor. All indexes refer to the text that
 * `read()` returns.
 */
export interface Field {
  readonly element: HTMLElement;
  /** The kind of content that the field can hold. */
  readonly accepts: 'one line' | 'text' | 'markup';
  isEditable(): boolean;
  read(): FieldText;
  /** Returns a character's rectangle in the viewport of the field's own window. */
  measure(index: number): DOMRect;
  /** Returns the selected range, or `undefined` if the selection is outside the field. */
  getSelectedRange(): TextRange | undefined;
  /** Whether something that `read()` leaves out, such as an image, is directly beside the caret. */
  hasObjectBesideCaret(side: 'before' | 'after'): boolean;
  /** Makes an edit that is about to happen apply to the selection as it is now. */
  applyToSelection(edit: InputEvent): void;
  /** Makes a paste that is about to happen replace the selection, also if it is an address. */
  pasteOverSelection(paste: ClipboardEvent): void;
  /** Focuses the field and selects a range. Without `end`, places the caret at `start`. */
  select(start: number, end?: number): void;
  /**
   * Replaces a range as a single edit that the user can undo. Calls `done` afterwards: immediately
   * in a textarea or an input, and for a deletion. An insertion in an editor is asynchronous.
   */
  replace(start: number, end: number, content: FieldContent, done: () => void): void;
  /** Returns the index of an offset in text that was inserted at `start`. */
  findInserted(inserted: string, offset: number, start: number): number;
  /**
   * Converts a position in inserted text to an offset in the element's `value` or `textContent`.
   * The text was inserted at `start`, and `insertedBefore` is its part before the position.
   */
  toElementOffset(start: number, insertedBefore: string): number;
}
