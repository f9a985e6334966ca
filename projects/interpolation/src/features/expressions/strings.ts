// Pipes and expressions both have quoted strings. This is what can go wrong with them.

import { CompiledExpression } from '../../compile/expression-compiler';
import { Snippet } from '../../compile/read-snippet';
import { Diagnostic, DiagnosticError } from '../../errors/diagnostic';
import { EDITOR_TAG } from '../../escaping/html/mending/html-notation';
import { Entities, decodeEntities } from '../../html/entities';
import { findOpenQuote, splitAtQuotes } from '../../syntax/quotes';
import { FeatureConfig } from '../interpolation-feature';
import { extendPastString } from './extend-past-string';
import { suspiciousLiteralRule } from './literals';
import { createSignEntities } from './sign-entities';
import { restoreTypedSigns } from './typed-signs';

/** Private-use characters, which stand for tags while the strings are told from the code. */
const [STRUCTURE, FORMATTING, ITALICS] = ['\ue000', '\ue001', '\ue002'];
const STRUCTURE_TAG = /^<\/?(?:a|img|[bh]r|p|div|h\d|li|[ou]l|t[dhr]|table|pre|blockquote)\b/i;
const ITALICS_TAG = /^<\/?(?:em|i)\b/i;
const FORMATTED_TEXT = /[\ue001\ue002]|<\/?(?:a|b|i|u|em|strong|br)\b[^<>]*>/i;

/** Teaches a service the mistakes that authors and editors make with strings and signs. */
export function allowStrings(config: FeatureConfig): void {
  config.grammar.rewrite = restoreTypedSigns;
  config.checkRules.add(suspiciousLiteralRule);
  config.extend = extendPastString;
  config.entities ??= createSignEntities();
  config.passes.set('markup', judgePlaceholders);
  config.repairs.add(closeString);
}

function judgePlaceholders(snippet: Snippet): Snippet {
  const { layout, compiler } = snippet;
  const expressions = snippet.expressions.map(
    (each, index) =>
      judgeMarkup(layout.placeholders[index].innerMarkup, each, compiler.config.entities) ?? each,
  );
  return { ...snippet, expressions };
}

/** Judges the markup that an editor left inside an expression. Nothing, if it does no harm. */
export function judgeMarkup(
  innerMarkup: string | undefined,
  expression: CompiledExpression | DiagnosticError,
  entities: Entities | undefined,
): CompiledExpression | DiagnosticError | undefined {
  const isRefused = expression instanceof DiagnosticError;
  if (!innerMarkup || (isRefused && expression.code !== 'syntax')) return undefined;
  const pieces = splitAtQuotes(decodeEntities(innerMarkup.replace(EDITOR_TAG, markTag), entities));
  const code = pieces.filter((_, index) => index % 2 === 0).join();
  const strings = pieces.filter((_, index) => index % 2 === 1).join();
  if (isRefused) {
    const message = `This placeholder cannot be read, and part of it is in italics. If the editor made those of a "*", undo that or write "×".`;
    return code.includes(ITALICS) ? new DiagnosticError('syntax', message) : undefined;
  }
  if (strings.includes(STRUCTURE)) {
    return new DiagnosticError(
      'unsupported',
      'A link, image or line break cannot stand inside quotes, since it would show whichever text is chosen. Move it out of the placeholder.',
    );
  }
  if (!FORMATTED_TEXT.test(strings)) return undefined;
  const message = 'Formatting inside quotes is not kept there. Format the whole placeholder.';
  const finding: Diagnostic = { code: 'suspicious', message };
  return { ...expression, findings: [finding, ...(expression.findings ?? [])] };
}

function markTag(tag: string): string {
  if (STRUCTURE_TAG.test(tag)) return STRUCTURE;
  if (ITALICS_TAG.test(tag)) return ITALICS;
  // Editors scatter comments and spans, which nobody sees.
  return /^<(?:!|\/span|span(?![^>]*style))/i.test(tag) ? '' : FORMATTING;
}

/** An open string runs to the end, where a quote of the wrong kind may stand, unless a pipe follows. */
function closeString(expression: string): string[] {
  const quote = findOpenQuote(expression);
  const isLast = quote && !expression.split(quote).pop()?.includes('|');
  return isLast ? [expression.replace(/['"’”]?$/, quote)] : [];
}
