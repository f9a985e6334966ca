import { ComponentRef, Injector, NgZone } from '@angular/core';
import { Field } from '../field/field';
import { Labels, SNIPPET_LABELS } from '../labels';
import { showBeside } from '../show-beside';
import { Announcer } from './announcer';
import { FieldAria, LIST_OWNER } from './field-aria';
import { ListView, OptionList } from './option-list';
import { Anchor, findAnchor, isInView, isRightToLeft, placeList, scrollersOf } from './place-list';

/** No event tells that the app has set a field's value, so an open list looks this often. */
const WATCH_MS = 100;

/** Where a list opens. */
export interface ListSite {
  /** The directive's element. */
  readonly host: HTMLElement;
  readonly field: Field;
  /** The index of the character that it stands at. */
  readonly start: number;
}

/** An open list, beside one character of a field, and tied to the field for screen readers. */
export class ListPopup {
  private readonly ref: ComponentRef<OptionList>;
  private readonly element: HTMLElement;
  private readonly labels: Labels;
  /** Whether the field can point screen readers to the active option. If not, it is announced. */
  private readonly isTied: boolean;
  private readonly aria: FieldAria;
  private said = '';
  private readonly stops: (() => void)[] = [];

  constructor(
    readonly site: ListSite,
    injector: Injector,
    private readonly announcer: Announcer,
    { onOutOfView, onTick }: { onOutOfView(): void; onTick(): void },
  ) {
    const { host, field } = site;
    this.ref = showBeside(host, OptionList, injector);
    this.element = this.ref.location.nativeElement;
    this.element.dir = isRightToLeft(field) ? 'rtl' : 'ltr';
    // An id means nothing in another frame or shadow tree.
    this.isTied =
      field.element.getRootNode() === host.getRootNode() && field.element.matches(LIST_OWNER);
    this.aria = new FieldAria(field.element);
    this.labels = injector.get(SNIPPET_LABELS);
    // The top layer lifts it over dialogs and out of clipped boxes. jsdom has none.
    this.element.showPopover?.();

    const timer = injector.get(NgZone).runOutsideAngular(() => setInterval(onTick, WATCH_MS));
    this.stops.push(() => clearInterval(timer));
    this.listen(host.ownerDocument.defaultView, 'resize', () => this.place());
    for (const scroller of scrollersOf(field.element)) {
      this.listen(scroller, 'scroll', () => {
        if (!isInView(this.place(), scroller, host.ownerDocument)) onOutOfView();
      });
    }
  }

  get list(): OptionList {
    return this.ref.instance;
  }

  /** Draws at once, so that the option which the field points to always exists. */
  show(view: ListView): void {
    this.ref.setInput('view', view);
    this.ref.changeDetectorRef.detectChanges();
    if (view.total > 0 && this.isTied) {
      this.aria.link(view.id, view.active >= 0 ? `${view.id}-${view.active}` : undefined);
    } else {
      this.aria.unlink();
    }
    this.announcer.say((this.said = this.describe(view)));
    this.place();
  }

  /** Scrolls the list alone, where `scrollIntoView` would move the page too. */
  revealActive(): void {
    const box = this.element.querySelector('[role=listbox]');
    if (!box) return;
    const option = box.querySelector('[aria-selected=true]') ?? box.firstElementChild;
    const [outer, inner] = [box, option ?? box].map((each) => each.getBoundingClientRect());
    box.scrollTop += Math.max(inner.bottom - outer.bottom, 0) + Math.min(inner.top - outer.top, 0);
  }

  /** Listens until the list closes. */
  listen(target: EventTarget | null, type: string, listener: () => void): void {
    target?.addEventListener(type, listener, { passive: true });
    this.stops.push(() => target?.removeEventListener(type, listener));
  }

  close(): void {
    for (const stop of this.stops) stop();
    this.aria.destroy();
    this.ref.destroy();
    this.announcer.unsay(this.said);
  }

  private describe({ label, options, total, active, emptyText }: ListView): string {
    if (active >= 0) return this.isTied ? '' : options[active].title;
    return total ? `${label}: ${this.labels.options(total)}` : emptyText;
  }

  private place(): Anchor {
    const { host, field, start } = this.site;
    const anchor = findAnchor(field, start, host.ownerDocument);
    placeList(this.element, anchor, this.element.dir === 'rtl');
    return anchor;
  }
}
