// The support for quoted strings, which `withPipes` and `withExpressions` share.

import { ServiceConfig } from '../../compile/feature-api';
import { MarkerSyntax } from '../../syntax/markers';
import { findOpenQuote } from '../../syntax/quotes';
import { Delimited } from '../../syntax/syntax-tree';
import { ParseContext } from '../../syntax/tokenize';
import { editorMarkupRule } from './editor-markup-rule';
import { suspiciousLiteralRule } from './literals';
import { createTypographicEntities, normalizeTypography } from './typography';

/** Adds what a service needs once its expressions can hold quoted strings and operators. */
export function allowStrings(config: ServiceConfig): void {
  config.grammar.rewrite = normalizeTypography;
  config.extendPastString = extendPastString;
  config.entities ??= createTypographicEntities();
  config.checkRules.add(suspiciousLiteralRule).add(editorMarkupRule);
  config.repairs.add(closeString);
}

/**
 * Extends a placeholder whose first end marker is inside a string, as in `{{ a | default:'}}' }}`.
 * If it does not parse up to a later end marker, the author has forgotten a closing quote instead,
 * and the result is `undefined`.
 */
function extendPastString(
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
  const searched = text.slice(0, placeholder.end + 2 * maxExpressionLength);
  let from = placeholder.end;
  for (let close = findClose(searched, from); close; close = findClose(searched, from)) {
    quote = findOpenQuote(quote + read(text, from, close.start));
    from = close.end;
    if (quote) continue;
    const inner = read(text, placeholder.innerStart, close.start);
    if (!context.parses(inner)) return undefined;
    return { ...placeholder, innerEnd: close.start, end: close.end, inner };
  }
  return undefined;
}

/**
 * Suggests the closing quote of the last string: `default:'a` and `default:'a"` give `default:'a'`.
 * If a pipe follows the opening quote, the end of the string is not clear, and it suggests nothing.
 */
function closeString(expression: string): string[] {
  const quote = findOpenQuote(expression);
  const isLast = quote && !expression.split(quote).pop()?.includes('|');
  return isLast ? [expression.replace(/['"’”]?$/, quote)] : [];
}
