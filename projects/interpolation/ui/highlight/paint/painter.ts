/** The kinds of range. Where ranges overlap, a later kind is painted over an earlier kind. */
export const RANGE_KINDS = ['placeholder', 'tag', 'comment', 'gap', 'warning', 'error'] as const;

export type RangeKind = (typeof RANGE_KINDS)[number];

/** A range of the text that `Field.read()` returns. */
export interface PaintedRange {
  readonly kind: RangeKind;
  readonly start: number;
  readonly end: number;
}

/** Paints ranges of one field's text, without changing the field. */
export interface Painter {
  /** Replaces all painted ranges. `text` is the field's current text. */
  paint(text: string, ranges: readonly PaintedRange[]): void;
  /** Updates the paint after the field may have moved, scrolled or changed its styles. */
  align(): void;
  destroy(): void;
}
