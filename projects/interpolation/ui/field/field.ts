/** What is put into a field. A field that takes markup prefers that. */
export interface Content {
  readonly text: string;
  readonly markup?: string;
}

/** A field's text, with a line feed wherever a line ends, and the place of its caret. */
export interface FieldText {
  readonly text: string;
  /** `undefined` while a stretch is selected, or the selection is elsewhere. */
  readonly caret: number | undefined;
}

/** All that the lists know of a textarea, an input or an editor. Indexes are those of `read`. */
export interface Field {
  readonly element: HTMLElement;
  readonly takes: 'one line' | 'text' | 'markup';
  isEditable(): boolean;
  read(): FieldText;
  /** Where a character is, in the viewport of the field's own window. */
  measure(index: number): DOMRect;
  /** What is selected, unless the selection is elsewhere. */
  readSelection(): { start: number; end: number } | undefined;
  /** Focuses the field, and selects a stretch. Without an end, it places the caret. */
  select(start: number, end?: number): void;
  /** Replaces a stretch as one edit of the user's, and then calls `done`, at once or a moment later. */
  replace(start: number, end: number, content: Content, done: () => void): void;
  /** Puts the caret at an offset in text that was inserted at `start`. */
  placeCaretIn(inserted: string, offset: number, start: number): void;
  /** Where a place in text that was inserted at `start` is, in the field's `value` or `textContent`. */
  locate(start: number, insertedBefore: string): number;
}
