import { MarkerSyntax } from '../../syntax/markers';
import { findOpenQuote } from '../../syntax/quotes';
import { Delimited } from '../../syntax/syntax-tree';
import { ParseContext } from '../../syntax/tokenize';

/**
 * If a placeholder's end marker stands in a string, either the string holds a marker or its closing
 * quote was forgotten. It is the former if the placeholder parses up to a later end marker.
 */
export function extendPastString(
  text: string,
  placeholder: Delimited,
  { findClose, read }: MarkerSyntax,
  context: ParseContext,
): Delimited | undefined {
  const { maxExpressionLength } = context.config.limits;
  let quote = placeholder.inner.length <= maxExpressionLength && findOpenQuote(placeholder.inner);
  if (!quote) return undefined;
  // Looking only this far keeps a snippet full of open quotes linear. Twice the limit allows for
  // padding and entities.
  const reach = text.slice(0, placeholder.end + 2 * maxExpressionLength);
  let from = placeholder.end;
  for (let close = findClose(reach, from); close; close = findClose(reach, from)) {
    quote = findOpenQuote(quote + read(reach.slice(from, close.start)));
    from = close.end;
    if (quote) continue;
    const inner = read(reach.slice(placeholder.innerStart, close.start));
    if (!context.parses(inner)) return undefined;
    return { ...placeholder, innerEnd: close.start, end: close.end, inner };
  }
  return undefined;
}
