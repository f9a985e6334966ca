/**
 * Keeps a key from the editor and the app: its press, its release, and its repeats while it is held.
 * By then the focus may have moved, so the windows of the given elements are watched.
 */
export function takeKey(press: KeyboardEvent, ...near: Element[]): void {
  swallow(press);
  holdKey(press, ...near);
}

/** The same for a press that must still do its own work, such as Enter on a button. */
export function holdKey({ key }: KeyboardEvent, ...near: Element[]): void {
  const views = new Set(near.map(({ ownerDocument }) => ownerDocument.defaultView));
  const watch = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const view of views) {
      for (const type of ['keydown', 'keyup']) view?.[method](type, onKey as EventListener, true);
    }
  };
  const onKey = (event: KeyboardEvent): void => {
    const isRelease = event.type === 'keyup';
    if (isRelease && event.key !== key) return;
    // A held arrow goes on through the list, which takes each repeat anew.
    const isRepeat = event.repeat && event.key === key && !key.startsWith('Arrow');
    if (isRelease || isRepeat) swallow(event);
    if (!isRepeat) watch('removeEventListener');
  };
  watch('addEventListener');
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
