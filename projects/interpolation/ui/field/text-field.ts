import { Field, FieldContent, FieldText } from './field';
import { insertText } from './insert-text';
import { measureCharacter } from './measure-character';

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

  getSelectedRange(): { start: number; end: number } {
    return { start: this.element.selectionStart ?? 0, end: this.element.selectionEnd ?? 0 };
  }

  hasObjectBesideCaret(): boolean {
    return false;
  }

  applyToSelection(): void {
    // The browser makes the edit, and it looks at the selection only after `beforeinput`.
  }

  select(start: number, end = start): void {
    this.element.focus();
    this.element.setSelectionRange(start, end);
    this.reveal(end);
  }

  placeCaretIn(_: string, offset: number, start: number): void {
    this.select(start + offset);
  }

  replace(start: number, end: number, { text }: FieldContent, done: () => void): void {
    const { element } = this;
    element.focus();
    element.setSelectionRange(start, end);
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
    if (text.includes('\n')) this.reveal(start + text.length);
    done();
  }

  toElementOffset(start: number, insertedBefore: string): number {
    return start + insertedBefore.length;
  }

  /** Scrolls a character into view, because setting the selection does not scroll. */
  private reveal(index: number): void {
    const { element } = this;
    const { top, bottom, left, height } = this.measure(index);
    const box = element.getBoundingClientRect();
    if (bottom > box.bottom) element.scrollTop += bottom - box.bottom + height / 2;
    else if (top < box.top) element.scrollTop -= box.top - top + height / 2;
    if (left < box.left || left > box.right)
      element.scrollLeft += left - (box.left + box.right) / 2;
  }
}
