import { CaretEdit, CompletionEdit } from './complete';

/** Matches code that ends inside a quoted text, where an end marker is only text. */
const ENDS_IN_QUOTES = /^(?:[^'"]|'[^']*'|"[^"]*")*(?:'[^']*|"[^"]*)$/;

/**
 * Remembers an end marker that completion has written. Many authors type it again out of habit,
 * and `Hi {{ name }} }}` would send the second one to the customer.
 */
export class AutoInsertedEndMarker {
  private constructor(
    private readonly marker: string,
    /** The field's text before the completed word, and after the marker. */
    private readonly textBefore: string,
    private readonly textAfter: string,
  ) {}

  /** Returns the marker that an edit of `text` writes, if it writes one. */
  static of(edit: CompletionEdit, text: string): AutoInsertedEndMarker | undefined {
    const { endMarker, start, end } = edit;
    if (!endMarker) return undefined;
    // The edit may begin with a start marker, which can look the same as the end marker.
    const textBefore = text.slice(0, start) + edit.text.slice(0, edit.text.indexOf(' '));
    const textAfter = edit.text.slice(endMarker.end) + text.slice(end);
    return new AutoInsertedEndMarker(endMarker.text, textBefore, textAfter);
  }

  /** Whether the marker is still in the text, and the caret is in its placeholder or just after it. */
  isAt(text: string, caret: number): boolean {
    const { textBefore, textAfter } = this;
    const isInPlace = text.startsWith(textBefore) && text.endsWith(textAfter);
    return isInPlace && textBefore.length <= caret && caret <= text.length - textAfter.length;
  }

  /**
   * If `typed` adds a `|` directly after the marker, returns the edit that moves it into the
   * placeholder. So `{{ name }}|` becomes `{{ name | }}`, with the caret after the `|`.
   */
  findPipeAfter(text: string, caret: number, typed: string): CaretEdit | undefined {
    const ending = ` ${this.marker}`;
    const upToCaret = text.slice(0, caret) + typed;
    if (!this.isAt(text, caret) || !upToCaret.endsWith(`${ending}|`)) return undefined;
    const start = upToCaret.length - ending.length - 1;
    return { start, end: caret, text: ` |${ending}`, caret: 2 };
  }

  /**
   * If `typed` finishes a repeat of the marker at the caret, returns the edit that leaves only one
   * marker. The repeat can be after the written marker, or before it.
   */
  findRepeat(text: string, caret: number, typed: string): CaretEdit | undefined {
    const { marker, textBefore, textAfter } = this;
    const [start, end] = [textBefore.length, text.length - textAfter.length];
    const upToCaret = text.slice(start, caret) + typed;
    if (!this.isAt(text, caret) || !upToCaret.endsWith(marker)) return undefined;

    const [code, between, ...rest] = (upToCaret + text.slice(caret, end)).split(marker);
    const isRepeat = rest.length === 1 && !rest[0] && /^ *$/.test(between);
    if (!isRepeat || ENDS_IN_QUOTES.test(code)) return undefined;
    // The dash of `-%}` belongs to the marker.
    const space = code.endsWith('-') ? '' : ' ';
    const ending = space + marker;
    return { start: start + code.trimEnd().length, end, text: ending, caret: ending.length };
  }
}
