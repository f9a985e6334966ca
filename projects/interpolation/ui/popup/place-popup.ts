import { Field } from '../field/field';

/** The distance between the popup and the line of text, in pixels. */
const GAP = 4;
/** The smallest distance between the popup and the sides of the viewport, in pixels. */
const MARGIN = 16;

/** The position of a character in the viewport, which the popup is placed next to. */
export interface Anchor {
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
}

/**
 * Finds a character's position in the viewport of `page`, even if the field is in an iframe. For a
 * character that is scrolled out of sight, returns the nearest position inside the field.
 */
export function findAnchor(field: Field, index: number, page: Document): Anchor {
  const character = field.measure(index);
  const box = field.element.getBoundingClientRect();
  const top = clamp(character.top, box.top, box.bottom - character.height);
  const frame =
    field.element.ownerDocument === page
      ? undefined
      : field.element.ownerDocument.defaultView?.frameElement;
  const origin = frame?.getBoundingClientRect();
  const [dx, dy] =
    frame && origin ? [origin.left + frame.clientLeft, origin.top + frame.clientTop] : [0, 0];
  const isRtl = isRightToLeft(field);
  const x = clamp(isRtl ? character.right : character.left, box.left, box.right);
  return { x: x + dx, top: top + dy, bottom: top + character.height + dy };
}

/** The side of the line of text on which a popup is shown. */
export type Side = 'above' | 'below';

/** Returns the height that a popup can have on each side of its anchor, in pixels. */
export function measureRoom({ top, bottom }: Anchor, page: Document): Record<Side, number> {
  // A phone's keyboard covers part of the window. The visual viewport is what remains visible.
  const view = page.defaultView;
  const visibleTop = view?.visualViewport?.offsetTop ?? 0;
  const visibleBottom = visibleTop + (view?.visualViewport?.height ?? view?.innerHeight ?? 0);
  return { above: top - visibleTop - 2 * GAP, below: visibleBottom - bottom - 2 * GAP };
}

/** A popup goes below its anchor, unless it does not fit there and there is more room above. */
export function chooseSide(height: number, { above, below }: Record<Side, number>): Side {
  return height > below && above > below ? 'above' : 'below';
}

/** Places a popup beside its anchor, so that it never covers the line that is being typed. */
export function placePopup(
  popup: HTMLElement,
  anchor: Anchor,
  isRtl: boolean,
  side = chooseSide(popup.offsetHeight, measureRoom(anchor, popup.ownerDocument)),
): void {
  const { x, top, bottom } = anchor;
  const { clientWidth } = popup.ownerDocument.documentElement;
  const { offsetWidth, offsetHeight } = popup;
  const left = Math.min(isRtl ? x - offsetWidth : x, clientWidth - MARGIN - offsetWidth);
  popup.style.left = `${Math.max(left, MARGIN)}px`;
  popup.style.top = `${side === 'above' ? top - GAP - offsetHeight : bottom + GAP}px`;
}

export function isRightToLeft({ element }: Field): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Whether the anchor is inside the visible area of a scroll container. */
export function isInView({ x, top, bottom }: Anchor, scroller: Node, page: Document): boolean {
  const box = getVisibleBox(scroller, page);
  // A caret has no width, and may stand on the very edge.
  return !box || (bottom > box.top && top < box.bottom && x > box.left - 1 && x < box.right + 1);
}

function getVisibleBox(
  scroller: Node,
  page: Document,
): Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'> | undefined {
  if (scroller === page) {
    const view = page.defaultView;
    return view ? { top: 0, left: 0, bottom: view.innerHeight, right: view.innerWidth } : undefined;
  }
  const scrollerDocument = scroller.ownerDocument ?? (scroller as Document);
  return (
    scrollerDocument === page ? (scroller as Element) : scrollerDocument.defaultView?.frameElement
  )?.getBoundingClientRect();
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}
