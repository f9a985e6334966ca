import { Walk } from '../../compile/interpolation-config';
import { RegisteredPipe } from '../../compile/registered-pipe';
import { Diagnostic } from '../../errors/diagnostic';
import { AST, BindingPipe, Conditional } from '../../syntax/ast';
import { readLiteral } from '../expressions/build-literal';
import { unwrapNode } from '../expressions/build-read';
import { ArgumentError } from './library-pipe';

const SAMPLES = { text: 'a', number: 1, date: '2025-01-01', any: 'a' };

/**
 * For `check`: runs one of the library's pipes with the input and arguments that are literals, or on a sample.
 * So `check` finds what rendering would refuse, and the two cannot disagree.
 */
export function checkArguments(
  { name, exp, args }: BindingPipe,
  pipe: RegisteredPipe,
  walk: Walk,
): void {
  if (!walk.findings || !pipe.input) return;
  if (pipe.parameters && args.length > pipe.parameters.length) {
    const names = pipe.parameters.map((each) => each.name).join(', ');
    const message = `"${name}" takes ${names ? `only: ${names}` : 'no setting'}. The rest has no effect, so remove it.`;
    walk.findings.push({ code: 'suspicious', message });
  }
  const input = readLiteral(unwrapNode(exp))?.value || SAMPLES[pipe.input];
  const choices: unknown[][] = args.map(literalsOf);
  const runs = Math.max(1, ...choices.map(({ length }) => length));
  for (let run = 0; run < runs; run++) {
    const literals = choices.map((each) => each[Math.min(run, each.length - 1)]);
    try {
      pipe.transform(walk.config, input, ...literals);
    } catch (error) {
      walk.findings.push(describe(error as Error, walk.expression));
      return;
    }
    const message = pipe.doubt?.(walk.config, ...literals);
    if (message) walk.findings.push({ code: 'suspicious', message });
  }
}

/** The values that an argument can have, as far as they are written in the snippet. */
function literalsOf(wrapped: AST): unknown[] {
  const node = unwrapNode(wrapped);
  if (node instanceof Conditional) return [node.trueExp, node.falseExp].flatMap(literalsOf);
  const literal = readLiteral(node);
  return literal ? [literal.value] : [];
}

function describe(error: Error, expression: string): Diagnostic {
  const correction = error instanceof ArgumentError ? error.correction : undefined;
  if (!correction) return { code: 'render', message: error.message };
  const { typed, meant } = correction;
  const quoted = meant.includes("'") ? `"${meant}"` : `'${meant}'`;
  const at = expression.lastIndexOf(typed);
  const remedy = expression.slice(0, at - 1) + quoted + expression.slice(at + typed.length + 1);
  const isWholeString = at > 0 && /['"‘“„]/.test(expression[at - 1]);
  return {
    code: 'render',
    message: error.message,
    fixedExpression: isWholeString ? remedy : undefined,
  };
}
