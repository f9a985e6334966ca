import { DestroyRef, inject } from '@angular/core';
import { putBeside } from '../show-beside';

/** Tells screen readers what the field itself cannot. Create it in a directive. */
export class Announcer {
  private region: HTMLElement | undefined;

  constructor(private readonly host: HTMLElement) {
    inject(DestroyRef).onDestroy(() => this.region?.remove());
  }

  /** A live region is heard only if it was there before its text, so call this on focus. */
  prepare(): HTMLElement {
    if (!this.region) {
      this.region = this.host.ownerDocument.createElement('span');
      this.region.setAttribute('aria-live', 'polite');
      this.region.style.cssText =
        'position: fixed; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%)';
      putBeside(this.host, this.region);
    }
    return this.region;
  }

  say(text: string): void {
    if (text !== (this.region?.textContent ?? '')) this.prepare().textContent = text;
  }

  /** Takes a text back, unless something else has been said since. */
  unsay(text: string): void {
    if (this.region?.textContent === text) this.say('');
  }
}
