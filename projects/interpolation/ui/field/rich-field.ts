import { containsFocus } from './ancestors';
import { Field, FieldContent, TextRange } from './field';
import { insertSafeHtml } from './html-sinks';
import { insertText, toMarkup } from './insert-text';
import { Listeners } from './listeners';
import { BLOCK, RichText, readRichText } from './read-rich-text';
import { scrollIntoView } from './scroll-into-view';

/**
 * Matches text that is just one URL or email address. Editors turn the selected text into a link
 * when such text is pasted, instead of replacing it. A trailing space prevents that.
 */
const SINGLE_ADDRESS = /^[\p{L}\d]\S*[.:]\S*[^\s.]$/u;
/** How long to wait for `selectionchange`, which does not fire if the selection is unchanged. */
const SELECTION_TIMEOUT_MS = 50;
/** Selects the content that takes up a place in a line but has no text. */
const OBJECTS = 'img, svg, video, audio, iframe';
const EVENT_OPTIONS = { bubbles: true, cancelable: true, composed: true };

/** A contenteditable element, with or without an editor such as Quill or Tiptap. */
export class RichField implements Field {
  readonly accepts: Field['accepts'];

  constructor(
    readonly element: HTMLElement,
    private readonly sanitize: (markup: string) => string,
  ) {
    this.accepts = element.contentEditable === 'plaintext-only' ? 'text' : 'markup';
  }

  private get selection(): Selection | null {
    // In a shadow tree, Chromium has the selection on the shadow root.
    const root = this.element.getRootNode() as Partial<Document>;
    return root.getSelection?.() ?? this.element.ownerDocument.getSelection();
  }

  /** The selected range in the DOM. It may be outside the field. */
  private get selectedNodes(): AbstractRange | undefined {
    const { selection } = this;
    const root = this.element.getRootNode() as ShadowRoot;
    // WebKit shows a selection inside a shadow tree only to this method.
    if (root.host && !('getSelection' in root) && selection?.getComposedRanges)
      return getComposedRanges(selection, root).at(0);
    return selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  }

  isEditable(): boolean {
    return isEditableElement(this.element) && this.element.getAttribute('aria-readonly') !== 'true';
  }

