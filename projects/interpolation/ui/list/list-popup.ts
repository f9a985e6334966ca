import {
  ConnectedPosition,
  OverlayRef,
  createFlexibleConnectedPositionStrategy,
  createOverlayRef,
} from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import { ComponentRef, Injector } from '@angular/core';
import { measureCharacter } from './measure-character';
import { ListView, OptionList } from './option-list';

const POSITIONS: ConnectedPosition[] = [
  { originX: 'start', originY: 'bottom', overlayX: 'start', overlayY: 'top', offsetY: 4 },
  { originX: 'start', originY: 'top', overlayX: 'start', overlayY: 'bottom', offsetY: -4 },
];
const MARGIN = 16;

/** An open list, beside one character of a textarea, and tied to it for screen readers. */
export class ListPopup {
  private readonly overlay: OverlayRef;
  private readonly ref: ComponentRef<OptionList>;
  private readonly origin = { x: 0, y: 0, height: 0 };
  private readonly listening = new AbortController();

  constructor(
    injector: Injector,
    private readonly textarea: HTMLTextAreaElement,
    /** The index of the character. */
    readonly start: number,
  ) {
    // Near the textarea it inherits the theme; outside its label it does not join the field's name.
    const element = (textarea.closest('label') ?? textarea).parentElement as HTMLElement;
    const positionStrategy = createFlexibleConnectedPositionStrategy(injector, this.origin)
      .withPopoverLocation({ type: 'parent', element })
      .withPositions(POSITIONS)
      .withFlexibleDimensions(false);
    this.overlay = createOverlayRef(injector, { positionStrategy, direction: 'ltr' });
    this.overlay.overlayElement.dir = getComputedStyle(textarea).direction;
    this.ref = this.overlay.attach(new ComponentPortal(OptionList, null, injector));

    const follow = ({ target }: Event): void => {
      if (!(target instanceof Node && this.overlay.overlayElement.contains(target))) this.place();
    };
    const options = { capture: true, passive: true, signal: this.listening.signal };
    for (const type of ['scroll', 'resize']) window.addEventListener(type, follow, options);
  }

  get list(): OptionList {
    return this.ref.instance;
  }

  /** Draws at once, so that the option which the textarea points to always exists. */
  show(view: ListView): void {
    this.ref.setInput('view', view);
    this.ref.changeDetectorRef.detectChanges();
    this.pointTo(view.total ? view : undefined);
    this.place();
  }

  revealActive(): void {
    const active = this.overlay.overlayElement.querySelector('[aria-selected="true"]');
    active?.scrollIntoView({ block: 'nearest' });
  }

  close(): void {
    this.listening.abort();
    this.pointTo(undefined);
    this.overlay.dispose();
  }

  private place(): void {
    const { x, y, height } = measureCharacter(this.textarea, this.start);
    // Kept within the page here, since the overlay's own pushing would cover the line being typed.
    const room = this.textarea.ownerDocument.documentElement.clientWidth - 2 * MARGIN;
    const furthest = room - this.overlay.overlayElement.offsetWidth + MARGIN;
    Object.assign(this.origin, { x: Math.max(Math.min(x, furthest), MARGIN), y, height });
    this.overlay.updatePosition();
  }

  private pointTo(view: ListView | undefined): void {
    if (view) {
      this.textarea.setAttribute('aria-controls', view.id);
      this.textarea.setAttribute('aria-activedescendant', `${view.id}-${view.active}`);
    } else {
      this.textarea.removeAttribute('aria-controls');
      this.textarea.removeAttribute('aria-activedescendant');
    }
  }
}
