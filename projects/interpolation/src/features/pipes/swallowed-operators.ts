// A pipe's argument reaches up to the next `|`. So in `cents | default:0 / 100`, the default is
// `0 / 100`, and `cents` is never divided.

import { CheckRule } from '../../compile/feature-api';
import { Parameter, RegisteredPipe, findPipe } from '../../compile/registered-pipe';
import { warn } from '../../errors/diagnostic';
import { Message, RenderError, getReason, msg } from '../../errors/message';
import { classifyValue } from '../../kinds/classify-value';
import { Getter } from '../../render/scope';
import { AST, Binary, BindingPipe, Conditional, Unary, getLiteral } from '../../syntax/ast';
import { getQuotedTexts } from '../expressions/literals';

const adviceOnBrackets = (): Message =>
  msg`What follows the pipe's ":" is all one argument. Add brackets, as in (n | default:0) > 1.`;
const ARITHMETIC = ['+', '-', '*', '/', '%'];
const LOGICAL = ['&&', '||', '??'];

/** Warns of an operator in a pipe's argument that was meant for the pipe's result. */
export const swallowedOperatorRule: CheckRule = {
  astNode(node, { config }) {
    const pipe = findPipe(node, config);
    if (!(node instanceof BindingPipe && pipe && swallowsOperator(node, pipe))) return undefined;
    return warn(
      pipe.input === 'any' && node.args.some(isArithmetic)
        ? msg`${adviceOnBrackets()} If you mean to calculate the default, write default:(0.1 * total).`
        : adviceOnBrackets(),
    );
  },
};

/** Whether an argument of a pipe has an operator that was meant for the pipe's result. */
export function swallowsOperator({ args }: BindingPipe, pipe: RegisteredPipe): boolean {
  return args.some((argument: AST, index) => {
    if (!getFirstOperand(argument)) return false;
    return (
      startsWithWholeArgument(argument, pipe) ||
      (!!pipe.input && !fits(argument, pipe.parameters?.[index]))
    );
  });
}

/** Wraps the getter of such a pipe, so that its errors also say to add brackets. */
export function adviseBrackets(get: Getter): Getter {
  return (scope) => {
    try {
      return get(scope);
    } catch (cause) {
      throw cause instanceof Error
        ? new RenderError(msg`${getReason(cause)} ${adviceOnBrackets()}`, { cause })
        : cause;
    }
  };
}

/** Returns `a` for `a + b` and for `a ? b : c`. Brackets end the search, since they are deliberate. */
function getFirstOperand(node: AST): AST | undefined {
  if (node instanceof Conditional) return node.condition;
  // `Unary` extends `Binary`.
  return node instanceof Binary && !(node instanceof Unary) ? node.left : undefined;
}

function isArithmetic(node: AST): node is Binary {
  return node instanceof Binary && ARITHMETIC.includes(node.operation);
}

/** Whether an argument starts with a literal that is complete by itself, like the 0 of `0 > 1`. */
function startsWithWholeArgument(argument: AST, pipe: RegisteredPipe): boolean {
  const first = getFirstOperand(argument) as AST;
  if (getFirstOperand(first)) return startsWithWholeArgument(first, pipe);
  const literal = getLiteral(first);
  if (!literal) return false;
  if (!isArithmetic(argument)) return true;
  const { kind, text } = classifyValue(literal.value);
  // Nobody joins two fixed texts to make one argument, as in `currency:'EUR' + ' net'`.
  if (text !== undefined && getLiteral(argument.right)) return true;
  // `addDays:7 * weeks` calculates its argument, and `default:'Dear ' + name` joins its text.
  return pipe.input === 'any' && kind !== 'text';
}

/** Whether the result of an operator can be the argument of one of the library's pipes. */
function fits(argument: AST, parameter: Parameter | undefined): boolean {
  const takes = parameter?.takes;
  if (argument instanceof Conditional) {
    return [argument.trueExp, argument.falseExp].every((branch) => fits(branch, parameter));
  }
  const literal = getLiteral(argument);
  if (literal) {
    const { kind } = classifyValue(literal.value);
    return (takes !== 'date' && takes !== 'number') || kind === takes || kind === 'missing';
  }
  if (!getFirstOperand(argument)) return true;
  const { operation, left, right } = argument as Binary;
  if (LOGICAL.includes(operation)) return fits(left, parameter) && fits(right, parameter);
  // A comparison never fits. Arithmetic does, but a date needs quoted text: `year + '-12-31'`.
  return (
    ARITHMETIC.includes(operation) && (takes !== 'date' || getQuotedTexts(argument).length > 0)
  );
}
