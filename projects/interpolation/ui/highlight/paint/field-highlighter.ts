import { isPlatformServer } from '@angular/common';
import {
  DestroyRef,
  NgZone,
  PLATFORM_ID,
  afterEveryRender,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { getScrollContainers } from '../../field/ancestors';
import { Field, FieldText } from '../../field/field';
import { HostFields } from '../../field/host-fields';
import { Listeners } from '../../field/listeners';
import { RichField } from '../../field/rich-field';
import { TextControl } from '../../field/text-field';
import { OverlayPainter } from './overlay-painter';
import { PaintedRange, Painter } from './painter';
import { RichPainter } from './rich-painter';

/** Supplies the ranges that a `FieldHighlighter` paints. */
export interface RangeSource {
  /** Whether to paint. This method may read signals. The default is always to paint. */
  isEnabled?(): boolean;
  findRanges(content: FieldText, field: Field): readonly PaintedRange[];
  /** Called after all fields have been painted. */
  afterPaint?(fields: readonly Field[]): void;
}

/**
 * Keeps ranges painted in the fields of a directive's host, whatever changes their text or layout.
 * Create this class in an injection context.
 */
export class FieldHighlighter {
  private readonly zone = inject(NgZone);
  private readonly painted = new Map<Field, PaintedField>();
  private isRunning = false;
  private visibilityObserver: IntersectionObserver | undefined;
  /** Only a field that is on the screen is polled. */
  private readonly polling = new Listeners();
  private frameRequest: number | undefined;

  constructor(
    private readonly fields: HostFields,
    private readonly source: RangeSource,
  ) {
    if (isPlatformServer(inject(PLATFORM_ID))) return;
    effect(() => {
      const isEnabled = source.isEnabled?.() ?? true;
      untracked(() => (isEnabled ? this.start() : this.stop()));
    });
    afterEveryRender(this.scheduleUpdate);
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  /** Paints before the next frame. One keystroke causes several events, but only one update. */
  readonly scheduleUpdate = (): void => {
    if (!this.isRunning) return;
    this.frameRequest ??= this.zone.runOutsideAngular(() =>
      // jsdom has no frames by default.
      globalThis.requestAnimationFrame?.(() => this.update()),
    );
  };

  private start(): void {
    this.isRunning = true;
    this.scheduleUpdate();
    if (this.visibilityObserver || typeof IntersectionObserver === 'undefined') return;
    this.zone.runOutsideAngular(() => {
      this.visibilityObserver = new IntersectionObserver((entries) => this.onVisibility(entries));
      this.visibilityObserver.observe(this.fields.host);
    });
  }

  private stop(): void {
    this.isRunning = false;
    this.visibilityObserver?.disconnect();
    this.polling.removeAll();
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.visibilityObserver = this.frameRequest = undefined;
    this.setFields([]);
  }

  private onVisibility(entries: readonly IntersectionObserverEntry[]): void {
    this.polling.removeAll();
    if (entries.at(-1)?.isIntersecting) this.polling.poll(this.scheduleUpdate, this.zone);
    this.scheduleUpdate();
  }

  private update(): void {
    this.frameRequest = undefined;
    this.setFields(this.fields.all());
    for (const [field, painted] of this.painted) {
      const content = field.read();
      painted.paint(content.text, this.source.findRanges(content, field));
    }
    this.source.afterPaint?.([...this.painted.keys()]);
  }

  private setFields(fields: readonly Field[]): void {
    for (const [field, painted] of this.painted) {
      if (fields.includes(field)) continue;
      painted.destroy();
      this.painted.delete(field);
    }
    for (const field of fields) {
      if (this.painted.has(field)) continue;
      this.painted.set(field, new PaintedField(field, this.scheduleUpdate));
    }
  }
}

/** One field with its painter. Calls `onChange` whenever the paint may be out of date. */
class PaintedField {
  /** `undefined` in a browser that lacks an API that the painter needs, such as `CSS.highlights`. */
  private readonly painter: Painter | undefined;
  private readonly observer: MutationObserver;
  private readonly listeners = new Listeners();
  /**
   * The text and ranges that were last painted. `undefined` after an editor has changed its nodes,
   * because new nodes need new paint even if the text is the same.
   */
  private painted: { text: string; ranges: readonly PaintedRange[] } | undefined;

  constructor(field: Field, onChange: () => void) {
    const { element } = field;
    const page = element.ownerDocument;
    this.painter = createPainter(field);
    this.observer = new MutationObserver(() => {
      this.painted = undefined;
      onChange();
    });
    this.observer.observe(element, { childList: true, characterData: true, subtree: true });

    const { listeners } = this;
    listeners.add(element, ['input', 'focusin', 'focusout', 'selectionchange'], onChange);
    listeners.add(page, ['selectionchange'], onChange);
    listeners.add(page.defaultView, ['resize'], onChange);
    for (const each of getScrollContainers(element)) listeners.add(each, ['scroll'], onChange);
  }

  paint(text: string, ranges: readonly PaintedRange[]): void {
    if (this.painted?.text !== text || !areSameRanges(this.painted.ranges, ranges)) {
      this.painter?.paint(text, ranges);
      this.painted = { text, ranges };
    }
    this.painter?.align();
  }

  destroy(): void {
    this.listeners.removeAll();
    this.observer.disconnect();
    this.painter?.destroy();
  }
}

function createPainter(field: Field): Painter | undefined {
  const view = field.element.ownerDocument.defaultView;
  if (!view) return undefined;
  if (field instanceof RichField) {
    return RichPainter.isSupported(view) ? new RichPainter(field, view) : undefined;
  }
  return OverlayPainter.isSupported(view)
    ? new OverlayPainter(field.element as TextControl, view)
    : undefined;
}

function areSameRanges(a: readonly PaintedRange[], b: readonly PaintedRange[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ kind, start, end }, index) => {
      const other = b[index];
      return kind === other.kind && start === other.start && end === other.end;
    })
  );
}
