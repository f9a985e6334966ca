import { SourceRange } from '../errors/diagnostic';
import { ParseContext, Scan } from './grammar';
import { Notation } from './notation';
import { Placeholder, placeholderBetween } from './placeholder';

/**
 * Finds the placeholders. Angular's parser is not left to do this: one stray apostrophe makes it
 * drop every placeholder after it without an error, and it knows no other delimiters.
 */
export function scan(text: string, notation: Notation, context: ParseContext): Scan {
  const {
    limits: { maxPlaceholders },
    blocks,
  } = context.config;
  if (blocks) return blocks.scan(text, notation, context);
  const placeholders: Placeholder[] = [];
  const unclosed: SourceRange[] = [];
  let from = 0;

  while (placeholders.length <= maxPlaceholders && unclosed.length <= maxPlaceholders) {
    const open = notation.findOpen(text, from);
    if (!open) break;
    if (endsEscapedMarker(text, open.start, notation)) {
      from = open.start + 1;
      continue;
    }
    // Once one start marker has no end marker after it, no later one has.
    const placeholder = unclosed.length
      ? undefined
      : readPlaceholder(text, open, notation, context);
    if (placeholder) placeholders.push(placeholder);
    else unclosed.push(open);
    from = (placeholder ?? open).end;
  }
  return { placeholders, unclosed };
}

/** The placeholder that a start marker begins, if there is an end marker after it. */
export function readPlaceholder(
  text: string,
  open: SourceRange,
  notation: Notation,
  context: ParseContext,
): Placeholder | undefined {
  const close = notation.findClose(text, open.end);
  if (!close) return undefined;
  const inner = notation.read(text.slice(open.end, close.start));
  const placeholder = placeholderBetween(open, close, inner);
  return context.config.extend?.(text, placeholder, notation, context) ?? placeholder;
}

/** The last character of an escaped marker does not begin a real one. */
export function endsEscapedMarker(text: string, index: number, { escaped }: Notation): boolean {
  return text[index - 1] === '\\' && escaped.some((marker) => text.endsWith(marker, index + 1));
}

/** The text before, between and after the placeholders: one piece more than there are of them. */
export function textsAround(
  text: string,
  spans: readonly SourceRange[],
  notation: Notation,
): string[] {
  const texts = spans.map(({ start }, index) => text.slice(index && spans[index - 1].end, start));
  texts.push(text.slice(spans.at(-1)?.end));
  return text.includes('\\') ? texts.map(notation.unescape) : texts;
}
