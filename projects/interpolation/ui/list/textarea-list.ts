import { DestroyRef, ElementRef, Injector, Renderer2, inject } from '@angular/core';
import { ListPopup } from './list-popup';
import { Option } from './option-list';

/** What has been typed that opens a list: where it starts, and the text to search for. */
export interface Trigger {
  readonly start: number;
  readonly query: string;
}

/** What a list offers, and what choosing from it does. */
export interface ListSource<Item> {
  readonly label: string;
  readonly emptyText: string;
  /** The trigger that the text before the caret ends in, if any. */
  findTrigger(before: string): Trigger | undefined;
  search(query: string): readonly Item[];
  describe(item: Item): Option;
  /** Puts the item in place of the trigger, or returns the reason why it cannot. */
  choose(item: Item, textarea: HTMLTextAreaElement, trigger: Trigger): string | undefined;
}

/** Options are drawn this many at a time, so that a long list opens as fast as a short one. */
const PAGE = 30;
/** Undo, paste and drop can leave a trigger before the caret, but nobody typed it. */
const NOT_TYPED = /^history|^insertFrom(?:Paste|Drop)/;

let nextId = 0;

/** The keys and states of a list under the host textarea. Create it in a directive. */
export class TextareaList<Item> {
  private readonly injector = inject(Injector);
  private readonly textarea = inject<ElementRef<HTMLTextAreaElement>>(ElementRef).nativeElement;
  private readonly id = `ngx-snippet-list-${nextId++}`;
  private popup: ListPopup | undefined;
  private query = '';
  private items: readonly Item[] = [];
  private active = 0;
  private drawn = PAGE;
  /** Where the trigger starts that Escape closed. Typing on does not open it again. */
  private dismissed: number | undefined;
  private isChoosing = false;

  constructor(private readonly source: ListSource<Item>) {
    const renderer = inject(Renderer2);
    renderer.setAttribute(this.textarea, 'aria-autocomplete', 'list');
    renderer.setAttribute(this.textarea, 'aria-haspopup', 'listbox');
    const listen = <E extends Event>(type: string, handle: (event: E) => void): (() => void) =>
      // Capturing, so that an Enter that chooses never reaches the app's own handler.
      renderer.listen(this.textarea, type, handle, { capture: true });
    const stops = [
      listen('input', (event: InputEvent) => this.onInput(event)),
      listen('compositionend', () => this.update()),
      listen('keydown', (event: KeyboardEvent) => this.onKey(event)),
      listen('keyup', () => this.followCaret()),
      listen('click', () => this.followCaret()),
      listen('blur', () => this.close()),
      () => this.close(),
    ];
    inject(DestroyRef).onDestroy(() => stops.forEach((stop) => stop()));
  }

  private onInput({ inputType, isComposing }: InputEvent): void {
    if (this.isChoosing || NOT_TYPED.test(inputType ?? '')) this.close();
    // Some phone keyboards compose every word, so an open list does keep filtering.
    else if (!isComposing || this.popup) this.update();
  }

  private onKey(event: KeyboardEvent): void {
    // Safari reports the Enter that ends a composition by its key code alone.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    this.followCaret();
    if (!this.popup) return;

    if (event.key === 'Escape') {
      this.dismissed = this.popup.start;
      this.close();
    } else if (!this.items.length) {
      return;
    } else if (event.key === 'ArrowDown') {
      this.activate((this.active + 1) % this.items.length);
    } else if (event.key === 'ArrowUp') {
      this.activate((this.active || Math.min(this.drawn, this.items.length)) - 1);
    } else if (event.key === 'Enter' || event.key === 'Tab') {
      this.choose(this.active);
    } else {
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  private findTrigger(): Trigger | undefined {
    const { value, selectionStart, selectionEnd } = this.textarea;
    if (selectionStart !== selectionEnd) return undefined;
    return this.source.findTrigger(value.slice(0, selectionStart));
  }

  /** Moving the caret filters or closes an open list, but opens none. */
  private followCaret(): void {
    if (!this.popup) return;
    const trigger = this.findTrigger();
    if (trigger?.start !== this.popup.start) this.close();
    else if (trigger.query !== this.query) this.update();
  }

  private update(): void {
    const trigger = this.findTrigger();
    if (trigger?.start !== this.dismissed) this.dismissed = undefined;
    if (trigger?.start !== this.popup?.start) this.close();
    if (!trigger || this.dismissed !== undefined) return;

    this.popup ??= this.open(trigger.start);
    this.query = trigger.query;
    this.items = this.source.search(trigger.query);
    this.drawn = PAGE;
    this.activate(0);
  }

  private open(start: number): ListPopup {
    const popup = new ListPopup(this.injector, this.textarea, start);
    popup.list.chosen.subscribe((index) => this.choose(index));
    popup.list.nearEnd.subscribe(() => {
      if (this.drawn >= this.items.length) return;
      this.drawn += PAGE;
      this.draw();
    });
    return popup;
  }

  private activate(index: number, error?: string): void {
    this.active = index;
    if (index >= this.drawn) this.drawn += PAGE;
    this.draw(error);
    this.popup?.revealActive();
  }

  private draw(error?: string): void {
    const { id, items, active, source } = this;
    const options = items.slice(0, this.drawn).map((item) => source.describe(item));
    const { label, emptyText } = source;
    this.popup?.show({ id, label, options, total: items.length, active, emptyText, error });
  }

  private choose(index: number): void {
    const trigger = this.findTrigger();
    this.isChoosing = true;
    try {
      const error = trigger && this.source.choose(this.items[index], this.textarea, trigger);
      if (error) this.activate(index, error);
      else this.close();
    } finally {
      this.isChoosing = false;
    }
  }

  private close(): void {
    this.popup?.close();
    this.popup = undefined;
  }
}
