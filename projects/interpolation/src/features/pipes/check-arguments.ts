import { CheckRule, ExpressionContext } from '../../compile/feature-api';
import { RegisteredPipe, findPipe } from '../../compile/registered-pipe';
import { Diagnostic, warn } from '../../errors/diagnostic';
import { getReason, listWithCommas, msg } from '../../errors/message';
import { AST, BindingPipe, Conditional, getLiteral, skipParentheses } from '../../syntax/ast';
import { ArgumentError } from './library-pipe';

const SAMPLES = { text: 'a', number: 1, date: '2025-01-01', any: 'a' };

/**
 * Runs each of the library's pipes on the arguments that are literals, with a sample for any other
 * input. So `check` reports exactly the errors that rendering would throw.
 */
export const pipeArgumentsRule: CheckRule = {
  astNodeExit(node, context) {
    const pipe = findPipe(node, context.config);
    if (!(node instanceof BindingPipe && pipe?.input)) return undefined;
    const literal = getLiteral(skipParentheses(node.exp))?.value;
    // `oneOf` would reject any sample. So only a case such as `'c' | oneOf:'a':'b'` gets an input.
    const choice = node.args.every(getLiteral) ? literal : undefined;
    const input = pipe.takesChoices ? choice : literal || SAMPLES[pipe.input];
    return [...findExtraArguments(node, pipe), ...tryArguments(node, pipe, input, context)];
  },
};

function findExtraArguments(
  { name, args }: BindingPipe,
  { parameters }: RegisteredPipe,
): Diagnostic[] {
  if (!parameters || args.length <= parameters.length) return [];
  const message = parameters.length
    ? msg`"${name}" takes only: ${listWithCommas(parameters.map((each) => each.name))}. The rest has no effect, so remove it.`
    : msg`"${name}" takes no setting. The rest has no effect, so remove it.`;
  return [warn(message)];
}

/** An argument such as `a ? 'x' : 'y'` has several possible values, and each is tried once. */
function tryArguments(
  { args }: BindingPipe,
  pipe: RegisteredPipe,
  input: unknown,
  { options, expression }: ExpressionContext,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const choices: unknown[][] = args.map(literalsOf);
  const runs = Math.max(1, ...choices.map(({ length }) => length));
  for (let run = 0; run < runs; run++) {
    const literals = choices.map((each) => each[Math.min(run, each.length - 1)]);
    try {
      pipe.transform(options, input, ...literals);
    } catch (error) {
      return [...diagnostics, describe(error, expression.source)];
    }
    const message = pipe.getWarning?.(options, ...literals);
    if (message) diagnostics.push(warn(message));
  }
  return diagnostics;
}

/** The values that an argument can have, as far as they are written in the snippet. */
function literalsOf(wrapped: AST): unknown[] {
  const node = skipParentheses(wrapped);
  if (node instanceof Conditional) return [node.trueExp, node.falseExp].flatMap(literalsOf);
  const literal = getLiteral(node);
  return literal ? [literal.value] : [];
}

function describe(error: unknown, expression: string): Diagnostic {
  const message = msg`${getReason(error)}`;
  const correction = error instanceof ArgumentError ? error.correction : undefined;
  if (!correction) return { code: 'render', message };
  const { typed, meant } = correction;
  const quoted = meant.includes("'") ? `"${meant}"` : `'${meant}'`;
  const at = expression.lastIndexOf(typed);
  const remedy = expression.slice(0, at - 1) + quoted + expression.slice(at + typed.length + 1);
  const isWholeString = at > 0 && /['"‘“„]/.test(expression[at - 1]);
  return {
    code: 'render',
    message,
    fixedExpression: isWholeString ? remedy : undefined,
  };
}
