import type { ExpressionCompiler } from '../build/expression-compiler';
import type { Span } from '../diagnostics/diagnostic';
import { Notation } from './notation';
import { Placeholder } from './placeholder';
import { findOpenQuote } from './quotes';

/** What the scanner found in a snippet. */
export interface Scan {
  /** In the order of the text. Scanning stops at the first one past `maxPlaceholders`. */
  readonly placeholders: Placeholder[];
  /** The start markers that have no end marker after them. */
  readonly unclosed: Span[];
}

/**
 * Finds the placeholders. Angular's parser is not left to do this: one stray apostrophe makes it
 * drop every placeholder after it without an error, and it knows no other delimiters.
 */
export function scan(text: string, notation: Notation, compiler: ExpressionCompiler): Scan {
  const { open, close, escaped } = notation;
  const { maxPlaceholders, maxExpressionLength } = compiler.config.limits;
  const placeholders: Placeholder[] = [];
  const unclosed: Span[] = [];
  let from = 0;

  while (placeholders.length <= maxPlaceholders && unclosed.length <= maxPlaceholders) {
    const start = open.find(text, from);
    if (start < 0) break;
    // The last character of an escaped marker does not begin a real one.
    if (text[start - 1] === '\\' && escaped.some((marker) => text.endsWith(marker, start + 1))) {
      from = start + 1;
      continue;
    }
    from = start + open.length;
    const innerEnd = unclosed.length ? -1 : close.find(text, from);
    if (innerEnd < 0) {
      unclosed.push({ start, end: from });
      continue;
    }
    const inner = notation.read(text.slice(from, innerEnd));
    let placeholder = new Placeholder(start, from, innerEnd, innerEnd + close.length, inner);
    if (inner.length <= maxExpressionLength && findOpenQuote(inner)) {
      placeholder = extendPastString(text, placeholder, notation, compiler) ?? placeholder;
    }
    placeholders.push(placeholder);
    from = placeholder.end;
  }
  return { placeholders, unclosed };
}

/**
 * The first end marker stands in a string. Either the string holds a marker, or its closing quote
 * was forgotten. It is the former if the placeholder parses up to a later end marker.
 */
function extendPastString(
  text: string,
  { start, innerStart, end, inner }: Placeholder,
  { close, read }: Notation,
  compiler: ExpressionCompiler,
): Placeholder | undefined {
  // Looking only this far keeps a snippet full of open quotes linear. Twice the limit allows for
  // padding and entities.
  const reach = text.slice(0, end + 2 * compiler.config.limits.maxExpressionLength);
  let quote = findOpenQuote(inner);
  let from = end;
  for (let innerEnd: number; (innerEnd = close.find(reach, from)) >= 0;) {
    quote = findOpenQuote(quote + read(reach.slice(from, innerEnd)));
    from = innerEnd + close.length;
    if (quote) continue;
    const whole = read(reach.slice(innerStart, innerEnd));
    return compiler.parses(whole)
      ? new Placeholder(start, innerStart, innerEnd, from, whole)
      : undefined;
  }
  return undefined;
}

/** The text before, between and after the placeholders: one piece more than there are of them. */
export function textsAround(text: string, spans: readonly Span[], notation: Notation): string[] {
  const texts = new Array<string>(spans.length + 1);
  let from = 0;
  spans.forEach(({ start, end }, index) => {
    texts[index] = text.slice(from, start);
    from = end;
  });
  texts[spans.length] = text.slice(from);
  return text.includes('\\') ? texts.map(notation.unescape) : texts;
}
