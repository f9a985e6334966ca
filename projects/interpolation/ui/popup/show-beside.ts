import {
  ApplicationRef,
  ComponentRef,
  EnvironmentInjector,
  Injector,
  Type,
  createComponent,
} from '@angular/core';
import { Listeners } from '../field/listeners';
import { consumeEvent } from '../keyboard';

/** Creates a component next to a directive's host, and renders it if it is given inputs. */
export function showBeside<T>(
  host: HTMLElement,
  type: Type<T>,
  injector: Injector,
  inputs?: Record<string, unknown>,
): ComponentRef<T> {
  const environmentInjector = injector.get(EnvironmentInjector);
  const ref = createComponent(type, { environmentInjector, elementInjector: injector });
  const element: HTMLElement = ref.location.nativeElement;
  insertBeside(host, element);
  copyStylesToShadowRoot(element);
  element.addEventListener('click', () => keepDoubleClickInside(element, host), true);
  injector.get(ApplicationRef).attachView(ref.hostView);
  ref.onDestroy(() => element.remove());
  for (const [name, value] of Object.entries(inputs ?? {})) ref.setInput(name, value);
  if (inputs) ref.changeDetectorRef.detectChanges();
  // A popover appears above dialogs and is not clipped by its ancestors. jsdom has no popovers.
  if (element.popover) element.showPopover();
  return ref;
}

/**
 * A click may close a popup. The rest of a double click must not reach what was behind it, such as
 * a Send button, the field's text or the next list.
 */
function keepDoubleClickInside(popup: HTMLElement, host: HTMLElement): void {
  const listeners = new Listeners();
  const onMouse = (event: MouseEvent): void => {
    const isNewClick = event.detail < 2;
    if (isNewClick) listeners.removeAll();
    else if (!event.composedPath().includes(popup)) consumeEvent(event);
  };
  const inFrames = [...host.querySelectorAll('iframe')].map((frame) => frame.contentDocument);
  const types = ['mousedown', 'mouseup', 'click', 'dblclick'];
  for (const page of [host.ownerDocument, ...inFrames]) {
    listeners.add(page?.defaultView, types, onMouse, { capture: true });
  }
}

/**
 * Inserts an element after the host, where it inherits the theme and stays inside a modal dialog.
 * If the host is in a label, the element goes after the label, so that its text does not become
 * part of the field's accessible name.
 */
export function insertBeside(host: HTMLElement, element: HTMLElement): void {
  (host.closest('label') ?? host).after(element);
}

/**
 * Gives a component its styles inside a shadow root that Angular does not add them to, such as that
 * of `ExperimentalIsolatedShadowDom`. The component cannot have a shadow root of its own, because a
 * field could then not refer to the ids of its options.
 *
 * Angular puts the styles in the document's head, and scopes them with an attribute on the host
 * element. The copies match only that component, so they stay in the root for its next instance.
 */
export function copyStylesToShadowRoot(element: HTMLElement): void {
  const root = element.getRootNode();
  if (!(root instanceof ShadowRoot)) return;
  const hostAttribute = element.getAttributeNames().find((name) => name.startsWith('_nghost-'));
  if (!hostAttribute) return;
  // The selectors end in `[_nghost-ng-c123]` or in `[_ngcontent-ng-c123]`.
  const scope = `${hostAttribute.slice('_nghost'.length)}]`;
  const stylesIn = (parent: ParentNode): HTMLStyleElement[] =>
    [...parent.querySelectorAll('style')].filter((style) =>
      style.textContent?.toLowerCase().includes(scope),
    );
  if (stylesIn(root).length) return;
  // A clone keeps the nonce that a Content-Security-Policy may require.
  root.append(...stylesIn(element.ownerDocument.head).map((style) => style.cloneNode(true)));
}
