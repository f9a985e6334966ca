import { DestroyRef, inject } from '@angular/core';
import { insertBeside } from './show-beside';

/**
 * Announces messages to screen readers through a hidden live region next to the host. Create it in
 * an injection context, so that the region is removed with its directive.
 */
export class Announcer {
  private region: HTMLElement | undefined;

  constructor(private readonly host: HTMLElement) {
    inject(DestroyRef).onDestroy(() => this.region?.remove());
  }

  /**
   * Creates the live region. Screen readers only announce a region that existed before its text was
   * set, so call this early, when the field gets the focus.
   */
  prepare(): HTMLElement {
    if (!this.region) {
      this.region = this.host.ownerDocument.createElement('span');
      this.region.setAttribute('aria-live', 'polite');
      this.region.style.cssText =
        'position: fixed; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%)';
      insertBeside(this.host, this.region);
    }
    return this.region;
  }

  announce(text: string): void {
    if (text !== (this.region?.textContent ?? '')) this.prepare().textContent = text;
  }

  /** Removes a message, unless another message has replaced it in the meantime. */
  clear(text: string): void {
    if (this.region?.textContent === text) this.announce('');
  }
}
