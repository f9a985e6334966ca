// `check` has no real values, but it may know the type of a variable. So it creates a sample value
// of that type, and tries the real operations on it. That way it cannot disagree with rendering.

import { PipeConfig, RegisteredPipe, findPipe } from '../compile/registered-pipe';
import { classifyValue, isMissing } from '../kinds/classify-value';
import { Duration } from '../kinds/dates/duration';
import { findDescription } from '../names/find-description';
import { LocalScope, toContextPath } from '../names/local-scope';
import { getPathOfNode } from '../names/path';
import { SnippetVariable } from '../names/snippet-variable';
import { Variables } from '../names/variables';
import {
  AST,
  BindingPipe,
  getLiteral,
  getLiteralArguments,
  getOperands,
  skipParentheses,
} from '../syntax/ast';
import { CallOptions } from '../values/call-options';

/** What is needed to find the description of a path in an expression. */
export interface SampleContext {
  readonly variables: Variables | undefined;
  readonly locals: LocalScope | undefined;
  readonly config: PipeConfig;
  readonly options: CallOptions;
}

/** The number is 0 because every operation takes it: as an amount, as days and as milliseconds. */
const SAMPLES = {
  text: 'text',
  number: 0,
  boolean: true,
  date: /* @__PURE__ */ new Date('2025-03-05T12:00:00Z'),
  list: ['one', 'two'],
  any: 'text',
};

/** Returns the description of the variable that a node reads, if the node is a path. */
export function findVariableForNode(
  node: AST,
  { variables, locals }: SampleContext,
): SnippetVariable | undefined {
  const path = variables && getPathOfNode(node);
  return findDescription(variables, path && toContextPath(path, locals));
}

/** Returns a sample value of the node's type, or `undefined` if no description gives that type. */
export function getSample(wrapped: AST, context: SampleContext): unknown {
  if (!context.variables) return undefined;
  const node = skipParentheses(wrapped);
  if (node instanceof BindingPipe) return getSampleOfPipe(node, context);

  const operands = getOperands(node, '-', '*', '/', '%').map((each) => getSample(each, context));
  if (operands.some((sample) => sample !== undefined)) {
    const areDates = operands.every((sample) => classifyValue(sample).kind === 'date');
    return areDates ? new Duration(0, 0) : SAMPLES.number;
  }
  const { type, values } = findVariableForNode(node, context) ?? {};
  // A text whose values are '10' and '20' can be used as a number.
  if (type === 'text' && values)
    return String(values.find((value) => value !== '') ?? SAMPLES.text);
  return type && SAMPLES[type];
}

function getSampleOfPipe(node: BindingPipe, context: SampleContext): unknown {
  // `check` never runs an app's own pipe.
  const pipe = findPipe(node, context.config);
  const input = pipe?.input && getSample(node.exp, context);
  if (!pipe || input === undefined) return undefined;
  if (pipe.takesChoices) {
    return getLiteralArguments(node).find((choice) => !isMissing(choice)) ?? input;
  }
  // A format that comes from the context could turn the input into any kind of value.
  const hasUnknownText = node.args.some(
    (argument, index) => !getLiteral(argument) && !pipe.parameters?.[index]?.takes,
  );
  if (hasUnknownText) return undefined;
  return tryPipe(pipe, [input, ...getAcceptedOperands(node, pipe).slice(1)], context)?.result;
}

/** Returns an input and arguments that one of the library's pipes takes. Literals are kept. */
export function getAcceptedOperands(node: BindingPipe, pipe: RegisteredPipe): unknown[] {
  const values = getLiteralArguments(node).map((literal, index) => {
    const type = pipe.parameters?.[index]?.takes;
    return literal ?? (type && SAMPLES[type]);
  });
  return [pipe.input && SAMPLES[pipe.input], ...values];
}

/** Runs a pipe on its input and arguments. Returns `undefined` if it rejects them. */
export function tryPipe(
  pipe: RegisteredPipe,
  [input, ...args]: readonly unknown[],
  { options }: SampleContext,
): { result: unknown } | undefined {
  return attempt(() => pipe.transform(options, input, ...args));
}

/** Returns the result of an operation, or `undefined` if it throws. */
export function attempt(operation: () => unknown): { result: unknown } | undefined {
  try {
    return { result: operation() };
  } catch {
    return undefined;
  }
}
