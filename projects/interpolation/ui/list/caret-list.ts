import { DestroyRef, Injector, afterNextRender, effect, inject, untracked } from '@angular/core';
import { Field } from '../field/field';
import { HostFields } from '../field/host-fields';
import { ListPopup } from './list-popup';
import { ListSource, Trigger } from './list-source';
import { OpenList } from './open-list';

/** Undo, paste and drop can leave a trigger before the caret, but nobody typed it. */
const NOT_TYPED = /^history|^insertFrom(?:Paste|Drop)/;
const LINE_BREAK = /^insert(?:LineBreak|Paragraph)$/;
/** The key code of every key that goes through an input method or a phone's keyboard. */
const UNTOLD_KEY = 229;

/** Opens, filters and closes a list as the user types in the host's fields. Create it in a directive. */
export class CaretList<Item> {
  private readonly injector = inject(Injector);
  private readonly fields = new HostFields({
    focus: (_, field) => markAsListOwner(field),
    blur: (_, field) => this.onBlur(field),
    keydown: (event, field) => this.onKey(event, field),
    keyup: (event) => this.onKeyUp(event),
    click: () => this.followCaret(),
    beforeinput: (event, field) => this.onBeforeInput(event, field),
    input: (event, field) => this.onInput(event, field),
    compositionstart: () => (this.isComposing = true),
    compositionend: (event, field) => this.onCompositionEnd(event, field),
  });
  private list: OpenList<Item> | undefined;
  /** Where `open` was called, while its list is open. */
  private openedAt: number | undefined;
  /** Where the trigger starts that Escape closed. Typing on does not open it again. */
  private dismissed: number | undefined;
  /** The field and caret that had the focus last. */
  private last: { field: Field; caret: number | undefined } | undefined;
  /** Handles an edit that was announced, if no `input` event has come for it. */
  private pendingEdit: (() => void) | undefined;
  /** The key that the list took last. Its release is not the editor's either. */
  private takenKey: string | undefined;
  private isComposing = false;
  private wasKeyUntold = false;
  private isChoosing = false;

  constructor(private readonly source: ListSource<Item>) {
    effect(() => {
      source.track();
      untracked(() => this.list && this.update(this.list.popup.site.field));
    });
    afterNextRender(() => markAsListOwner(this.fields.first()));
    inject(DestroyRef).onDestroy(() => this.close());
  }

  get host(): HTMLElement {
    return this.fields.host;
  }

  /** Opens the list at the caret, with no trigger in the text. */
  open(): void {
    const last = this.last?.field.element.isConnected ? this.last : undefined;
    const field = last?.field ?? this.fields.first();
    if (!field?.isEditable()) return;
    const { text, caret } = field.read();
    const hasFocus = field.element.matches(':focus');
    const index = Math.min((hasFocus ? caret : last?.caret) ?? caret ?? text.length, text.length);
    this.close();
    field.placeCaret(index);
    this.dismissed = undefined;
    this.openedAt = index;
    this.update(field);
  }

  private onKey(event: KeyboardEvent, field: Field): void {
    this.takenKey = undefined;
    // Safari reports the Enter that ends a composition by its key code alone.
    this.wasKeyUntold = event.keyCode === UNTOLD_KEY;
    if (event.isComposing || this.wasKeyUntold) return;
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    this.pendingEdit?.();
    this.followCaret();
    if (this.list?.popup.site.field !== field || !this.takeKey(event.key, this.list)) return;
    this.takenKey = event.key;
    swallow(event);
  }

  private onKeyUp(event: KeyboardEvent): void {
    if (event.key === this.takenKey) swallow(event);
    else this.followCaret();
  }

  private takeKey(key: string, list: OpenList<Item>): boolean {
    if (key === 'Escape') {
      this.dismissed = this.openedAt === undefined ? list.popup.site.start : undefined;
      this.close();
    } else if (key === 'ArrowDown' && !list.isEmpty) {
      list.moveDown();
    } else if (key === 'ArrowUp' && !list.isEmpty) {
      list.moveUp();
    } else if ((key === 'Enter' || key === 'Tab') && list.activeItem !== undefined) {
      this.choose(list.activeItem);
    } else {
      if (key === 'Enter') this.close();
      return false;
    }
    return true;
  }

