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

/**
 * Finds the fields of a directive's host and listens to their events. A field is the host itself or
 * an element inside it, including one that is added later or is in an iframe. Create it in an
 * injection context.
 */
export class HostFields {
  readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly sanitizer = inject(DomSanitizer);
  /** The DOM on a server has no frames and no caret, and lacks the methods that look for them. */
  private readonly isServer = isPlatformServer(inject(PLATFORM_ID));
  private readonly fields = new WeakMap<Element, Field>();

  /**
   * `handlers` maps event types to functions. They run in the capture phase, before an editor's own
   * listeners.
   */
  constructor(private readonly handlers: Readonly<Record<string, Handler>>) {
    if (this.isServer) return;
    const renderer = inject(Renderer2);
    const listen = (
      target: unknown,
      type: string,
      listener: (event: Event) => void,
    ): (() => void) => renderer.listen(target, type, listener, { capture: true });
    const cleanups = Object.keys(handlers).map((type) => listen(this.host, type, this.dispatch));
    // Events do not leave an iframe, so each frame needs its own listeners. They are added when it
    // loads, and again whenever the focus may have moved into it, because an editor that rewrites
    // the frame's document removes them.
    cleanups.push(listen(this.host, 'load', () => this.addFrameListeners()));
    afterNextRender(() => {
      this.addFrameListeners();
      if (!this.getField(this.host))
        cleanups.push(renderer.listen('window', 'blur', () => this.addFrameListeners()));
    });
    inject(DestroyRef).onDestroy(() => {
      for (const cleanup of cleanups) cleanup();
      this.removeFrameListeners();
    });
  }

  /** Returns the host if it is a field, or else the first field inside it. */
  first(): Field | undefined {
    return this.all().at(0);
  }

  /** Returns all fields, editors first. An editable part of an editor, such as a cell, is not one. */
  all(): Field[] {
    if (this.isServer) return [];
    const inFrames = this.frameDocuments().flatMap((page) => [
      ...page.querySelectorAll(`${EDITORS}, textarea`),
    ]);
    const inside = [EDITORS, 'textarea, input'].map((kind) => [
      ...this.host.querySelectorAll(kind),
    ]);
    const candidates = [this.host, ...inside[0], ...inFrames, ...inside[1]];
    const fields = [
      ...new Set(candidates.flatMap((each) => this.getField(each as HTMLElement) ?? [])),
    ];
    return fields.filter(
      (field) => !fields.some((outer) => outer !== field && outer.element.contains(field.element)),
    );
  }

  private readonly dispatch = (event: Event): void => {
    const field = this.getField(event.composedPath()[0] as HTMLElement);
    if (field) this.handlers[event.type](event as never, field);
  };

  private getField(target: HTMLElement): Field | undefined {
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
    // An input next to an editor belongs to its toolbar, for example to enter a link's URL.
    const isInToolbar = element.localName === 'input' && this.host.querySelector(EDITORS);
    const hasCaret = (element as TextControl).selectionStart !== null;
    return hasCaret && !isInToolbar ? new TextField(element as TextControl) : undefined;
  }

  /** Returns the documents of the host's iframes. Frames from another origin are left out. */
  private frameDocuments(): Document[] {
    const frames = [this.host, ...this.host.querySelectorAll('iframe')] as HTMLIFrameElement[];
    return frames.flatMap((frame) => frame.contentDocument ?? []);
  }

  /**
   * Listens on each frame's document. `RichField` listens on its window, so it gets a key first,
   * and can finish a waiting edit before these listeners handle that key.
   */
  private addFrameListeners(): void {
    for (const page of this.frameDocuments()) {
      for (const type of Object.keys(this.handlers))
        page.addEventListener(type, this.dispatch, true);
    }
  }

  private removeFrameListeners(): void {
    for (const page of this.frameDocuments()) {
      for (const type of Object.keys(this.handlers))
        page.removeEventListener(type, this.dispatch, true);
    }
  }
}
