import { GetterBuilder } from '../../compile/getter-builder';
import { RegisteredPipe } from '../../compile/registered-pipe';
import { withinOutputLimit } from '../../errors/limits';
import { isMissing } from '../../kinds/classify-value';
import { printClassified, toPlainValue, toPrintable } from '../../kinds/plain-values';
import { Markup } from '../../render/format-value';
import { Getter, Scope } from '../../render/scope';
import {
  LITERAL,
  TracedValue,
  Tracer,
  replaceValue,
  toMissingPaths,
  toTraced,
  valueOf,
} from '../../render/tracing';
import {
  AST,
  BindingPipe,
  getLiteral,
  getLiteralArguments,
  isPlainPath,
  splitNamedReads,
} from '../../syntax/ast';
import { isEmptyText } from '../../values/spaces';
import { buildLiteral } from '../expressions/literals';
import { buildOperandPath, createOperandBuilder, withFallback } from '../expressions/operands';
import { classifyInput } from './library-pipe';
import { unknownPipe } from './pipe-typos';
import { adviseBrackets, swallowsOperator } from './swallowed-operators';

/** The grammar of `withPipes`: `path | name : argument`, where an argument may also be a literal. */
export function pipeExtension(node: AST, builder: GetterBuilder): Getter | undefined {
  if (node instanceof BindingPipe) return buildPipe(node, builder);
  return isPlainPath(node) ? buildOperandPath(splitNamedReads(node).names, builder) : undefined;
}

function buildPipe(node: BindingPipe, builder: GetterBuilder): Getter {
  const { name } = node;
  const { pipes } = builder.config;
  const pipe = pipes.get(name);

  const getInput = markupAsText(builderForInput(node, pipe, builder).build(node.exp));
  const getArguments: Getter[] = [];
  for (const [position, argument] of node.args.entries()) {
    const typedBuilder = builderFor(pipe?.parameters?.[position]?.takes, builder);
    const wrap = pipe?.wrapArgument?.(argument);
    const argumentBuilder = wrap ? typedBuilder.wrapping(wrap) : typedBuilder;
    // An argument may be a literal even without `withExpressions`.
    getArguments.push(markupAsText(argumentBuilder.build(argument, buildLiteral)));
  }
  if (!pipe) throw unknownPipe(name, pipes);

  const apply =
    pipe.input === 'any'
      ? applyDefault(getInput, getArguments)
      : applyPipe(pipe, getInput, getArguments);
  const get = pipe.input && swallowsOperator(node, pipe) ? adviseBrackets(apply) : apply;
  if (isUsedInternally(builder)) return get;
  // Formatters and the app's own pipes do not know the library's types for dates and amounts.
  const convert = builder.expected ? toPlainValue : toPrintable;
  return (scope) => {
    const result = get(scope);
    return replaceValue(result, convert(valueOf(result), scope.options));
  };
}

/** Whether the pipe's result goes to an operator or to another of the library's pipes. */
function isUsedInternally({ expected }: GetterBuilder): boolean {
  return !!expected && expected.type !== 'raw';
}

function builderForInput(
  node: BindingPipe,
  pipe: RegisteredPipe | undefined,
  outer: GetterBuilder,
): GetterBuilder {
  const builder = builderFor(showsTime(node, pipe, outer) ? 'time' : pipe?.input, outer);
  const { expected } = builder;
  // `default` passes its input on, so the input is used by whatever uses the result.
  if (!expected || !pipe?.input || pipe.input === 'any') return builder;
  const literals = node.args.every(getLiteral) ? getLiteralArguments(node) : undefined;
  return builder.withExpectedType({ ...expected, usedBy: { pipe, literals } });
}

function builderFor(type: RegisteredPipe['input'] | 'time', builder: GetterBuilder): GetterBuilder {
  if (type !== 'any') return createOperandBuilder(type ?? 'raw', builder);
  // In `a | default:0 | currency`, `a` has to be a number, because `default` passes it on.
  return isUsedInternally(builder) ? builder : createOperandBuilder('text', builder);
}

/** Whether the time of a pipe's input is shown, by this pipe or by a later one. */
function showsTime(
  node: BindingPipe,
  pipe: RegisteredPipe | undefined,
  { expected }: GetterBuilder,
): boolean {
  if (pipe?.input !== 'date') return false;
  return expected?.type === 'time' || !!pipe.showsTime?.(...getLiteralArguments(node));
}

/** A pipe gets the plain text of a value that is markup. */
function markupAsText(get: Getter): Getter {
  return (scope) => {
    const result = get(scope);
    const value = valueOf(result);
    return value instanceof Markup ? replaceValue(result, String(value)) : result;
  };
}

function applyDefault(getInput: Getter, [getFallback]: Getter[]): Getter {
  return getFallback ? withFallback(getInput, getFallback, printsSomething, true) : getInput;
}

function printsSomething(result: unknown, { options }: Scope): boolean {
  return !isEmptyText(printClassified(classifyInput(valueOf(result)), options));
}

function applyPipe(pipe: RegisteredPipe, getInput: Getter, getArguments: Getter[]): Getter {
  const ownPipe = pipe.forPlaceholder?.() ?? pipe;
  return (scope) => {
    const { options, tracer } = scope;
    const input = getInput(scope);
    const args =
      pipe.evaluateArguments?.(scope, valueOf(input), getArguments) ??
      getArguments.map((get) => get(scope));
    const result = ownPipe.transform(
      options,
      valueOf(input),
      ...(tracer ? args.map(valueOf) : args),
    );
    if (typeof result === 'string') withinOutputLimit(result, options.config.limits);
    return tracer ? tracePipe(pipe, toTraced(input), args.map(toTraced), result, tracer) : result;
  };
}

/** Works out which missing paths, of the input and the arguments, affected the result of a pipe. */
function tracePipe(
  pipe: RegisteredPipe,
  input: TracedValue,
  args: readonly TracedValue[],
  result: unknown,
  tracer: Tracer,
): TracedValue {
  const argumentPaths = args.flatMap(({ value, origin, missingPaths }, position) => {
    const isMissingArgument = pipe.parameters?.[position]?.affectsResult && isMissing(value);
    if (!isMissingArgument) return missingPaths;
    const paths = [...missingPaths, ...toMissingPaths(origin)];
    tracer.onMissingArgument?.(paths);
    return paths;
  });
  // The author chose an empty text, as in `count | plural:'':'s'`.
  const isEmptyOnPurpose =
    result === '' && args.some(({ value, origin }) => value === '' && origin === LITERAL);
  const hasResult = isEmptyOnPurpose || !isMissing(result);
  const hasInput = !isMissing(input.value);

  let inputPaths = input.missingPaths;
  if (hasResult && !hasInput) {
    // The pipe has put something in the place of the missing value.
    inputPaths = [];
  } else if (!hasResult && !(hasInput && argumentPaths.length)) {
    // Unless a missing argument explains why there is no result, the input is the cause.
    inputPaths = [...inputPaths, ...toMissingPaths(input.origin)];
  }
  const origin = isEmptyOnPurpose || input.origin === LITERAL ? LITERAL : undefined;
  return new TracedValue(result, origin, [...inputPaths, ...argumentPaths]);
}