  private onBeforeInput(event: InputEvent, field: Field): void {
    const item = this.chosenByLineBreak(event);
    if (item !== undefined && event.cancelable) {
      swallow(event);
      this.choose(item);
    } else if (field.takes === 'markup' && !this.isChoosing) {
      // An editor may make the edit itself, and then no `input` event follows.
      const handle = (this.pendingEdit = () => this.onEdit(event, field));
      setTimeout(() => this.pendingEdit === handle && handle());
    }
  }

  private onInput(event: InputEvent, field: Field): void {
    const item = this.chosenByLineBreak(event);
    if (item === undefined) this.onEdit(event, field);
    else this.choose(item);
  }

  /** A phone's Enter shows only in the line break that it makes. */
  private chosenByLineBreak({ inputType, data }: InputEvent): Item | undefined {
    const isBreak = LINE_BREAK.test(inputType) || data === '\n';
    return isBreak && this.wasKeyUntold && !this.isChoosing ? this.list?.activeItem : undefined;
  }

  private onEdit({ inputType = '', isComposing, data }: InputEvent, field: Field): void {
    this.pendingEdit = undefined;
    if (this.isChoosing) return;
    if (NOT_TYPED.test(inputType)) this.close();
    // Some phone keyboards compose every word, so an open list does keep filtering.
    else if (!isComposing || this.list)
      this.update(field, inputType.startsWith('delete') ? 0 : (data?.length ?? 1));
  }

  private onCompositionEnd({ data }: CompositionEvent, field: Field): void {
    this.isComposing = false;
    if (!this.isChoosing) this.update(field, data?.length);
  }

  private onBlur(field: Field): void {
    if (this.isChoosing) return;
    this.last = { field, caret: field.read().caret };
    this.pendingEdit = this.dismissed = undefined;
    this.close();
  }

  private findTrigger(field: Field): [Trigger | undefined, string] {
    const { text, caret } = field.read();
    if (caret === undefined || !field.isEditable()) return [undefined, ''];
    const before = text.slice(0, caret);
    return [this.source.findTrigger(before, this.openedAt), before];
  }

  /** Moving the caret filters or closes an open list, but opens none. */
  private followCaret(): void {
    if (!this.list || this.isChoosing) return;
    const { field, start } = this.list.popup.site;
    const [trigger] = this.findTrigger(field);
    if (trigger?.start !== start) this.close();
    else if (trigger.query !== this.list.query) this.update(field);
  }

  /** `typed` is the number of characters that the last edit inserted. */
  private update(field: Field, typed = 0): void {
    const [trigger, before] = this.findTrigger(field);
    const isTypedAnew = !!trigger && typed > trigger.query.length;
    if (trigger?.start !== this.dismissed || isTypedAnew) this.dismissed = undefined;
    if (!trigger || (this.list && trigger.start !== this.list.popup.site.start)) this.close();
    if (!trigger || this.dismissed !== undefined) return;
    this.list ??= this.openList(field, trigger.start);
    this.list.fill(trigger, this.source.search(trigger, before));
  }

  private openList(field: Field, start: number): OpenList<Item> {
    const popup = new ListPopup({ host: this.host, field, start }, this.injector, () =>
      this.close(),
    );
    return new OpenList(
      popup,
      (item) => this.source.describe(item),
      (item) => this.choose(item),
    );
  }

  private choose(item: Item): void {
    if (!this.list) return;
    const { field, start } = this.list.popup.site;
    const end = field.read().caret;
    this.isChoosing = true;
    try {
      if (this.isComposing) endComposition(field);
      const isPossible = end !== undefined && end >= start && field.isEditable();
      const error = isPossible && this.source.choose(item, { field, start, end });
      if (error) this.list?.showError(error);
      else this.close();
    } finally {
      this.isChoosing = false;
    }
  }

  private close(): void {
    this.list?.popup.close();
    this.list = this.openedAt = undefined;
  }
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** An edit during a composition ends it with no `compositionend`, and forms then ignore all input. */
function endComposition({ element }: Field): void {
  element.blur();
  element.focus();
}

function markAsListOwner(field: Field | undefined): void {
  if (!field?.element.matches('textarea, input, [role=textbox], [role=combobox]')) return;
  field.element.setAttribute('aria-autocomplete', 'list');
  field.element.setAttribute('aria-haspopup', 'listbox');
}
