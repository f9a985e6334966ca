import {
  Delimiters,
  MarkerFinder,
  Notation,
  finderFor,
  quoteForRegExp,
} from '../../../syntax/notation';
import { Entities, decodeEntities, escapeHtml } from '../entities';

/**
 * A tag or comment as an editor writes it. It is stricter than a browser, so that `a<b && c>d`
 * stays an expression, and it never passes a `<`, so that searching stays linear.
 */
export const EDITOR_TAG =
  /<!--[^<>]*-->|<\/?[a-zA-Z][\w:-]*(?:\s+[\w:-]+(?: ?= ?(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?){0,64}\s*\/?>/g;

/** The notation of markup, where tags may split a marker and entities may stand in an expression. */
export function htmlNotation(
  delimiters: Delimiters,
  plain: Notation,
  entities: Entities | undefined,
): Notation {
  const [findOpen, findClose] = delimiters.map(finderOf);
  return {
    ...plain,
    finderOf,
    findOpen,
    findClose,
    read: (raw) => decodeEntities(raw.replace(EDITOR_TAG, ''), entities),
  };
}

function finderOf(marker: string): MarkerFinder {
  // An editor escapes the `<` of a marker such as `<%`. Braces that are entities stay text.
  const signs = [...marker].map((sign) =>
    escapeHtml(sign) === sign ? quoteForRegExp(sign) : `(?:${escapeHtml(sign)}|${sign})`,
  );
  return finderFor(signs.join(`(?:${EDITOR_TAG.source}){0,64}?`));
}