  read(): RichText {
    const range = this.selectedNodes;
    return readRichText(
      this.element,
      range?.collapsed ? [range.endContainer, range.endOffset] : undefined,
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

  getSelectedRange(): TextRange | undefined {
    const range = this.selectedNodes;
    if (!range) return undefined;
    const start = readRichText(this.element, [range.startContainer, range.startOffset]).caret;
    const end = readRichText(this.element, [range.endContainer, range.endOffset]).caret;
    return start === undefined || end === undefined ? undefined : { start, end };
  }

  hasObjectBesideCaret(side: 'before' | 'after'): boolean {
    const { caret, pointAt } = this.read();
    const selected = this.selectedNodes;
    if (caret === undefined || !selected) return false;
    const range = this.element.ownerDocument.createRange();
    range.setStart(selected.endContainer, selected.endOffset);
    if (side === 'before') range.setStart(...pointAt(caret, true));
    else range.setEnd(...pointAt(caret));
    return [...this.element.querySelectorAll(OBJECTS)].some((each) => range.intersectsNode(each));
  }

  /**
   * The browser fixes an event's target ranges before any listener runs. Editors such as CKEditor
   * and Quill edit those ranges, and not the selection.
   */
  applyToSelection(edit: InputEvent): void {
    const range = this.selectedNodes;
    if (!range || !edit.getTargetRanges) return;
    const target = new StaticRange(range);
    edit.getTargetRanges = () => [target];
  }

  pasteOverSelection(paste: ClipboardEvent): void {
    const text = paste.clipboardData?.getData('text/plain').replace(/[\r\n]+$/, '') ?? '';
    if (!SINGLE_ADDRESS.test(text)) return;
    paste.preventDefault();
    paste.stopImmediatePropagation();
    this.typeOverSelection(text);
  }

  select(start: number, end = start): void {
    this.setSelection(start, end);
    // Notify the editor now, because the next key may arrive before the browser's own event.
    this.element.ownerDocument.dispatchEvent(new Event('selectionchange'));
    scrollIntoView(this.element, this.measure(end));
  }

  findInserted(inserted: string, offset: number, start: number): number {
    const { text } = this.read();
    const before = text.slice(0, start) + inserted.slice(0, offset);
    return findEditorIndex(text, before, inserted.slice(offset));
  }

  /**
   * An editor keeps its own model and undo history, which only its own handlers may change. Every
   * editor handles a paste, so the content is pasted over a selection.
   */
  replace(start: number, end: number, content: FieldContent, done: () => void): void {
    if (!content.text && !content.markup) {
      this.select(start, end);
      if (start < end) this.typeOverSelection('');
      return done();
    }
    // An editor that gets the focus back restores its old selection, unless it is told at once.
    if (containsFocus(this.element)) this.setSelection(start, end);
    else this.select(start, end);
    this.whenEditorHasSelection(() => {
      this.insert(start, end, content);
      done();
    });
  }

  toElementOffset(start: number, insertedBefore: string): number {
    const before = this.read().text.slice(0, start) + insertedBefore;
    const all = this.element.textContent ?? '';
    const offset = indexAfterVisibleText(all, before);
    return offset + Number(before.endsWith(' ') && /\s/.test(all.charAt(offset)));
  }

  private insert(start: number, end: number, content: FieldContent): void {
    const formatted = content.keepsFormatting
      ? this.withFormattingOf(start, end, content)
      : content;
    const pasted = SINGLE_ADDRESS.test(content.text) ? withSpaceAfter(formatted) : formatted;
    if (!this.paste(pasted)) this.editWithoutEditor(content);
  }

  /** Sends the event of typing, or of Backspace for no text. Some editors ignore an empty paste. */
  private typeOverSelection(text: string): void {
    const event = new InputEvent('beforeinput', {
      ...EVENT_OPTIONS,
      inputType: text ? 'insertText' : 'deleteContentBackward',
      data: text || null,
    });
    this.applyToSelection(event);
    if (this.element.dispatchEvent(event)) this.editWithoutEditor({ text });
  }

  /**
   * Wraps the text in copies of the inline elements around a range, as in `<b>text</b>`. An empty
   * range continues the formatting before it, as typing does, but it does not extend a link.
   */
  private withFormattingOf(start: number, end: number, { text }: FieldContent): FieldContent {
    const { pointAt } = this.read();
    const [first] = pointAt(start, start === end);
    const [next] = pointAt(start);
    const [previous] = pointAt(start, true);
    // TinyMCE keeps what is pasted into a link in that link, and splits it if it gets another.
    const isTinyMce = this.element.matches('.mce-content-body');
    const needsLink = (link: Element): boolean =>
      link.contains(next) && !(isTinyMce && link.contains(previous) && start > 0);
    let markup = toMarkup(text);
    let parent = first.parentElement;
    while (parent && !parent.contains(this.element) && !BLOCK.test(parent.localName)) {
      const endTag = `</${parent.localName}>`;
      const startTag = (parent.cloneNode() as Element).outerHTML.slice(0, -endTag.length);
      if (parent.localName !== 'a' || needsLink(parent)) markup = startTag + markup + endTag;
      parent = parent.parentElement;
    }
    return { text, markup };
  }

  private setSelection(start: number, end: number): void {
    // Firefox only focuses an element in an iframe if the frame itself has the focus.
    const view = this.element.ownerDocument.defaultView;
    if (view?.frameElement) view.focus();
    this.element.focus({ preventScroll: true });
    const { pointAt } = this.read();
    const to = pointAt(end, true);
    this.selection?.setBaseAndExtent(...(start === end ? to : pointAt(start)), ...to);
  }

  /**
   * Runs `action` once the editor knows about the new selection. Editors learn of it from
   * `selectionchange`, and some only update their model a task later.
   */
  private whenEditorHasSelection(action: () => void): void {
    const page = this.element.ownerDocument;
    const listeners = new Listeners();
    let isDone = false;
    const run = (): void => {
      if (isDone) return;
      isDone = true;
      listeners.removeAll();
      action();
    };
    // A fast typist's next key would replace the selection, so the action must run before it.
    const runNow = (): void => {
      page.dispatchEvent(new Event('selectionchange'));
      run();
    };
    listeners.add(page, ['selectionchange'], () => setTimeout(run));
    listeners.add(page.defaultView, ['keydown', 'beforeinput'], runNow, { capture: true });
    setTimeout(run, SELECTION_TIMEOUT_MS);
  }

  /** Dispatches a synthetic paste event. Returns true if an editor handled it. */
  private paste({ text, markup }: FieldContent): boolean {
    const view = this.element.ownerDocument.defaultView;
    if (!view?.ClipboardEvent) return false;
    const event = new view.ClipboardEvent('paste', {
      ...EVENT_OPTIONS,
      clipboardData: new view.DataTransfer(),
    });
    // Firefox ignores the `DataTransfer` passed above and creates its own, so the data is set here.
    event.clipboardData?.setData('text/plain', text);
    // Always include HTML. With only plain text, TinyMCE waits for the browser to do the paste.
    event.clipboardData?.setData('text/html', markup ?? toMarkup(text));
    if (!this.element.dispatchEvent(event)) return true;
    // In a real paste, `beforeinput` comes next, and some editors only act on that event.
    const input = {
      ...EVENT_OPTIONS,
      inputType: 'insertFromPaste',
      dataTransfer: event.clipboardData,
    };
    return !this.element.dispatchEvent(new view.InputEvent('beforeinput', input));
  }

  /** Replaces the selection directly, in a contenteditable where no editor has handled the event. */
  private editWithoutEditor({ text, markup }: FieldContent): void {
    const page = this.element.ownerDocument;
    const isInserted = !!markup && insertSafeHtml(page, this.sanitize(markup));
    if (isInserted || insertText(page, text, 'markup')) return this.endUndoStep();
    // Fall back to editing the DOM where `execCommand` is not available, as in jsdom.
    const range = this.selection?.getRangeAt(0);
    range?.deleteContents();
    range?.insertNode(page.createTextNode(text));
    range?.collapse();
    this.element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  }

  /** The browser adds further typing to the same undo step, unless the selection changes first. */
  private endUndoStep(): void {
    const { selection, selectedNodes: caret } = this;
    if (!caret) return;
    const { endContainer, endOffset } = caret;
    selection?.selectAllChildren(this.element);
    selection?.collapse(endContainer, endOffset);
  }
}

/** Falls back to the attribute for jsdom, which has no `isContentEditable`. */
export function isEditableElement(element: HTMLElement): boolean {
  return (
    element.isContentEditable ?? element.matches('[contenteditable]:not([contenteditable=false])')
  );
}

function getComposedRanges(selection: Selection, root: ShadowRoot): StaticRange[] {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] });
  } catch {
    // Early Safari 17 takes the shadow root itself, and throws for an object with options.
    return selection.getComposedRanges(root as GetComposedRangesOptions);
  }
}

