// Takes paths apart and writes them again, so that `a.b` and `a['b']` count as the same path.

import { RESERVED_WORD } from '../syntax/encode-expression';
import { toLiteralSource } from '../syntax/quotes';

/** Matches a quoted key, anything else in brackets, or a name. */
const SEGMENT = /\[\s*['"‘“](.*?)['"’”]\s*\]|(\[[^\]]*\])|((?:(?!\?\.)[^.[])+)/g;
const NAME = /^[\p{IDS}$_][\p{IDC}$]*$/u;

/** `order['items'][2].name` gives `.order`, `.items`, `[2]` and `.name`. */
export function splitPath(path: string): string[] {
  return [...path.matchAll(SEGMENT)].map(([, key, item, name]) => item ?? `.${key ?? name}`);
}

/** Writes a path as a snippet has to: `.custom` and `.due-date` give `custom['due-date']`. */
export function joinPath(segments: readonly string[]): string {
  return segments
    .map((segment, index) => {
      const name = segment.slice(1);
      if (segment.startsWith('[')) return segment;
      if (!index) return name;
      return NAME.test(name) ? segment : `[${toLiteralSource(name)}]`;
    })
    .join('');
}

/** Whether a snippet can read this path as it is. `items[].name` needs a loop, and `true` is a word. */
export function isReadable(path: string): boolean {
  const segments = splitPath(path);
  const firstName = segments[0]?.slice(1) ?? '';
  return NAME.test(firstName) && !RESERVED_WORD.test(firstName) && !segments.includes('[]');
}
