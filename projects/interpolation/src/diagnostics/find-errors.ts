import type { ExpressionCompiler } from '../build/expression-compiler';
import type { Snippet } from '../build/read-snippet';
import { Placeholder, respell } from '../scan/placeholder';
import { trimSpace } from '../scan/spaces';
import { Problem, problemAt } from './diagnostic';
import { Refusal } from './refusal';
import { suggestRepair } from './suggest-repair';
import { Variables } from './variables';

/** One error for each placeholder that has any, with a suggestion where the remedy is clear. */
export function findErrors(
  { text, layout, expressions }: Snippet,
  compiler: ExpressionCompiler,
  variables?: Variables,
): Problem[] {
  const errors: Problem[] = [];
  layout.placeholders.forEach((placeholder, index) => {
    const expression = expressions[index];
    if (expression instanceof Refusal) {
      errors.push(describeRefusal(text, placeholder, expression, compiler, variables));
    } else if (placeholder.unsafe) {
      const message = `A value is not safe ${placeholder.unsafe}. Move the placeholder into ordinary text or a link.`;
      errors.push(problemAt(placeholder, { code: 'unsafe-position', message }));
    }
  });
  return errors;
}

function describeRefusal(
  text: string,
  placeholder: Placeholder,
  refusal: Refusal,
  compiler: ExpressionCompiler,
  variables: Variables | undefined,
): Problem {
  if (refusal.code === 'limit') return problemAt(placeholder, refusal);
  const { delimiters } = compiler.config;
  const [open, close] = delimiters;
  const expression = trimSpace(placeholder.inner);

  if (refusal.code === 'syntax' && expression.includes(open)) {
    // In `{{ name }, ticket {{ id }}`, the first placeholder has run into the second.
    const message = `This placeholder is not closed before the next one starts. End it with "${close}".`;
    const mended = placeholder.inner.replace(close[0], () => close);
    const isClear =
      !placeholder.markup &&
      mended.indexOf(close) < mended.indexOf(open) &&
      mended.includes(close) &&
      compiler.parses(mended.split(close)[0]);
    const suggestion = isClear ? open + mended + close : undefined;
    return problemAt(placeholder, { code: 'syntax', message }, suggestion);
  }
  const { start, end, inner } = placeholder;
  if (
    text.slice(start, end + 1) === `{{${inner}}}}` &&
    inner[0] === '{' &&
    compiler.parses(inner.slice(1))
  ) {
    // Mustache's triple braces. The third closing one lies past the placeholder.
    return problemAt({ start, end: end + 1 }, refusal, `{${inner}}}`);
  }
  const repaired = suggestRepair(expression, compiler, variables);
  return problemAt(placeholder, refusal, repaired && respell(placeholder, repaired, delimiters));
}
