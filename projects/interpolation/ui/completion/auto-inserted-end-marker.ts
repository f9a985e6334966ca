import { CaretEdit } from './item';

/** Matches code that ends inside a quoted text, where an end marker is only text. */
const ENDS_IN_QUOTES = /^(?:[^'"]|'[^']*'|"[^"]*")*(?:'[^']*|"[^"]*)$/;

/**
 * Remembers an end marker that completion has written. Many authors type it again out of habit,
 * and `Hi {{ name }} }}` would send the second one to the customer.
 */
export class AutoInsertedEndMarker {
  constructor(
    private readonly marker: string,
    /** The field's text up to the end of the start marker, and after the end marker. */
    private readonly textBefore: string,
    private readonly textAfter: string,
  ) {}

  /** Whether the marker is still in the text, and the caret is in its placeholder or just after it. */
  private isAt(text: string, caret: number): boolean {
    const { textBefore, textAfter } = this;
    const isInPlace = text.startsWith(textBefore) && text.endsWith(textAfter);
    return isInPlace && textBefore.length <= caret && caret <= text.length - textAfter.length;
  }

  /**
   * Returns the edit for a key that is typed directly after a choice. The key ends `upToCaret`.
   *
   * - `{{ name }}|` becomes `{{ name | }}`, and `{{ due | date }}:` becomes `{{ due | date: }}`.
   * - A colon that the choice has already written is not doubled.
   * - A space shows that the colon belongs to the sentence, and moves it out again.
   */
  findContinuation(text: string, caret: number, upToCaret: string): CaretEdit | undefined {
    if (!this.isAt(text, caret)) return undefined;
    const ending = ` ${this.marker}`;
    const replace = (
      typed: string,
      before: string,
      after = '',
      end = caret,
    ): CaretEdit | undefined =>
      upToCaret.endsWith(typed)
        ? {
            start: upToCaret.length - typed.length,
            end,
            text: before + after,
            caret: before.length,
          }
        : undefined;
    return (
      replace(`${ending}|`, ' |', ending) ??
      replace(`${ending}:`, ':', ending) ??
      replace('::', ':') ??
      replace(': ', `${ending}: `, '', text.length - this.textAfter.length)
    );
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
