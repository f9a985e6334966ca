import { decodeEntities } from '../../../html/entities';
import { escapeRegExp } from '../../../syntax/markers';
import { PlaceholderToken, SnippetToken } from '../../../syntax/syntax-tree';
import { ParseContext } from '../../../syntax/tokenize';

/**
 * Finds the placeholders that a link dialog has percent-encoded, such as `%7B%7Bid%7D%7D`, in the
 * text between the `plain` tokens. The caller keeps only those that are in a URL.
 */
export function findEncodedPlaceholders(
  text: string,
  plain: readonly SnippetToken[],
  context: ParseContext,
): PlaceholderToken[] {
  if (!text.includes('%')) return [];
  const { delimiters, limits } = context.config;
  const [open, close] = delimiters.map((marker) =>
    [...marker].map(toEncodedOrPlainPattern).join(''),
  );
  // Encoding makes a character at most nine characters long.
  const maxLength = Math.min(9 * limits.maxExpressionLength, 100_000);
  const pattern = new RegExp(`(${open})((?:(?!${open})[^"<>]){1,${maxLength}}?)${close}`, 'gi');
  const found: PlaceholderToken[] = [];
  let from = 0;
  for (const next of [...plain, { start: text.length, end: 0 }]) {
    for (const match of text.slice(from, next.start).matchAll(pattern)) {
      const [all, marker, raw] = match;
      const inner = marker.includes('%') && decodePercent(decodeEntities(raw), context);
      const start = from + match.index;
      const end = start + all.length;
      // The inner range is only searched for an editor's tags, which a URL cannot have.
      if (inner)
        found.push({ type: 'placeholder', start, innerStart: start, innerEnd: start, end, inner });
    }
    from = next.end;
  }
  return found;
}

/** Decodes `%20id%20` to ` id `. Returns `undefined` unless the result is a valid expression. */
export function decodePercent(raw: string, context: ParseContext): string | undefined {
  try {
    const inner = decodeURIComponent(raw);
    return context.parses(inner) ? inner : undefined;
  } catch {
    return undefined;
  }
}

/** Returns a pattern for a character in its encoded or its plain form: `{` gives `(?:%7b|\{)`. */
function toEncodedOrPlainPattern(character: string): string {
  const bytes = [...new TextEncoder().encode(character)].map((byte) => `%${byte.toString(16)}`);
  return `(?:${bytes.join('')}|${escapeRegExp(character)})`;
}
