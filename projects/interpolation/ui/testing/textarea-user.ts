/** Types into a textarea and reads its list. The browser tests of the helpdesk use real keys. */
export class TextareaUser {
  readonly textarea: HTMLTextAreaElement;

  constructor(host: HTMLElement) {
    this.textarea = host.querySelector('textarea') as HTMLTextAreaElement;
    this.textarea.focus();
  }

  /** Sets the text, with the caret at `^` or else at the end. */
  type(text: string, init: InputEventInit = {}) {
    const caret = (text + '^').indexOf('^');
    this.textarea.value = text.replace('^', '');
    this.textarea.setSelectionRange(caret, caret);
    this.textarea.dispatchEvent(new InputEvent('input', { inputType: 'insertText', ...init }));
  }

  /** Types at the caret, one key at a time. A line break stands for the Enter key. */
  typeKeys(keys: string) {
    for (const key of keys) {
      if (key === '\n' && this.press('Enter')) continue;
      this.type(
        this.textWithCaret.replace('^', () => `${key}^`),
        { data: key },
      );
    }
  }

  /** Presses a key. Returns true if the list handled it. */
  press(key: string, init: KeyboardEventInit = {}) {
    return !this.textarea.dispatchEvent(
      new KeyboardEvent('keydown', { key, cancelable: true, ...init }),
    );
  }

  get textWithCaret() {
    const { value, selectionEnd } = this.textarea;
    return `${value.slice(0, selectionEnd)}^${value.slice(selectionEnd)}`;
  }

  /** The accessible name of the open list, or `undefined` if no list is open. */
  get listName() {
    const list = document.querySelector('ngx-snippet-list');
    return list ? (list.querySelector('[role=listbox]')?.ariaLabel ?? 'Empty') : undefined;
  }

  get options() {
    return [...document.querySelectorAll<HTMLElement>('[role=option]')];
  }

  get titles() {
    return this.options.map((option) => option.querySelector('.title')?.textContent);
  }

  get active() {
    const id = this.textarea.getAttribute('aria-activedescendant') ?? '';
    return document.getElementById(id)?.querySelector('.title')?.textContent;
  }
}
