import {
  DestroyRef,
  Injector,
  afterEveryRender,
  afterNextRender,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { Field } from '../field/field';
import { HostFields } from '../field/host-fields';
import { swallow, takeKey } from '../take-key';
import { Announcer } from './announcer';
import { markAsListOwner } from './field-aria';
import { InputMethod } from './input-method';
import { ListPopup } from './list-popup';
import { ListSource, Trigger } from './list-source';
import { OpenList } from './open-list';

/** Undo, paste and drop can leave a trigger before the caret, but nobody typed it. */
const NOT_TYPED = /^history|^insertFrom(?:Paste|Drop)/;

/** Opens, filters and closes a list as the user types in the host's fields. Create it in a directive. */
export class CaretList<Item> {
  private readonly injector = inject(Injector);
  private readonly fields = new HostFields({
    focus: (_, field) => this.onFocus(field),
    blur: (_, field) => this.onBlur(field),
    keydown: (event, field) => this.onKey(event, field),
    keyup: () => this.followCaret(),
    click: () => this.followCaret(),
    beforeinput: (event, field) => this.onBeforeInput(event, field),
    input: (event, field) => this.onInput(event, field),
    compositionstart: (event) => this.inputMethod.follow(event),
    compositionend: (event, field) => this.onCompositionEnd(event, field),
  });
  readonly announcer = new Announcer(this.host);
  private readonly inputMethod = new InputMethod();
  private list: OpenList<Item> | undefined;
  /** Where `open` was called, while its list is open. */
  private openedAt: number | undefined;
  /** Where the trigger starts that Escape closed. Typing on does not open it again. */
  private dismissed: number | undefined;
  /** The field and caret that had the focus last. */
  private last: { field: Field; caret: number | undefined } | undefined;
  /** Handles an edit that was announced, if no `input` event has come for it. */
  private pendingEdit: (() => void) | undefined;
  private isChoosing = false;

  constructor(private readonly source: ListSource<Item>) {
    effect(() => {
      source.track();
      untracked(() => this.list && this.update(this.list.popup.site.field));
    });
    afterNextRender(() => markAsListOwner(this.fields.first()));
    afterEveryRender(() => this.followApp());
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
    field.select(index);
    this.dismissed = undefined;
    this.openedAt = index;
    this.update(field);
  }

  private onFocus(field: Field): void {
    markAsListOwner(field);
    this.announcer.prepare();
  }

  private onKey(event: KeyboardEvent, field: Field): void {
    if (this.inputMethod.takes(event)) return;
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    const isForList = !isShortcut && !event.shiftKey && this.offerKey(event.key, field);
    // Tab would move the focus into the list, which is removed as soon as the field is left.
    if (!isForList && event.key === 'Tab') this.close();
    const isTaken = isForList || (!isShortcut && this.source.onOtherKey?.(event, field));
    if (isTaken) takeKey(event, this.host, field.element);
  }

  /** Tells whether the list took a key. */
  private offerKey(key: string, field: Field): boolean {
    this.pendingEdit?.();
    // The agent still saw the list, so this Enter was not meant for the app.
    if (this.followApp() && !this.list) return key === 'Enter';
    this.followCaret();
    const { list } = this;
    if (list?.popup.site.field !== field) return false;

    if (key === 'Escape') {
      this.dismissed = this.openedAt === undefined ? list.popup.site.start : undefined;
      this.close();
    } else if (key === 'ArrowDown' && !list.isEmpty) {
      list.moveDown();
    } else if (key === 'ArrowUp' && !list.isEmpty) {
      list.moveUp();
    } else if ((key === 'Enter' || key === 'Tab') && list.activeItem !== undefined) {
      this.choose(list.activeItem);
    } else if (key !== 'Enter' || !list.isPending) {
      if (key === 'Enter') this.close();
      return false;
    }
    return true;
  }

  private onBeforeInput(event: InputEvent, field: Field): void {
    const item = this.chosenByLineBreak(event);
    const isWaiting = this.list?.isPending && this.inputMethod.isEnter(event);
    if ((item !== undefined || isWaiting) && event.cancelable) {
      swallow(event);
      if (item !== undefined) this.choose(item);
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

  private chosenByLineBreak(event: InputEvent): Item | undefined {
    return this.inputMethod.isEnter(event) && !this.isChoosing ? this.list?.activeItem : undefined;
  }

  private onEdit({ inputType = '', isComposing, data }: InputEvent, field: Field): void {
    this.pendingEdit = undefined;
    if (this.isChoosing) return;
    if (NOT_TYPED.test(inputType)) this.close();
    // Some phone keyboards compose every word, so an open list does keep filtering.
    else if (!isComposing || this.list)
      this.update(field, inputType.startsWith('delete') ? 0 : (data?.length ?? 1));
  }

  private onCompositionEnd(event: CompositionEvent, field: Field): void {
    this.inputMethod.follow(event);
    if (!this.isChoosing) this.update(field, event.data?.length);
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

  /** Follows a change that came with no event, as when the app sets the value. Tells of one. */
  private followApp(): boolean {
    const { list } = this;
    if (!list || this.pendingEdit) return false;
    const { text } = list.popup.site.field.read();
    if (text === list.fieldText) return false;
    list.fieldText = text;
    this.followCaret();
    return true;
  }

  /** `typed` is the number of characters that the last edit inserted. */
  private update(field: Field, typed = 0): void {
    const [trigger, before] = this.findTrigger(field);
    const isTypedAnew = !!trigger && typed > trigger.query.length;
    if (trigger?.start !== this.dismissed || isTypedAnew) this.dismissed = undefined;
    if (!trigger || (this.list && trigger.start !== this.list.popup.site.start)) this.close();
    if (!trigger || this.dismissed !== undefined) return;
    this.list ??= this.openList(field, trigger.start);
    const isNewQuery = trigger.query !== this.list.query;
    this.list.fieldText = field.read().text;
    this.list.fill(trigger, this.source.search(trigger, before));
    if (isNewQuery) this.source.onQuery?.(trigger.query);
  }

  private openList(field: Field, start: number): OpenList<Item> {
    const popup = new ListPopup({ host: this.host, field, start }, this.injector, this.announcer, {
      onOutOfView: () => this.close(),
      onTick: () => this.followApp(),
    });
    return new OpenList(popup, this.source, (item) => this.choose(item));
  }

  private choose(item: Item): void {
    if (!this.list) return;
    const { field, start } = this.list.popup.site;
    const end = field.read().caret;
    this.isChoosing = true;
    try {
      this.inputMethod.finish(field);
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
