import { CompletionEdit, TextEdit } from './complete';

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

  /**
   * If `typed` finishes a repeat of the marker at the caret, returns the edit that leaves only one
   * marker. The repeat can be after the written marker, or before it.
   */
  findRepeat(text: string, caret: number, typed: string): TextEdit | undefined {
    const { marker, textBefore, textAfter } = this;
    const [start, end] = [textBefore.length, text.length - textAfter.length];
    const isInPlace = text.startsWith(textBefore) && text.endsWith(textAfter);
    const upToCaret = text.slice(start, caret) + typed;
    if (!isInPlace || caret > end || !upToCaret.endsWith(marker)) return undefined;

    const [code, between, ...rest] = (upToCaret + text.slice(caret, end)).split(marker);
    const isRepeat = rest.length === 1 && !rest[0] && /^ *$/.test(between);
    if (!isRepeat || ENDS_IN_QUOTES.test(code)) return undefined;
    // The dash of `-%}` belongs to the marker.
    const space = code.endsWith('-') ? '' : ' ';
    return { start: start + code.trimEnd().length, end, text: space + marker };
  }
}
