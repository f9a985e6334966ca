import { Field } from '../field/field';

/** The distance between the list and the line of text, in pixels. */
const GAP = 4;
/** The smallest distance between the list and the sides of the viewport, in pixels. */
const MARGIN = 16;

/** The position of a character in the viewport, which the list is placed next to. */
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
  const top = Math.max(box.top, Math.min(character.top, box.bottom - character.height));
  const frame =
    field.element.ownerDocument === page
      ? undefined
      : field.element.ownerDocument.defaultView?.frameElement;
  const origin = frame?.getBoundingClientRect();
  const [dx, dy] =
    frame && origin ? [origin.left + frame.clientLeft, origin.top + frame.clientTop] : [0, 0];
  const isRtl = isRightToLeft(field);
  const x = Math.max(box.left, Math.min(isRtl ? character.right : character.left, box.right));
  return { x: x + dx, top: top + dy, bottom: top + character.height + dy };
}

/**
 * Places a list below its anchor, or above it if it does not fit below and there is more room
 * above. The list never covers the line that is being typed.
 */
export function placeList(list: HTMLElement, { x, top, bottom }: Anchor, isRtl: boolean): void {
  const { clientWidth } = list.ownerDocument.documentElement;
  const { offsetWidth, offsetHeight } = list;
  // A phone's keyboard covers part of the window. The visual viewport is what remains visible.
  const view = list.ownerDocument.defaultView;
  const visibleBottom = view?.visualViewport
    ? view.visualViewport.offsetTop + view.visualViewport.height
    : (view?.innerHeight ?? 0);
  const roomBelow = visibleBottom - bottom;
  const isAbove = offsetHeight + GAP > roomBelow && top > roomBelow;
  const left = Math.min(isRtl ? x - offsetWidth : x, clientWidth - MARGIN - offsetWidth);
  list.style.left = `${Math.max(left, MARGIN)}px`;
  list.style.top = `${isAbove ? top - GAP - offsetHeight : bottom + GAP}px`;
}

export function isRightToLeft({ element }: Field): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/**
 * Returns the node and everything that can scroll it: its ancestors, across slots, shadow roots and
 * frames.
 */
export function getScrollContainers(node: Node): Node[] {
  const parent =
    (node as Element).assignedSlot ??
    node.parentNode ??
    (node as ShadowRoot).host ??
    (node as Document).defaultView?.frameElement;
  return [node, ...(parent ? getScrollContainers(parent) : [])];
}

/** Whether the anchor is inside the visible area of a scroll container. */
export function isInView({ top, bottom }: Anchor, scroller: Node, page: Document): boolean {
  if (scroller === page) return bottom > 0 && top < (page.defaultView?.innerHeight ?? Infinity);
  const scrollerDocument = scroller.ownerDocument ?? (scroller as Document);
  const box = (
    scrollerDocument === page ? (scroller as Element) : scrollerDocument.defaultView?.frameElement
  )?.getBoundingClientRect();
  return !box || (bottom > box.top && top < box.bottom);
}
