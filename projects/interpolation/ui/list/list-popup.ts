import { ComponentRef, Injector, NgZone } from '@angular/core';
import { getScrollContainers } from '../field/ancestors';
import { Field } from '../field/field';
import { Listeners } from '../field/listeners';
import { Labels, SNIPPET_LABELS } from '../labels';
import { Announcer } from '../popup/announcer';
import {
  Anchor,
  Side,
  chooseSide,
  clamp,
  findAnchor,
  isInView,
  isRightToLeft,
  measureRoom,
  placePopup,
} from '../popup/place-popup';
import { showBeside } from '../popup/show-beside';
import { FieldAria, LIST_OWNER_SELECTOR } from './field-aria';
import { ListView, OptionList } from './option-list';

/** The most that a list grows to, in pixels. That is enough for ten rows with their headings. */
const MAX_HEIGHT = 720;
/** A list keeps this height even where there is less room, so that it shows one option. */
const MIN_HEIGHT = 64;
/** The expanded option shows one line of its text for this many pixels of the list's height. */
const HEIGHT_PER_DETAIL_LINE = 60;
const MIN_DETAIL_LINES = 2;
const MAX_DETAIL_LINES = 8;

/** The field and the character at which a list opens. */
export interface ListPosition {
  /** The directive's element. */
  readonly host: HTMLElement;
  readonly field: Field;
  /** The index of the character that the list is shown next to. */
  readonly start: number;
}

interface ListCallbacks {
  onOutOfView(): void;
  /** Called when a mouse button goes down outside the list, before the caret or the focus moves. */
  onPressOutside(): void;
  onPoll(): void;
}

/**
 * The DOM side of an open list: shows it next to a character of the field, keeps it there while the
 * page scrolls, and links it to the field for screen readers.
 */
export class ListPopup {
  private readonly ref: ComponentRef<OptionList>;
  private readonly element: HTMLElement;
  private readonly labels: Labels;
  /** Whether the field can point screen readers to the active option. If not, it is announced. */
  private readonly canLinkToField: boolean;
  private readonly aria: FieldAria;
  private announcement = '';
  /** The side that the list is on. It stays there while the user moves through the same options. */
  private side: Side | undefined;
  private total = 0;
  private readonly listeners = new Listeners();

  constructor(
    readonly position: ListPosition,
    injector: Injector,
    private readonly announcer: Announcer,
    { onOutOfView, onPressOutside, onPoll }: ListCallbacks,
  ) {
    const { host, field } = position;
    this.ref = showBeside(host, OptionList, injector);
    this.element = this.ref.location.nativeElement;
    this.element.dir = isRightToLeft(field) ? 'rtl' : 'ltr';
    // ARIA attributes cannot refer to an id in another frame or shadow tree.
    this.canLinkToField =
      field.element.getRootNode() === host.getRootNode() &&
      field.element.matches(LIST_OWNER_SELECTOR);
    this.aria = new FieldAria(field.element);
    this.labels = injector.get(SNIPPET_LABELS);

    const { listeners } = this;
    listeners.poll(onPoll, injector.get(NgZone));
    const view = host.ownerDocument.defaultView;
    for (const page of new Set([host.ownerDocument, field.element.ownerDocument])) {
      listeners.add(
        page.defaultView,
        ['mousedown'],
        (event) => event.composedPath().includes(this.element) || onPressOutside(),
        { capture: true },
      );
    }
    // A phone's keyboard resizes only the visual viewport.
    for (const target of [view, view?.visualViewport]) {
      listeners.add(target, ['resize'], () => {
        this.place();
        this.revealActive();
      });
    }
    for (const scroller of getScrollContainers(field.element)) {
      listeners.add(
        scroller,
        ['scroll'],
        () => this.isInView(this.place(), scroller) || onOutOfView(),
      );
    }
  }

  get list(): OptionList {
    return this.ref.instance;
  }

  get canScroll(): boolean {
    return this.getFullHeight() > this.element.offsetHeight;
  }