function withSpaceAfter({ text, markup }: FieldContent): FieldContent {
  return { text: `${text} `, markup: markup?.replace(/(?:<\/(?:p|div)>|\s)*$/i, '&nbsp;$&') };
}

// Editors change the white space of inserted text, which shifts its offsets. The functions below
// find a position again by counting the visible characters before it.

const VISIBLE_CHARACTER = /[^\s\u2060\ufeff]/g;

/**
 * Returns the index in `text` after as many visible characters as `before` contains. For the text
 * `a b c` and `before` `ab`, that is 3.
 */
function indexAfterVisibleText(text: string, before: string): number {
  const count = before.match(VISIBLE_CHARACTER)?.length ?? 0;
  return count && ([...text.matchAll(VISIBLE_CHARACTER)][count - 1]?.index ?? text.length - 1) + 1;
}

/**
 * Finds the index in an editor's text that lies between `before` and `after`, the two halves of the
 * text as it was inserted. Inside white space, picks the corresponding line and column.
 */
function findEditorIndex(text: string, before: string, after: string): number {
  const index = indexAfterVisibleText(text, before);
  const [editorSpace] = /^\s*/.exec(text.slice(index)) as RegExpExecArray;
  const [spaceBefore, spaceAfter] = [
    before.slice(before.trimEnd().length),
    after.slice(0, after.length - after.trimStart().length),
  ];
  const [lines, linesBefore] = [editorSpace, spaceBefore].map((space) => space.split('\n'));
  // A paragraph ends with two line breaks in the inserted text, but may end with only one in the
  // editor. So the line is chosen in proportion.
  const breaks = linesBefore.length - 1;
  const fraction = breaks && breaks / (breaks + spaceAfter.split('\n').length - 1);
  const line = after.trim()
    ? Math.round(fraction * (lines.length - 1))
    : Math.min(breaks, lines.length - 1);
  const column = Math.min(linesBefore[breaks].length, lines[line].length);
  return index + lines.slice(0, line).reduce((sum, each) => sum + each.length + 1, 0) + column;
}
