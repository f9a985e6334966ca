import type { Delimiters } from '../config/interpolation-config';
import { Marker, Notation, quoteForRegExp } from '../scan/notation';
import { decodeEntities, escapeHtml } from './entities';

/**
 * A tag or comment as an editor writes it. It is stricter than a browser, so that `a<b && c>d`
 * stays an expression, and it never passes a `<`, so that searching stays linear.
 */
export const EDITOR_TAG =
  /<!--[^<>]*-->|<\/?[a-zA-Z][\w:-]*(?:\s+[\w:-]+(?: ?= ?(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?){0,64}\s*\/?>/g;

/** The notation of markup, where tags may split a marker and entities may stand in an expression. */
export function htmlNotation(delimiters: Delimiters, plain: Notation): Notation {
  const [open, close] = delimiters.map(createMarker);
  return { ...plain, open, close, read: (raw) => decodeEntities(raw.replace(EDITOR_TAG, '')) };
}

function createMarker(marker: string): Marker {
  // An editor escapes the `<` of a marker such as `<%`. Braces that are entities stay text.
  const signs = [...marker].map((sign) =>
    escapeHtml(sign) === sign ? quoteForRegExp(sign) : `(?:${escapeHtml(sign)}|${sign})`,
  );
  const pattern = new RegExp(signs.join(`(?:${EDITOR_TAG.source}){0,64}?`), 'g');
  return {
    length: 0,
    find(this: { length: number }, text, from) {
      pattern.lastIndex = from;
      const match = pattern.exec(text);
      this.length = match?.[0].length ?? 0;
      return match?.index ?? -1;
    },
  };
}
