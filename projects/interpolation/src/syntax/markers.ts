import { SourceRange } from '../errors/diagnostic';

/** The start marker and the end marker. */
export type Delimiters = readonly [string, string];

export const TAG_MARKERS = ['{%', '%}'] as const;

/** Writes a tag: `endif` gives `{% endif %}`. */
export function formatTag(content: string): string {
  return `{% ${content} %}`;
}

/** Returns the range of the first marker at or after the offset `from`. */
export type MarkerFinder = (text: string, from: number) => SourceRange | undefined;

/**
 * How to find markers and read between them in one kind of text. Plain text and HTML differ,
 * because an editor may store `{{` as `{<b>{` or `&#123;&#123;`.
 */
export interface MarkerSyntax {
  /** Creates a finder for another marker, such as the `{%` of a tag. */
  finderOf(marker: string): MarkerFinder;
  readonly findOpen: MarkerFinder;
  readonly findClose: MarkerFinder;
  /** The escaped markers, which print as text: `\{\{` and `\}\}` by default. */
  readonly escaped: readonly string[];
  /** Returns the text between two markers as the author saw it: in HTML, `<b>a</b>` gives `a`. */
  read(text: string, start: number, end: number): string;
  /** Removes the backslashes of escaped markers: `\{\{ a \}\}` gives `{{ a }}`. */
  unescape(text: string): string;
}

/** Creates the marker syntax of plain text, which has no tags or entities to skip. */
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
    read: (text, start, end) => text.slice(start, end),
    unescape: (text) =>
      text.replace(escapedMarker, (marker) => delimiters[escaped.indexOf(marker)]),
  };
}

/** Creates a finder from the source of a regular expression. */
export function createRegExpFinder(source: string): MarkerFinder {
  const pattern = new RegExp(source, 'g');
  return (text, from) => {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    return match ? { start: match.index, end: pattern.lastIndex } : undefined;
  };
}

/** Escapes text for use in a regular expression: `${` gives `\$\{`. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
