import { ExpressionCompiler } from '../compile/expression-compiler';
import { Snippet } from '../compile/read-snippet';
import { Diagnostic, DiagnosticError, diagnosticAt } from '../errors/diagnostic';
import { Placeholder, respell } from '../syntax/placeholder';
import { trimSpace } from '../values/spaces';
import { findRefusedPipe } from './find-refused-pipe';
import { suggestRepair } from './suggest-repair';
import { Variables } from './variables';

/** One error for each placeholder that has any, with a suggestion where the remedy is clear. */
export function findErrors(snippet: Snippet, variables?: Variables): Diagnostic[] {
  const errors: Diagnostic[] = [];
  // Inside Handlebars' blocks, `this` is an item, and removing it would read another variable.
  const isThisTheContext = !/#(?:each|with)\b/.test(snippet.text);
  snippet.layout.placeholders.forEach((placeholder, index) => {
    const expression = snippet.expressions[index];
    if (expression instanceof DiagnosticError) {
      errors.push(describeRefusal(snippet, placeholder, expression, variables, isThisTheContext));
    } else if (placeholder.unsafe) {
      const message = `A value is not safe ${placeholder.unsafe}. Move the placeholder into ordinary text or a link.`;
      errors.push(diagnosticAt(placeholder, { code: 'unsafe-position', message }));
    }
  });
  return errors;
}

function describeRefusal(
  { text, compiler }: Snippet,
  placeholder: Placeholder,
  refusal: DiagnosticError,
  variables: Variables | undefined,
  isThisTheContext: boolean,
): Diagnostic {
  if (refusal.code === 'limit' || refusal.suggestion) {
    return diagnosticAt(placeholder, refusal, refusal.suggestion);
  }
  const { delimiters } = compiler.config;
  const { start, end, inner } = placeholder;
  if (refusal.code === 'syntax' && inner.includes(delimiters[0])) {
    return describeRunOn(placeholder, compiler);
  }
  const hasTripleBraces = inner[0] === '{' && text.slice(start, end + 1) === `{{${inner}}}}`;
  if (hasTripleBraces && compiler.parses(inner.slice(1))) {
    // The third closing brace lies past the placeholder.
    return diagnosticAt({ start, end: end + 1 }, refusal, `{${inner}}}`);
  }
  const refusedPipe = findRefusedPipe(inner, refusal, compiler);
  const repaired = suggestRepair(trimSpace(inner), compiler, variables, isThisTheContext);
  return diagnosticAt(
    placeholder,
    refusedPipe ?? refusal,
    repaired && respell(placeholder, repaired, delimiters),
  );
}

/** In `{{ name }, ticket {{ id }}`, the first placeholder has run into the second. */
function describeRunOn(placeholder: Placeholder, compiler: ExpressionCompiler): Diagnostic {
  const [open, close] = compiler.config.delimiters;
  const message = `This placeholder is not closed before the next one starts. End it with "${close}".`;
  const mended = placeholder.inner.replace(close[0], () => close);
  const [first] = mended.split(close, 1);
  const isClear = !placeholder.markup && !first.includes(open) && compiler.parses(first);
  const suggestion = isClear ? open + mended + close : undefined;
  return diagnosticAt(placeholder, { code: 'syntax', message }, suggestion);
}
