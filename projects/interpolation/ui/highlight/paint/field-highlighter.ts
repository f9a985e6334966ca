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
import { Field, FieldText } from '../../field/field';
import { HostFields } from '../../field/host-fields';
import { Listeners } from '../../field/listeners';
import { PaintedField } from './painted-field';
import { PaintedRange } from './painter';

/** Decides what a `FieldHighlighter` paints. */
export interface RangeSource {
  /** Whether to paint. It may read signals. The default is always to paint. */
  isEnabled?(): boolean;
  findRanges(content: FieldText, field: Field): readonly PaintedRange[];
  /** Called after all fields have been painted. */
  afterPaint?(fields: readonly Field[]): void;
}

/**
 * Keeps ranges painted in the fields of a directive's host, whatever changes their text or layout.
 * Create it in an injection context.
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
