import { Span } from '../errors/diagnostic';
import { Grammar } from './grammar';
import { Notation } from './notation';
import { Placeholder, placeholderBetween } from './placeholder';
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
export function scan(text: string, notation: Notation, grammar: Grammar): Scan {
  const { maxPlaceholders, maxExpressionLength } = grammar.config.limits;
  const placeholders: Placeholder[] = [];
  const unclosed: Span[] = [];
  let from = 0;

  while (placeholders.length <= maxPlaceholders && unclosed.length <= maxPlaceholders) {
    const open = notation.findOpen(text, from);
    if (!open) break;
    if (endsEscapedMarker(text, open.start, notation)) {
      from = open.start + 1;
      continue;
    }
    from = open.end;
    // Once one start marker has no end marker after it, no later one has.
    const close = unclosed.length ? undefined : notation.findClose(text, from);
    if (!close) {
      unclosed.push(open);
      continue;
    }
    const inner = notation.read(text.slice(open.end, close.start));
    let placeholder = placeholderBetween(open, close, inner);
    if (inner.length <= maxExpressionLength && findOpenQuote(inner)) {
      placeholder = extendPastString(text, placeholder, notation, grammar) ?? placeholder;
    }
    placeholders.push(placeholder);
    from = placeholder.end;
  }
  return { placeholders, unclosed };
}

/** The last character of an escaped marker does not begin a real one. */
function endsEscapedMarker(text: string, index: number, { escaped }: Notation): boolean {
  return text[index - 1] === '\\' && escaped.some((marker) => text.endsWith(marker, index + 1));
}

/**
 * The first end marker stands in a string. Either the string holds a marker, or its closing quote
 * was forgotten. It is the former if the placeholder parses up to a later end marker.
 */
function extendPastString(
  text: string,
  placeholder: Placeholder,
  { findClose, read }: Notation,
  grammar: Grammar,
): Placeholder | undefined {
  // Looking only this far keeps a snippet full of open quotes linear. Twice the limit allows for
  // padding and entities.
  const reach = text.slice(0, placeholder.end + 2 * grammar.config.limits.maxExpressionLength);
  let quote = findOpenQuote(placeholder.inner);
  let from = placeholder.end;
  for (let close = findClose(reach, from); close; close = findClose(reach, from)) {
    quote = findOpenQuote(quote + read(reach.slice(from, close.start)));
    from = close.end;
    if (quote) continue;
    const inner = read(reach.slice(placeholder.innerStart, close.start));
    if (!grammar.parses(inner)) return undefined;
    return { ...placeholder, innerEnd: close.start, end: close.end, inner };
  }
  return undefined;
}

/** The text before, between and after the placeholders: one piece more than there are of them. */
export function textsAround(text: string, spans: readonly Span[], notation: Notation): string[] {
  const texts = spans.map(({ start }, index) => text.slice(index && spans[index - 1].end, start));
  texts.push(text.slice(spans.at(-1)?.end));
  return text.includes('\\') ? texts.map(notation.unescape) : texts;
}
