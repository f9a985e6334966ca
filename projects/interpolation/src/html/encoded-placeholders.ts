import type { ExpressionCompiler } from '../build/expression-compiler';
import { quoteForRegExp } from '../scan/notation';
import { Placeholder } from '../scan/placeholder';
import { decodeEntities } from './entities';

/**
 * Finds what may be a placeholder that a link dialog has percent-encoded, in the text around the
 * plain ones. Whether it stands in a URL is for the caller to find out.
 */
export function findEncodedPlaceholders(
  text: string,
  plain: readonly Placeholder[],
  compiler: ExpressionCompiler,
): Placeholder[] {
  if (!text.includes('%')) return [];
  const { delimiters, limits } = compiler.config;
  const [open, close] = delimiters.map((marker) => [...marker].map(eitherSpelling).join(''));
  // A character takes at most nine when it is encoded.
  const longest = Math.min(9 * limits.maxExpressionLength, 100_000);
  const pattern = new RegExp(`(${open})((?:(?!${open})[^"<>]){1,${longest}}?)${close}`, 'gi');
  const found: Placeholder[] = [];
  let from = 0;
  for (const next of [...plain, { start: text.length, end: 0 }]) {
    for (const { 0: all, 1: marker, 2: raw, index } of text
      .slice(from, next.start)
      .matchAll(pattern)) {
      const inner = marker.includes('%') && decodePercent(decodeEntities(raw), compiler);
      const start = from + index;
      // With no inner span of its own, it has no tags to move out.
      if (inner) found.push(new Placeholder(start, start, start, start + all.length, inner));
    }
    from = next.end;
  }
  return found;
}

/** The expression that percent-encoded text stands for, if it stands for one. */
export function decodePercent(raw: string, compiler: ExpressionCompiler): string | undefined {
  try {
    const inner = decodeURIComponent(raw);
    return compiler.parses(inner) ? inner : undefined;
  } catch {
    return undefined;
  }
}

function eitherSpelling(sign: string): string {
  const bytes = [...new TextEncoder().encode(sign)].map((byte) => `%${byte.toString(16)}`);
  return `(?:${bytes.join('')}|${quoteForRegExp(sign)})`;
}
