import { Directive, ElementRef, afterRenderEffect, inject, input } from '@angular/core';

/** Marks the open ticket or snippet in its list, and scrolls it into view. */
@Directive({ selector: '[appCurrentItem]', host: { '[attr.aria-current]': 'isCurrent() || null' } })
export class CurrentItem {
  readonly isCurrent = input.required<boolean>({ alias: 'appCurrentItem' });

  constructor() {
    const item = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      if (this.isCurrent()) item.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    });
  }
}
