/** iOS zooms in a little by itself when a field with small text gets the focus. */
const MAX_SCALE = 1.25;

/**
 * Keeps a dialog in the part of the window that a phone's keyboard leaves visible. Most phones do
 * not shrink the window for their keyboard, so CSS alone cannot tell. Returns a function to stop.
 */
export function keepAboveKeyboard({ ownerDocument, style }: HTMLElement): () => void {
  const view = ownerDocument.defaultView;
  const visible = view?.visualViewport;
  if (!visible) return () => undefined;

  const update = (): void => {
    // A user who has zoomed in wants to scroll around the dialog, so the dialog must stay in place.
    const isZoomed = visible.scale > MAX_SCALE;
    const below = Math.max(0, view.innerHeight - visible.offsetTop - visible.height);
    style.setProperty('--_hidden-above', `${isZoomed ? 0 : visible.offsetTop}px`);
    style.setProperty('--_hidden-below', `${isZoomed ? 0 : below}px`);
  };
  const types = ['resize', 'scroll'];
  for (const type of types) visible.addEventListener(type, update);
  update();
  return () => types.forEach((type) => visible.removeEventListener(type, update));
}
