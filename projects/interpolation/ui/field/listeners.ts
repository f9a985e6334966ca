import { NgZone } from '@angular/core';

/** No event fires when the app sets a field's value, when an editor starts, or when a field moves. */
const POLL_INTERVAL_MS = 200;

/** Event listeners and timers that are removed together. */
export class Listeners {
  private readonly cleanups: (() => void)[] = [];

  add<Type extends Event>(
    target: EventTarget | null | undefined,
    types: readonly string[],
    listener: (event: Type) => void,
    options: AddEventListenerOptions = { passive: true },
  ): void {
    for (const type of types) {
      target?.addEventListener(type, listener as EventListener, options);
      this.cleanups.push(() =>
        target?.removeEventListener(type, listener as EventListener, options),
      );
    }
  }

  /** Calls `check` again and again, to notice the changes that fire no event. */
  poll(check: () => void, zone: NgZone): void {
    const timer = zone.runOutsideAngular(() => setInterval(check, POLL_INTERVAL_MS));
    this.cleanups.push(() => clearInterval(timer));
  }

  removeAll(): void {
    for (const cleanup of this.cleanups.splice(0)) cleanup();
  }
}
