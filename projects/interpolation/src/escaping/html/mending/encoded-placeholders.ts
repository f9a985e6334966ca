import { decodeEntities } from '../../../html/entities';
import { escapeRegExp } from '../../../syntax/markers';
import { PlaceholderToken, SnippetToken } from '../../../syntax/syntax-tree';
import { ParseContext } from '../../../syntax/tokenize';

/**
 * Finds what may be a placeholder that a link dialog has percent-encoded, in the text around the
 * plain ones. Whether it stands in a URL is for the caller to find out.
 */
export function findEncodedPlaceholders(
  text: string,
  plain: readonly SnippetToken[],
  context: ParseContext,
): PlaceholderToken[] {
  if (!text.includes('%')) return [];
  const { delimiters, limits } = context.config;
  const [open, close] = delimiters.map((marker) => [...marker].map(eitherSpelling).join(''));
  // A character takes at most nine when it is encoded.
  const longest = Math.min(9 * limits.maxExpressionLength, 100_000);
  const pattern = new RegExp(`(${open})((?:(?!${open})[^"<>]){1,${longest}}?)${close}`, 'gi');
  const found: PlaceholderToken[] = [];
  let from = 0;
  for (const next of [...plain, { start: text.length, end: 0 }]) {
    for (const match of text.slice(from, next.start).matchAll(pattern)) {
      const [all, marker, raw] = match;
      const inner = marker.includes('%') && decodePercent(decodeEntities(raw), context);
      const start = from + match.index;
      const end = start + all.length;
      // With no inner span of its own, it has no tags to move out.
      if (inner)
        found.push({ type: 'placeholder', start, innerStart: start, innerEnd: start, end, inner });
    }
    from = next.end;
  }
  return found;
}

/** The expression that percent-encoded text stands for, if it stands for one. */
export function decodePercent(raw: string, context: ParseContext): string | undefined {
  try {
    const inner = decodeURIComponent(raw);
    return context.parses(inner) ? inner : undefined;
  } catch {
    return undefined;
  }
}

function eitherSpelling(sign: string): string {
  const bytes = [...new TextEncoder().encode(sign)].map((byte) => `%${byte.toString(16)}`);
  return `(?:${bytes.join('')}|${escapeRegExp(sign)})`;
}
