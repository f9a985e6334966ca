import { Field } from './field/field';
import { Listeners } from './field/listeners';

const LINE_BREAK = /^insert(?:LineBreak|Paragraph)$/;
/** The `keyCode` that browsers report for any key of an input method or a phone's keyboard. */
const IME_KEY_CODE = 229;

/**
 * Hides a key from the editor and the app: this `keydown`, its repeats and its `keyup`. The focus
 * may move before the key is released, so the windows of all `elements` are watched.
 */
export function consumeKey(press: KeyboardEvent, ...elements: Element[]): void {
  consumeEvent(press);
  consumeKeyUntilRelease(press, ...elements);
}

/**
 * Hides a key's repeats and its `keyup`, but lets this `keydown` have its normal effect, such as
 * Enter pressing a button.
 */
export function consumeKeyUntilRelease({ key }: KeyboardEvent, ...elements: Element[]): void {
  const listeners = new Listeners();
  const onKey = (event: KeyboardEvent): void => {
    const isRelease = event.type === 'keyup';
    if (isRelease && event.key !== key) return;
    // The repeats of an arrow key are let through, so that holding it moves through the list.
    const isRepeat = event.repeat && event.key === key && !key.startsWith('Arrow');
    if (isRelease || isRepeat) consumeEvent(event);
    if (!isRepeat) listeners.removeAll();
  };
  for (const { ownerDocument } of elements) {
    listeners.add(ownerDocument.defaultView, ['keydown', 'keyup'], onKey, { capture: true });
  }
}

export function consumeEvent(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function isLineBreak({ inputType, data }: InputEvent): boolean {
  return LINE_BREAK.test(inputType) || data === '\n';
}

/**
 * Tracks an input method editor (IME) or a phone's keyboard. Their key events do not say which key
 * was pressed, so the list cannot treat them like other keys.
 */
export class InputMethod {
  private isComposing = false;
  private wasImeKey = false;

  /**
   * Returns true if the input method handles this key. Call it for every `keydown`. In Safari, the
   * Enter that ends a composition can only be recognized by its key code.
   */
  handlesKey({ keyCode, isComposing }: KeyboardEvent): boolean {
    this.wasImeKey = keyCode === IME_KEY_CODE;
    return isComposing || this.wasImeKey;
  }

  /** Detects Enter on a phone's keyboard, which only shows as the line break that it inserts. */
  isEnter(event: InputEvent): boolean {
    return this.wasImeKey && isLineBreak(event);
  }

  trackComposition({ type }: CompositionEvent): void {
    this.isComposing = type === 'compositionstart';
  }

  /**
   * Ends a running composition by moving the focus out and back. Editing the text instead would end
   * it without a `compositionend` event, and Angular forms would then ignore all input.
   */
  endComposition({ element }: Field): void {
    if (!this.isComposing) return;
    element.blur();
    element.focus();
  }
}
