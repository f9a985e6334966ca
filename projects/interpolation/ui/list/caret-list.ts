import {
  DestroyRef,
  Injector,
  afterEveryRender,
  afterNextRender,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { Field, TextRange } from '../field/field';
import { HostFields } from '../field/host-fields';
import { InputMethod, consumeEvent, consumeKey } from '../keyboard';
import { Announcer } from '../popup/announcer';
import { markAsListOwner } from './field-aria';
import { ListPopup } from './list-popup';
import { FieldRange, ListSource, Trigger } from './list-source';
import {
  CLOSED,
  EditState,
  IDLE,
  ListState,
  RangeAtOpen,
  afterClose,
  afterDismissal,
  afterEditEnds,
  afterUpdate,
  afterWaiting,
  getKeyAction,
} from './list-state';
import { OpenList } from './open-list';
import { findQueryEnd, findSearchWord, getIndexAfterDeletion } from './search-word';

/**
 * The input types of undo, redo, paste and drop. These edits can leave a trigger before the caret,
 * but the user did not type it, so they must not open the list.
 */
const UNTYPED_INPUT = /^history|^insertFrom(?:Paste|Drop)/;

/**
 * Opens, filters and closes a list of options as the user types in a directive's fields. The picker
 * and completion each have one, and give it a `ListSource` that supplies the items. Create it in an
 * injection context.
 */
export class CaretList<Item> {
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly fields = new HostFields({
    focus: (_, field) => this.onFocus(field),
    blur: (_, field) => this.onBlur(field),
    keydown: (event, field) => this.onKey(event, field),
    keyup: () => this.syncWithCaret(),
    click: () => this.syncWithCaret(),
    beforeinput: (event, field) => this.onBeforeInput(event, field),
    input: (event, field) => this.onInput(event, field),
    compositionstart: (event) => this.inputMethod.trackComposition(event),
    compositionend: (event, field) => this.onCompositionEnd(event, field),
  });
  readonly announcer = new Announcer(this.host);
  private readonly inputMethod = new InputMethod();
  private state: ListState = CLOSED;
  private edit: EditState = IDLE;
  /** Shows the state `open`, and exists in no other state. */
  private list: OpenList<Item> | undefined;
  /** The field that last had the focus, and its selection. `open()` returns there. */
  private lastFocused: { field: Field; selection: TextRange | undefined } | undefined;

  constructor(private readonly source: ListSource<Item>) {
    effect(() => {
      source.track();
      untracked(() => this.list && this.update(this.list.popup.position.field));
    });
    afterNextRender(() => markAsListOwner(this.fields.first()));
    afterEveryRender(() => this.syncWithFieldText());
    this.destroyRef.onDestroy(() => this.close());
  }

  get host(): HTMLElement {
    return this.fields.host;
  }

  /**
   * Opens the list at the caret, with no trigger in the text. The query is typed after any selected
   * text, so that nothing is lost if the user cancels. A choice replaces both.
   */
  open(): void {
    const lastFocused = this.lastFocused?.field.element.isConnected ? this.lastFocused : undefined;
    const field = lastFocused?.field ?? this.fields.first();
    if (!field?.isEditable()) return;
    const { text } = field.read();
    const remembered = field.element.matches(':focus') ? undefined : lastFocused?.selection;
    const found = remembered ?? field.getSelectedRange();
    const isInText = found && found.end <= text.length;
    const selection = isInText ? found : { start: text.length, end: text.length };
    const range = this.source.onOpen?.(text, selection) ?? selection;
    this.close();
    field.select(range.end);
    const textAfter = field.read().text.slice(range.end);
    this.moveTo({ name: 'requested', rangeAtOpen: { ...range, textAfter } });
    this.openAtTrigger(field);
  }

  /** Closes the list and replaces a range of text. That edit does not count as typing. */
  replace(range: FieldRange, text: string, done?: () => void): void {
    this.close();
    this.replaceText(range, text, done);
  }

  /** Opens the list if there is a trigger at the caret, as if the user had just typed it. */
  openAtTrigger(field: Field): void {
    if (this.state.name === 'dismissed') this.moveTo(CLOSED);
    if (!this.destroyRef.destroyed) this.update(field);
  }

  /** Whether the field's events come from an edit of ours, and must be ignored. */
  private get isOwnEdit(): boolean {
    return this.edit.name === 'choosing' || this.edit.name === 'replacing';
  }

  private get rangeAtOpen(): RangeAtOpen | undefined {
    return 'rangeAtOpen' in this.state ? this.state.rangeAtOpen : undefined;
  }

  /** The selection at the call of `open()`. Undefined unless the list's query is a search word. */
  private get rangeBeforeSearch(): RangeAtOpen | undefined {
    return this.list?.trigger?.isOpenedByApp ? this.rangeAtOpen : undefined;
  }

  private onFocus(field: Field): void {
    markAsListOwner(field);
    this.announcer.prepare();
  }

  private onKey(event: KeyboardEvent, field: Field): void {
    if (this.inputMethod.handlesKey(event)) return;
    if (this.handleKey(event, field)) consumeKey(event, this.host, field.element);
  }

  /** Offers a key to the open list, and then to the source. Returns true if either handled it. */
  private handleKey(event: KeyboardEvent, field: Field): boolean {
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    const isPlainKey = !isShortcut && !event.shiftKey;
    // With Shift or Ctrl, these keys are not for the list, but they must not keep a search word.
    const isForList = isPlainKey
      ? this.handleListKey(event.key, field)
      : (event.key === 'Enter' || event.key === 'Tab') && this.cancelSearch();
    // Tab would move the focus into the list, which is removed as soon as the field is left.
    if (!isForList && event.key === 'Tab') this.close();
    return isForList || (!isShortcut && !!this.source.onOtherKey?.(event, field));
  }

  /** Applies a key to the open list. Returns true if the list handled the key. */
  private handleListKey(key: string, field: Field): boolean {
    if (this.edit.name === 'typing') this.edit.finish();
    // The app changed the text, which has just closed the list. The user pressed Enter while the
    // list was still visible, so the key must not reach the app and send the reply.
    if (this.syncWithFieldText() && !this.list) return key === 'Enter';
    this.syncWithCaret();
    const { list } = this;
    if (list?.popup.position.field !== field) return false;

    const action = getKeyAction(this.state, key, list);
    if (action === 'choose') this.choose(list.activeItem as Item);
    else if (action === 'down') list.moveDown();
    else if (action === 'up') list.moveUp();
    else if (action === 'dismiss') this.dismiss(list);
    else if (action === 'wait') this.moveTo(afterWaiting(this.state, key));
    else if (action === 'close' && this.cancelSearch()) return true;
    else if (action === 'close') this.close();
    return action !== 'close' && action !== 'pass';
  }

  private dismiss({ popup }: OpenList<Item>): void {
    const { rangeBeforeSearch } = this;
    const { field } = popup.position;
    this.moveTo(afterDismissal(this.state));
    if (rangeBeforeSearch)
      this.deleteQuery(field, rangeBeforeSearch, findQueryEnd(field, rangeBeforeSearch));
  }

  /** Returns the search word, unless the app has changed the text or locked the field. */
  private findDeletableSearchWord(): FieldRange | undefined {
    const { list, rangeBeforeSearch } = this;
    if (!list || !rangeBeforeSearch) return undefined;
    const { field } = list.popup.position;
    if (field.read().text !== list.fieldText || !field.isEditable()) return undefined;
    const word = findSearchWord(list.fieldText, rangeBeforeSearch);
    return word && { field, ...word };
  }

  /** Does what Escape does if there is a search word, and returns true if so. */
  private cancelSearch(): boolean {
    if (this.edit.name === 'typing') this.edit.finish();
    if (!this.list || !this.findDeletableSearchWord()) return false;
    this.dismiss(this.list);
    return true;
  }

  private onBeforeInput(event: InputEvent, field: Field): void {
    if (this.handlePhoneEnter(event, field) || this.offerTypingToSource(event, field)) {
      consumeEvent(event);
    } else if (field.accepts === 'markup' && !this.isOwnEdit) {
      // An editor may make the edit itself, and then no `input` event follows.
      const edit: EditState = { name: 'typing', finish: () => this.onEdit(event, field) };
      this.edit = edit;
      setTimeout(() => this.edit === edit && edit.finish());
    }
  }

  /** A phone's keyboard reports Enter only as a line break. Returns true if that Enter was handled. */
  private handlePhoneEnter(event: InputEvent, field: Field): boolean {
    if (!this.inputMethod.isEnter(event) || !event.cancelable || this.isOwnEdit) return false;
    return this.handleKey(new KeyboardEvent('keydown', { key: 'Enter' }), field);
  }

  /** Returns true if the source has handled the text that is about to be typed. */
  private offerTypingToSource({ inputType, data, cancelable }: InputEvent, field: Field): boolean {
    if (inputType !== 'insertText' || !data || !cancelable || this.isOwnEdit) return false;
    return !!this.source.onTyping?.(data, field);
  }

  private onInput(event: InputEvent, field: Field): void {
    const { list } = this;
    // Some phones do not let `beforeinput` cancel their Enter, so its line break is already there.
    const item = this.inputMethod.isEnter(event) && !this.isOwnEdit ? list?.activeItem : undefined;
    if (item === undefined) return this.onEdit(event, field);
    this.choose(item);
    if (this.list === list) this.deleteLineBreak(field);
  }

  /** Takes back a phone's Enter that inserted no item. It would close the list with its message. */
  private deleteLineBreak(field: Field): void {
    const { text, caret } = field.read();
    if (!caret || text[caret - 1] !== '\n') return;
    this.replaceText({ field, start: caret - 1, end: caret }, '');
  }

  private replaceText({ field, start, end }: FieldRange, text: string, done?: () => void): void {
    this.edit = { name: 'replacing' };
    field.replace(start, end, { text, keepsFormatting: true }, () => {
      this.edit = afterEditEnds(this.edit, 'replacing');
      done?.();
    });
  }

  private onEdit({ inputType = '', isComposing, data }: InputEvent, field: Field): void {
    if (this.isOwnEdit) return;
    this.edit = IDLE;
    const filtersOnPaste = this.source.filtersOnPaste || this.rangeBeforeSearch;
    if (inputType === 'insertFromPaste' && filtersOnPaste) return this.syncWithCaret();
    if (UNTYPED_INPUT.test(inputType)) return this.close();
    if (!isComposing && this.source.onTyping?.('', field)) return;
    // Composed text does not open a list. It does filter an open one, because some phone keyboards
    // compose every word.
    if (!isComposing || this.list)
      this.update(field, inputType.startsWith('delete') ? 0 : (data?.length ?? 1));
  }

  private onCompositionEnd(event: CompositionEvent, field: Field): void {
    this.inputMethod.trackComposition(event);
    if (this.isOwnEdit || this.source.onTyping?.('', field)) return;
    this.update(field, event.data?.length);
  }

  private onBlur(field: Field): void {
    if (this.isOwnEdit) return;
    this.lastFocused = { field, selection: this.rangeBeforeSearch ?? field.getSelectedRange() };
    const searchWord = this.findDeletableSearchWord();
    this.edit = IDLE;
    this.moveTo(CLOSED);
    if (searchWord) this.deleteAfterBlur(searchWord);
  }

  /**
   * Deletes a search word after the focus has left without a click on the page, as when a phone's
   * keyboard is closed. An edit needs the focus, so the field borrows it for a moment.
   */
  private deleteAfterBlur(searchWord: FieldRange): void {
    const { field } = searchWord;
    const { text } = field.read();
    setTimeout(() => {
      if (this.destroyRef.destroyed || this.list || field.read().text !== text) return;
      const root = this.host.getRootNode() as Document | ShadowRoot;
      const focused = (root.activeElement ?? this.host.ownerDocument.activeElement) as HTMLElement;
      this.replaceText(searchWord, '', () => {
        field.element.blur();
        focused?.focus({ preventScroll: true });
      });
    });
  }

  private findTrigger(field: Field): Trigger | undefined {
    const content = field.read();
    const { text } = content;
    const end = findQueryEnd(field, this.rangeBeforeSearch, content);
    if (end === undefined || !field.isEditable()) return undefined;
    // If the text after the query has changed since `open()`, the caret has moved over existing
    // text. That text must not be taken for the query, because a choice would replace it.
    const openedAt =
      text.slice(end) === this.rangeAtOpen?.textAfter ? this.rangeAtOpen.end : undefined;
    return this.source.findTrigger(text.slice(0, end), openedAt, text);
  }

  /** Filters or closes the open list after the caret has moved. Never opens a list. */
  private syncWithCaret(): void {
    if (!this.list || this.isOwnEdit) return;
    const { field, start } = this.list.popup.position;
    const trigger = this.findTrigger(field);
    if (trigger?.start !== start) this.closeAfterCaretLeft(field);
    else if (trigger.query !== this.list.query) this.update(field);
  }

  /** Closes the list and deletes its search word. The selection stays where the user has moved it. */
  private closeAfterCaretLeft(field: Field): void {
    const word = this.findDeletableSearchWord();
    const selection = word && field.getSelectedRange();
    if (!selection) return this.close();
    const [start, end] = [selection.start, selection.end].map((index) =>
      getIndexAfterDeletion(index, word),
    );
    this.replace(word, '', () => field.select(start, end));
  }

  /**
   * Updates the open list if the text changed without an event, as it does when the app sets the
   * field's value. Returns true if the text changed.
   */
  private syncWithFieldText(): boolean {
    const { list } = this;
    if (!list || this.edit.name === 'typing') return false;
    const { text } = list.popup.position.field.read();
    if (text === list.fieldText) return false;
    // Update `fieldText` last. While it differs, no search word is deleted, so the app's text is safe.
    this.syncWithCaret();
    list.fieldText = text;
    return true;
  }

  /**
   * Opens, refreshes or closes the list to match the text before the caret. `typedLength` is the
   * number of characters that the last edit inserted.
   */
  private update(field: Field, typedLength = 0): void {
    const trigger = this.findTrigger(field);
    this.moveTo(afterUpdate(this.state, trigger, typedLength));
    if (!trigger || this.state.name !== 'open') return;
    this.list ??= this.openList(field, trigger.start);
    const isNewQuery = trigger.query !== this.list.query;
    this.list.fieldText = field.read().text;
    try {
      this.list.setResults(trigger, this.source.search(trigger));
    } catch (error) {
      // One of the app's functions has thrown. The list must not stay behind, empty.
      this.close();
      throw error;
    }
    if (isNewQuery) this.source.onQuery?.(trigger.query);
  }

  private openList(field: Field, start: number): OpenList<Item> {
    const popup = new ListPopup({ host: this.host, field, start }, this.injector, this.announcer, {
      onOutOfView: () => this.cancelSearch() || this.close(),
      onPressOutside: () => this.cancelSearch(),
      onPoll: () => this.syncWithFieldText(),
    });
    return new OpenList(popup, this.source, (item) => this.choose(item));
  }

  private choose(item: Item): void {
    const { list } = this;
    if (!list) return;
    const { field, start } = list.popup.position;
    const { rangeBeforeSearch } = this;
    const end = findQueryEnd(field, rangeBeforeSearch);
    const cancel = (): void => rangeBeforeSearch && this.deleteQuery(field, rangeBeforeSearch, end);
    this.edit = { name: 'choosing' };
    try {
      this.inputMethod.endComposition(field);
      const canInsert = end !== undefined && end >= start && field.isEditable();
      if (canInsert && list.warnOnce(item)) return;
      const error =
        canInsert &&
        this.source.choose(item, { field, start: rangeBeforeSearch?.start ?? start, end }, cancel);
      if (error) this.list?.showError(error);
      // The source may already have opened the next list.
      else if (this.list === list) this.close();
    } finally {
      this.edit = afterEditEnds(this.edit, 'choosing');
    }
  }

  /** Deletes the query that was typed after `open()`, and selects what was selected before. */
  private deleteQuery(field: Field, { start, end }: TextRange, queryEnd?: number): void {
    const restore = (): void => field.select(start, end);
    if (queryEnd && queryEnd > end) this.replace({ field, start: end, end: queryEnd }, '', restore);
    else restore();
  }

  private close(): void {
    this.moveTo(afterClose(this.state));
  }

  /** Changes the state, and removes a list that does not belong to the new state. */
  private moveTo(state: ListState): void {
    this.state = state;
    if (state.name === 'open' && state.start === this.list?.popup.position.start) return;
    this.list?.popup.close();
    this.list = undefined;
  }
}
