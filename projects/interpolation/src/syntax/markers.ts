import { SourceRange } from '../errors/diagnostic';

/** The start marker and the end marker. */
export type Delimiters = readonly [string, string];

/** Finds the next marker from an index on. */
export type MarkerFinder = (text: string, from: number) => SourceRange | undefined;

/** How placeholders are spelt in one kind of text. */
export interface MarkerSyntax {
  /** Makes the finder for any marker. */
  finderOf(marker: string): MarkerFinder;
  readonly findOpen: MarkerFinder;
  readonly findClose: MarkerFinder;
  /** The markers as they are written in order to print them. */
  readonly escaped: readonly string[];
  /** What the author saw, given the characters between two markers. */
  read(raw: string): string;
  /** Turns the escaped markers in a stretch of text into markers. */
  unescape(text: string): string;
}

/** The notation of plain text, where each character is itself. */
export function createPlainMarkerSyntax(delimiters: Delimiters): MarkerSyntax {
  const finderOf = (marker: string): MarkerFinder => createRegExpFinder(escapeRegExp(marker));
  const [findOpen, findClose] = delimiters.map(finderOf);
  const escaped = delimiters.map((marker) => marker.replace(/[^]/gu, '\\$&'));
  const escapedMarker = new RegExp(escaped.map(escapeRegExp).join('|'), 'g');
  return {
    finderOf,
    findOpen,
    findClose,
    escaped,
    read: (raw) => raw,
    unescape: (text) =>
      text.replace(escapedMarker, (marker) => delimiters[escaped.indexOf(marker)]),
  };
}

/** Finds what the source of a regular expression matches. */
export function createRegExpFinder(source: string): MarkerFinder {
  const pattern = new RegExp(source, 'g');
  return (text, from) => {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    return match ? { start: match.index, end: pattern.lastIndex } : undefined;
  };
}

/** The source of a regular expression that matches `text`. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
