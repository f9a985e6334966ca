import { Field, FieldContent, FieldText, TextRange } from './field';
import { insertText } from './insert-text';
import { measureCharacter } from './measure-character';
import { scrollIntoView } from './scroll-into-view';

export type TextControl = HTMLTextAreaElement | HTMLInputElement;

/** A textarea or an input. */
export class TextField implements Field {
  readonly accepts: Field['accepts'];

  constructor(readonly element: TextControl) {
    this.accepts = element.localName === 'input' ? 'one line' : 'text';
  }

  isEditable(): boolean {
    return !this.element.readOnly && !this.element.matches(':disabled');
  }

  read(): FieldText {
    const { value, selectionStart, selectionEnd } = this.element;
    return {
      text: value,
      caret: selectionStart === selectionEnd ? (selectionEnd ?? undefined) : undefined,
    };
  }

  measure(index: number): DOMRect {
    return measureCharacter(this.element, index);
  }

  getSelectedRange(): TextRange {
    return { start: this.element.selectionStart ?? 0, end: this.element.selectionEnd ?? 0 };
  }

  hasObjectBesideCaret(): boolean {
    return false;
  }

  applyToSelection(): void {
    // The browser makes the edit, and it looks at the selection only after `beforeinput`.
  }

  pasteOverSelection(): void {
    // The browser always does that.
  }

  select(start: number, end = start): void {
    this.element.focus();
    this.element.setSelectionRange(start, end);
    scrollIntoView(this.element, this.measure(end));
  }

  findInserted(_: string, offset: number, start: number): number {
    return start + offset;
  }

  replace(start: number, end: number, { text }: FieldContent, done: () => void): void {
    const { element } = this;
    element.focus();
    element.setSelectionRange(start, end);
    if (start === end && !text) return done();
    // The browser would silently cut the text at `maxlength`. Insert all of it instead, so that the
    // form can report that it is too long.
    const maxLength = element.getAttribute('maxlength');
    element.removeAttribute('maxlength');
    const isInserted =
      element.matches(':focus') && insertText(element.ownerDocument, text, 'value');
    if (maxLength !== null) element.setAttribute('maxlength', maxLength);
    if (!isInserted) {
      element.setRangeText(text, start, end, 'end');
      element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
    }
    // The browser adds further typing to the same undo step, unless the selection changes first.
    const caret = element.selectionEnd;
    element.setSelectionRange(0, caret);
    element.setSelectionRange(caret, caret);
    if (text.includes('\n')) scrollIntoView(element, this.measure(start + text.length));
    done();
  }

  toElementOffset(start: number, insertedBefore: string): number {
    return start + insertedBefore.length;
  }
}
