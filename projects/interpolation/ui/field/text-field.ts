import { Content, Field, FieldText } from './field';
import { insertText } from './insert-text';
import { measureCharacter } from './measure-character';

export type TextControl = HTMLTextAreaElement | HTMLInputElement;

/** A textarea or an input. */
export class TextField implements Field {
  readonly takes: Field['takes'];

  constructor(readonly element: TextControl) {
    this.takes = element.localName === 'input' ? 'one line' : 'text';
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

  placeCaret(index: number): void {
    this.element.focus();
    this.element.setSelectionRange(index, index);
  }

  replace(start: number, end: number, { text }: Content, done: () => void): void {
    const { element } = this;
    element.focus();
    element.setSelectionRange(start, end);
    // The browser would cut the text at `maxlength`; whole, the form can report it as too long.
    const maxLength = element.getAttribute('maxlength');
    element.removeAttribute('maxlength');
    const isInserted =
      element.matches(':focus') && insertText(element.ownerDocument, text, 'value');
    if (maxLength !== null) element.setAttribute('maxlength', maxLength);
    if (!isInserted) {
      element.setRangeText(text, start, end, 'end');
      element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
    }
    if (text.includes('\n')) this.revealCaret();
    done();
  }

  locate(start: number, insertedBefore: string): number {
    return start + insertedBefore.length;
  }

  private revealCaret(): void {
    const { element } = this;
    const { bottom, height } = this.measure(element.selectionEnd ?? 0);
    const hidden = bottom - element.getBoundingClientRect().bottom;
    if (hidden > 0) element.scrollTop += hidden + height / 2;
  }
}
