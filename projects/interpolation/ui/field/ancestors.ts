/** Returns the elements around an element, innermost first, across slots, shadow roots and frames. */
export function getAncestors(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host ??
    element.ownerDocument.defaultView?.frameElement;
  return parent ? [parent, ...getAncestors(parent)] : [];
}

/** Returns everything whose `scroll` event can move an element's text: elements and documents. */
export function getScrollContainers(element: Element): Set<Node> {
  return new Set([element, ...getAncestors(element)].flatMap((each) => [each, each.ownerDocument]));
}

/**
 * Whether the focus is in an element. Unlike `:focus-within`, this stays true while the user is in
 * another window.
 */
export function containsFocus(element: Element): boolean {
  const { activeElement } = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  // The body of an iframe is its active element even when the focus is outside the frame.
  const frame =
    element.ownerDocument === document ? null : element.ownerDocument.defaultView?.frameElement;
  return element.contains(activeElement ?? null) && (!frame || containsFocus(frame));
}
