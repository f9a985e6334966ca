import { ComponentRef, Injector } from '@angular/core';
import { Field } from '../field/field';
import { showBeside } from '../show-beside';
import { ListView, OptionList } from './option-list';
import { Anchor, findAnchor, isInView, isRightToLeft, placeList, scrollersOf } from './place-list';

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
  private readonly stops: (() => void)[] = [];

  constructor(
    readonly site: ListSite,
    injector: Injector,
    onOutOfView: () => void,
  ) {
    const { host, field } = site;
    this.ref = showBeside(host, OptionList, injector);
    this.element = this.ref.location.nativeElement;
    this.element.dir = isRightToLeft(field) ? 'rtl' : 'ltr';
    // An id means nothing in another frame or shadow tree.
    this.ref.setInput('announces', field.element.getRootNode() !== host.getRootNode());
    // The top layer lifts it over dialogs and out of clipped boxes. jsdom has none.
    this.element.showPopover?.();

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
    const isReachable = view.total > 0 && !this.list.announces();
    this.setOnField('aria-controls', isReachable && view.id);
    this.setOnField(
      'aria-activedescendant',
      isReachable && view.active >= 0 && `${view.id}-${view.active}`,
    );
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
    this.setOnField('aria-controls', false);
    this.setOnField('aria-activedescendant', false);
    this.ref.destroy();
  }

  private place(): Anchor {
    const { host, field, start } = this.site;
    const anchor = findAnchor(field, start, host.ownerDocument);
    placeList(this.element, anchor, this.element.dir === 'rtl');
    return anchor;
  }

  private setOnField(attribute: string, value: string | false): void {
    const { element } = this.site.field;
    if (value) element.setAttribute(attribute, value);
    else element.removeAttribute(attribute);
  }
}
