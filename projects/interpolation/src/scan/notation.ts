import type { Delimiters } from '../config/interpolation-config';

/** Finds one of the two delimiters. */
export interface Marker {
  /** The index of the next marker from `from` on, or -1. */
  find(text: string, from: number): number;
  /** The length of the marker that `find` found last. */
  readonly length: number;
}

/** How placeholders are spelt in one kind of text. */
export interface Notation {
  readonly open: Marker;
  readonly close: Marker;
  /** The start and end markers as they are written in order to print them. */
  readonly escaped: readonly string[];
  /** What the author saw, given the characters between two markers. */
  read(raw: string): string;
  /** Turns the escaped markers in a stretch of text into markers. */
  unescape(text: string): string;
}

/** The notation of plain text, where each character is itself. */
export function plainNotation(delimiters: Delimiters): Notation {
  const [open, close] = delimiters.map((marker): Marker => ({
    find: (text, from) => text.indexOf(marker, from),
    length: marker.length,
  }));
  const escaped = delimiters.map((marker) => marker.replace(/[^]/gu, '\\$&'));
  const pattern = new RegExp(escaped.map(quoteForRegExp).join('|'), 'g');
  return {
    open,
    close,
    escaped,
    read: (raw) => raw,
    unescape: (text) => text.replace(pattern, (marker) => delimiters[escaped.indexOf(marker)]),
  };
}

/** The source of a regular expression that matches `text`. */
export function quoteForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
