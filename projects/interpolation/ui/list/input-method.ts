import { Field } from '../field/field';

const LINE_BREAK = /^insert(?:LineBreak|Paragraph)$/;
/** The key code of every key that goes through an input method or a phone's keyboard. */
const UNTOLD_KEY = 229;

/** What an input method or a phone's keyboard is doing in a field. */
export class InputMethod {
  private isComposing = false;
  private wasKeyUntold = false;

  /** Tells whether a key is the input method's. Safari tells its last Enter by the key code alone. */
  takes({ keyCode, isComposing }: KeyboardEvent): boolean {
    this.wasKeyUntold = keyCode === UNTOLD_KEY;
    return isComposing || this.wasKeyUntold;
  }

  /** A phone's Enter shows only in the line break that it makes. */
  isEnter({ inputType, data }: InputEvent): boolean {
    return this.wasKeyUntold && (LINE_BREAK.test(inputType) || data === '\n');
  }

  follow({ type }: CompositionEvent): void {
    this.isComposing = type === 'compositionstart';
  }

  /** An edit during a composition ends it with no `compositionend`, and forms then ignore all input. */
  finish({ element }: Field): void {
    if (!this.isComposing) return;
    element.blur();
    element.focus();
  }
}