  /** Renders synchronously, so that the option named by `aria-activedescendant` always exists. */
  show(view: ListView): void {
    // Measuring comes before rendering, so that the list is laid out only once.
    const anchor = this.findAnchor(this.position.start);
    const hint = view.total && view.active < 0 ? this.labels.options(view.total) : undefined;
    this.ref.setInput('view', { ...view, hint });
    this.ref.changeDetectorRef.detectChanges();
    if (view.total > 0 && this.canLinkToField) {
      this.aria.link(view.id, view.active >= 0 ? `${view.id}-${view.active}` : undefined);
    } else {
      this.aria.unlink();
    }
    this.announcer.announce((this.announcement = this.getAnnouncement(view)));
    this.place(anchor, view.total === this.total ? this.side : undefined);
    this.total = view.total;
  }

  /** Scrolls the active option into view. `scrollIntoView` would also scroll the page. */
  revealActive(): void {
    const box = this.element.querySelector('[role=listbox]');
    if (!box) return;
    const option = box.querySelector('[aria-selected=true]') ?? box.querySelector('[role=option]');
    if (!option) return;
    // The first option of a group is shown together with its heading.
    const above = option.previousElementSibling;
    const { top } = (above?.matches('.heading') ? above : option).getBoundingClientRect();
    const { bottom } = option.getBoundingClientRect();
    const visible = box.getBoundingClientRect();
    // An option that is higher than the list shows its top.
    box.scrollTop += Math.min(Math.max(bottom - visible.bottom, 0), top - visible.top);
  }

  /** Runs `render`, then scrolls so that the option at `index` is where it was on the screen. */
  keepOptionInPlace(index: number, render: () => void): void {
    const box = this.element.querySelector('[role=listbox]');
    const option = box?.querySelector(`[role=option][aria-posinset="${index + 1}"]`);
    if (!box || !option) return render();
    const getOffset = (): number =>
      option.getBoundingClientRect().top - box.getBoundingClientRect().top;
    const offsetBefore = getOffset();
    render();
    const shift = getOffset() - offsetBefore;
    // Setting `scrollTop`, even to the same value, can interrupt smooth scrolling.
    if (shift) box.scrollTop += shift;
  }

  close(): void {
    this.listeners.removeAll();
    this.aria.destroy();
    this.ref.destroy();
    this.announcer.clear(this.announcement);
  }

  private getAnnouncement({ label, options, total, active, emptyText }: ListView): string {
    const activeOption = options.find(({ index }) => index === active);
    if (activeOption) return this.canLinkToField ? '' : activeOption.title;
    return total ? `${label}: ${this.labels.options(total)}` : emptyText;
  }

  /** Fits the list into the room on one side of its line. Without a side, it takes the better one. */
  private place(anchor = this.findAnchor(this.position.start), side?: Side): Anchor {
    const room = measureRoom(anchor, this.element.ownerDocument);
    if (!side) {
      this.limitHeight(room[this.side ?? chooseSide(MAX_HEIGHT, room)]);
      side = chooseSide(Math.min(this.getFullHeight(), MAX_HEIGHT), room);
    }
    this.side = side;
    this.limitHeight(room[side]);
    this.element.classList.toggle('above', side === 'above');
    placePopup(this.element, anchor, this.element.dir === 'rtl', side);
    return anchor;
  }

  private limitHeight(room: number): void {
    const height = clamp(Math.floor(room), MIN_HEIGHT, MAX_HEIGHT);
    const lines = clamp(
      Math.floor(height / HEIGHT_PER_DETAIL_LINE),
      MIN_DETAIL_LINES,
      MAX_DETAIL_LINES,
    );
    this.element.style.maxHeight = `${height}px`;
    this.element.style.setProperty('--_detail-lines', `${lines}`);
  }

  /** Returns the height at which the list would not have to scroll. */
  private getFullHeight(): number {
    const box = this.element.querySelector('[role=listbox]');
    return this.element.offsetHeight + (box ? box.scrollHeight - box.clientHeight : 0);
  }

  /** Typing can scroll the trigger out sideways, so it is enough that the caret is in view. */
  private isInView(anchor: Anchor, scroller: Node): boolean {
    const page = this.element.ownerDocument;
    if (isInView(anchor, scroller, page)) return true;
    const { caret } = this.position.field.read();
    return (
      caret !== undefined && isInView({ ...anchor, x: this.findAnchor(caret).x }, scroller, page)
    );
  }

  private findAnchor(index: number): Anchor {
    return findAnchor(this.position.field, index, this.element.ownerDocument);
  }
}
