import {
  ApplicationRef,
  ComponentRef,
  EnvironmentInjector,
  Injector,
  Type,
  createComponent,
} from '@angular/core';
import { copyStylesToShadowRoot } from './shadow-styles';

/** Creates a component next to a directive's host. */
export function showBeside<T>(
  host: HTMLElement,
  type: Type<T>,
  injector: Injector,
): ComponentRef<T> {
  const environmentInjector = injector.get(EnvironmentInjector);
  const ref = createComponent(type, { environmentInjector, elementInjector: injector });
  const element: HTMLElement = ref.location.nativeElement;
  putBeside(host, element);
  copyStylesToShadowRoot(element);
  injector.get(ApplicationRef).attachView(ref.hostView);
  ref.onDestroy(() => element.remove());
  return ref;
}

/**
 * Next to the host, an element inherits the theme and stays inside a modal dialog. Outside the
 * host's label, it does not become part of the field's name.
 */
export function putBeside(host: HTMLElement, element: HTMLElement): void {
  (host.closest('label') ?? host).after(element);
}
