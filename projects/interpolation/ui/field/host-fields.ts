import { isPlatformServer } from '@angular/common';
import {
  DestroyRef,
  ElementRef,
  PLATFORM_ID,
  Renderer2,
  SecurityContext,
  afterNextRender,
  inject,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { Field } from './field';
import { RichField, isEditableElement } from './rich-field';
import { TextControl, TextField } from './text-field';

type Handler = (event: never, field: Field) => void;

const EDITORS = '[contenteditable]:not([contenteditable=false]), iframe';

/** The fields of a directive's host: itself, or those inside it, now or later, also in frames. */
export class HostFields {
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly sanitizer = inject(DomSanitizer);
  /** The DOM on a server has no frames and no caret, and lacks the methods that look for them. */
  private readonly isServer = isPlatformServer(inject(PLATFORM_ID));
  private readonly fields = new WeakMap<Element, Field>();

  /** Calls each handler for its event in any of the fields, before the field's editor hears of it. */
  constructor(private readonly handlers: Readonly<Record<string, Handler>>) {
    if (this.isServer) return;
    const renderer = inject(Renderer2);
    const listen = (
      target: unknown,
      type: string,
      listener: (event: Event) => void,
    ): (() => void) => renderer.listen(target, type, listener, { capture: true });
    const stops = Object.keys(handlers).map((type) => listen(this.host, type, this.dispatch));
    // A frame's events stay in it. It gets listeners when it has loaded, and again when the focus
    // may have gone into it, since an editor that rewrites its document erases them.
    stops.push(listen(this.host, 'load', () => this.enterFrames()));
    afterNextRender(() => {
      this.enterFrames();
      if (!this.fieldOf(this.host))
        stops.push(renderer.listen('window', 'blur', () => this.enterFrames()));
    });
    inject(DestroyRef).onDestroy(() => {
      for (const stop of stops) stop();
      this.leaveFrames();
    });
  }

  /** The host if it is a field, or else the first one in it. */
  first(): Field | undefined {
    if (this.isServer) return undefined;
    const inFrames = this.frameDocuments().flatMap((page) => [
      ...page.querySelectorAll(`${EDITORS}, textarea`),
    ]);
    const inside = [EDITORS, 'textarea, input'].map((kind) => [
      ...this.host.querySelectorAll(kind),
    ]);
    const candidates = [this.host, ...inside[0], ...inFrames, ...inside[1]];
    return candidates.map((each) => this.fieldOf(each as HTMLElement)).find(Boolean);
  }

  private readonly dispatch = (event: Event): void => {
    const field = this.fieldOf(event.composedPath()[0] as HTMLElement);
    if (field) this.handlers[event.type](event as never, field);
  };

  private fieldOf(target: HTMLElement): Field | undefined {
    if (target.nodeType !== Node.ELEMENT_NODE) return undefined;
    let element = target;
    while (element.parentElement?.isContentEditable && element.isContentEditable) {
      element = element.parentElement;
    }
    const field = this.fields.get(element) ?? this.createField(element);
    if (field) this.fields.set(element, field);
    return field;
  }

  private createField(element: HTMLElement): Field | undefined {
    if (!element.matches('textarea, input')) {
      const sanitize = (markup: string): string =>
        this.sanitizer.sanitize(SecurityContext.HTML, markup) ?? '';
      return isEditableElement(element) ? new RichField(element, sanitize) : undefined;
    }
    // An input beside an editor is part of its toolbar, such as the address of a link.
    const isTool = element.localName === 'input' && this.host.querySelector(EDITORS);
    const hasCaret = (element as TextControl).selectionStart !== null;
    return hasCaret && !isTool ? new TextField(element as TextControl) : undefined;
  }

  /** A frame from another origin has no document for us. */
  private frameDocuments(): Document[] {
    const frames = [this.host, ...this.host.querySelectorAll('iframe')] as HTMLIFrameElement[];
    return frames.flatMap((frame) => frame.contentDocument ?? []);
  }

  private enterFrames(): void {
    for (const { defaultView } of this.frameDocuments()) {
      for (const type of Object.keys(this.handlers))
        defaultView?.addEventListener(type, this.dispatch, true);
    }
  }

  private leaveFrames(): void {
    for (const { defaultView } of this.frameDocuments()) {
      for (const type of Object.keys(this.handlers))
        defaultView?.removeEventListener(type, this.dispatch, true);
    }
  }
}
