import { getAncestors } from './ancestors';

/**
 * Scrolls a field and everything around it, until a character is in view. Setting the selection
 * does not scroll, and `Element.scrollIntoView` can only show a whole element.
 *
 * @param character Its rectangle in the viewport of the field's own window.
 */
export function scrollIntoView(field: HTMLElement, character: DOMRect): void {
  let { x, y } = character;
  const { width, height } = character;
  for (const element of [field, ...getAncestors(field)]) {
    const { clientWidth, clientHeight, scrollLeft, scrollTop, ownerDocument } = element;
    const isPage = element === ownerDocument.scrollingElement;
    const { left, top } = isPage ? { left: 0, top: 0 } : element.getBoundingClientRect();
    if (element.localName === 'iframe') [x, y] = [x + left, y + top];
    // jsdom cannot scroll.
    element.scrollBy?.({
      left: getDistance(x - left - element.clientLeft, width, clientWidth),
      top: getDistance(y - top - element.clientTop, height, clientHeight),
      behavior: 'instant',
    });
    x -= element.scrollLeft - scrollLeft;
    y -= element.scrollTop - scrollTop;
  }
}

/** Returns how far to scroll along one axis, with some room beyond the character. */
function getDistance(start: number, size: number, visibleSize: number): number {
  if (start < 0) return start - size / 2;
  return start + size > visibleSize ? start + size - visibleSize + size / 2 : 0;
}
