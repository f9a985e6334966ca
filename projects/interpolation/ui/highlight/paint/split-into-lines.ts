import { PaintedRange, RANGE_KINDS, RangeKind } from './painter';

/** A piece of one line in which every character is painted alike. */
export interface Piece {
  readonly text: string;
  readonly kinds: readonly RangeKind[];
}

/**
 * Splits a text into lines, and each line wherever a range starts or ends. With a tag from 1 to 4,
 * `ab\ncd` gives the lines `a`, `b` (tag) and `c` (tag), `d`. An empty line has no pieces.
 */
export function splitIntoLines(text: string, ranges: readonly PaintedRange[]): Piece[][] {
  const edges = ranges
    .flatMap(({ kind, start, end }) => [
      { index: start, kind, change: 1 },
      { index: end, kind, change: -1 },
    ])
    .sort((a, b) => a.index - b.index);
  const lines: Piece[][] = [[]];
  const openRanges = new Map<RangeKind, number>();
  let position = 0;

  const addUpTo = (end: number): void => {
    const kinds = RANGE_KINDS.filter((kind) => openRanges.get(kind));
    for (const [index, part] of text.slice(position, end).split('\n').entries()) {
      if (index) lines.push([]);
      if (part) lines[lines.length - 1].push({ text: part, kinds });
    }
    position = end;
  };
  for (const { index, kind, change } of edges) {
    addUpTo(index);
    openRanges.set(kind, (openRanges.get(kind) ?? 0) + change);
  }
  addUpTo(text.length);
  return lines;
}
