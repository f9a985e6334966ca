import { Field } from '../field/field';

const GAP = 4;
const MARGIN = 16;

/** A place in the viewport. */
export interface Anchor {
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
}

/** Where a character of a field is in the viewport of `page`, kept within the field. */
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

/** Puts a list under its anchor, or above if there is more room, and never over the line itself. */
export function placeList(list: HTMLElement, { x, top, bottom }: Anchor, isRtl: boolean): void {
  const { clientWidth } = list.ownerDocument.documentElement;
  const { offsetWidth, offsetHeight } = list;
  // A phone's keyboard covers the lower part of the layout.
  const view = list.ownerDocument.defaultView;
  const floor = view?.visualViewport
    ? view.visualViewport.offsetTop + view.visualViewport.height
    : (view?.innerHeight ?? 0);
  const below = floor - bottom;
  const isAbove = offsetHeight + GAP > below && top > below;
  const left = Math.min(isRtl ? x - offsetWidth : x, clientWidth - MARGIN - offsetWidth);
  list.style.left = `${Math.max(left, MARGIN)}px`;
  list.style.top = `${isAbove ? top - GAP - offsetHeight : bottom + GAP}px`;
}

export function isRightToLeft({ element }: Field): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The node, and all that can scroll it: its ancestors, across slots, shadow roots and frames. */
export function scrollersOf(node: Node): Node[] {
  const parent =
    (node as Element).assignedSlot ??
    node.parentNode ??
    (node as ShadowRoot).host ??
    (node as Document).defaultView?.frameElement;
  return [node, ...(parent ? scrollersOf(parent) : [])];
}

/** Whether the anchor lies in the part of `page` that a scroller shows. */
export function isInView({ top, bottom }: Anchor, scroller: Node, page: Document): boolean {
  if (scroller === page) return bottom > 0 && top < (page.defaultView?.innerHeight ?? Infinity);
  const own = scroller.ownerDocument ?? (scroller as Document);
  const box = (
    own === page ? (scroller as Element) : own.defaultView?.frameElement
  )?.getBoundingClientRect();
  return !box || (bottom > box.top && top < box.bottom);
}
