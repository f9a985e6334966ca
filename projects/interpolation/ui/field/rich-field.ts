import { Content, Field } from './field';
import { afterShown, findPlace } from './find-place';
import { insertSafeHtml } from './html-sinks';
import { insertText, toMarkup } from './insert-text';
import { RichText, readRichText } from './read-rich-text';

/** An editor makes a link of the selected text when what is pasted is one address. */
const LONE_ADDRESS = /^\S+[.:]\S*[^\s.]$/;
/** `selectionchange` does not come if the selection was already there. */
const LONGEST_WAIT_MS = 50;

/** A contenteditable, bare or run by any editor. */
export class RichField implements Field {
  readonly takes: Field['takes'];

  constructor(
    readonly element: HTMLElement,
    private readonly sanitize: (markup: string) => string,
  ) {
    this.takes = element.contentEditable === 'plaintext-only' ? 'text' : 'markup';
  }

  private get selection(): Selection | null {
    // In a shadow tree, Chromium has the selection on the shadow root.
    const root = this.element.getRootNode() as Partial<Document>;
    return root.getSelection?.() ?? this.element.ownerDocument.getSelection();
  }

  isEditable(): boolean {
    return isEditableElement(this.element) && this.element.getAttribute('aria-readonly') !== 'true';
  }

  read(): RichText {
    const { selection } = this;
    return readRichText(
      this.element,
      selection?.isCollapsed && selection.focusNode
        ? [selection.focusNode, selection.focusOffset]
        : undefined,
    );
  }

  measure(index: number): DOMRect {
    const [node, offset] = this.read().pointAt(index);
    const range = this.element.ownerDocument.createRange();
    range.setStart(node, offset);
    // An empty line has no text to measure, and jsdom measures no range.
    const line = node.nodeType === Node.TEXT_NODE ? node.parentElement : (node as Element);
    return range.getClientRects?.()[0] ?? (line ?? this.element).getBoundingClientRect();
  }

  readSelection(): { start: number; end: number } | undefined {
    const range = this.selection?.rangeCount ? this.selection.getRangeAt(0) : undefined;
    if (!range) return undefined;
    const start = readRichText(this.element, [range.startContainer, range.startOffset]).caret;
    const end = readRichText(this.element, [range.endContainer, range.endOffset]).caret;
    return start === undefined || end === undefined ? undefined : { start, end };
  }

  select(start: number, end = start): void {
    this.setSelection(start, end);
    // The next key may come before the browser has told the editor.
    this.element.ownerDocument.dispatchEvent(new Event('selectionchange'));
    const node = this.selection?.focusNode;
    const line = node?.nodeType === Node.TEXT_NODE ? node.parentElement : (node as Element | null);
    if (line !== this.element) line?.scrollIntoView?.({ block: 'nearest' });
  }

  placeCaretIn(inserted: string, offset: number, start: number): void {
    const { text } = this.read();
    this.select(
      findPlace(text, text.slice(0, start) + inserted.slice(0, offset), inserted.slice(offset)),
    );
  }

  /**
   * An editor keeps its own model and undo history, which only its own handlers may change. Every
   * editor handles a paste, so the content is pasted over a selection.
   */
  replace(start: number, end: number, content: Content, done: () => void): void {
    this.setSelection(start, end);
    this.whenEditorHasSelection(() => {
      const pasted = LONE_ADDRESS.test(content.text) ? withSpaceAfter(content) : content;
      if (!this.paste(pasted)) this.insertUnhandled(content);
      done();
    });
  }

  locate(start: number, insertedBefore: string): number {
    const before = this.read().text.slice(0, start) + insertedBefore;
    const all = this.element.textContent ?? '';
    const offset = afterShown(all, before);
    return offset + Number(before.endsWith(' ') && /\s/.test(all.charAt(offset)));
  }

  private setSelection(start: number, end: number): void {
    // Firefox focuses nothing in a frame that does not have the focus itself.
    const view = this.element.ownerDocument.defaultView;
    if (view?.frameElement) view.focus();
    this.element.focus({ preventScroll: true });
    const { pointAt } = this.read();
    const to = pointAt(end, true);
    this.selection?.setBaseAndExtent(...(start === end ? to : pointAt(start)), ...to);
  }

  /** Editors learn of a selection from `selectionchange`, and some act on it a task later. */
  private whenEditorHasSelection(action: () => void): void {
    const page = this.element.ownerDocument;
    let isDone = false;
    const run = (): void => {
      if (isDone) return;
      isDone = true;
      page.removeEventListener('selectionchange', runSoon);
      for (const type of ['keydown', 'beforeinput'])
        page.defaultView?.removeEventListener(type, runNow, true);
      action();
    };
    const runSoon = (): void => void setTimeout(run);
    // The next key of a fast typist would replace the selection, so it cannot wait any longer.
    const runNow = (): void => {
      page.dispatchEvent(new Event('selectionchange'));
      run();
    };
    page.addEventListener('selectionchange', runSoon);
    for (const type of ['keydown', 'beforeinput'])
      page.defaultView?.addEventListener(type, runNow, true);
    setTimeout(run, LONGEST_WAIT_MS);
  }

  /** Tells whether an editor took the paste. */
  private paste({ text, markup }: Content): boolean {
    const view = this.element.ownerDocument.defaultView;
    if (!view?.ClipboardEvent) return false;
    const options = { bubbles: true, cancelable: true, composed: true };
    const event = new view.ClipboardEvent('paste', {
      ...options,
      clipboardData: new view.DataTransfer(),
    });
    // Firefox gives the event a transfer of its own, so it is filled only now.
    event.clipboardData?.setData('text/plain', text);
    // Given text alone, TinyMCE leaves the paste to the browser, and collects it later.
    event.clipboardData?.setData('text/html', markup ?? toMarkup(text));
    if (!this.element.dispatchEvent(event)) return true;
    // A real paste goes on with this event, and some editors wait for it.
    const input = { ...options, inputType: 'insertFromPaste', dataTransfer: event.clipboardData };
    return !this.element.dispatchEvent(new view.InputEvent('beforeinput', input));
  }

  private insertUnhandled({ text, markup }: Content): void {
    const page = this.element.ownerDocument;
    if (markup && insertSafeHtml(page, this.sanitize(markup))) return;
    if (insertText(page, text, 'markup')) return;
    // With no commands, as in jsdom.
    const range = this.selection?.getRangeAt(0);
    range?.deleteContents();
    range?.insertNode(page.createTextNode(text));
    range?.collapse();
    this.element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  }
}

/** jsdom has the attribute, but not the property. */
export function isEditableElement(element: HTMLElement): boolean {
  return (
    element.isContentEditable ?? element.matches('[contenteditable]:not([contenteditable=false])')
  );
}

function withSpaceAfter({ text, markup }: Content): Content {
  return { text: `${text} `, markup: markup?.replace(/(?:<\/(?:p|div)>|\s)*$/i, '&nbsp;$&') };
}
