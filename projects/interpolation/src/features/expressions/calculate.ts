import { GetterBuilder } from '../../compile/getter-builder';
import { withinOutputLimit } from '../../errors/limits';
import { RenderError, msg } from '../../errors/message';
import { ClassifiedValue, classifyValue, describeValue } from '../../kinds/classify-value';
import { Duration, assertMilliseconds } from '../../kinds/dates/duration';
import { DAY } from '../../kinds/dates/time-zone';
import { rejectValue, toCalculated } from '../../kinds/operations';
import { printClassified } from '../../kinds/plain-values';
import { Getter, Scope } from '../../render/scope';
import {
  DEFAULT_TRACER,
  ExpectedType,
  LITERAL,
  Origin,
  TracedValue,
  toMissingPaths,
  toTraced,
} from '../../render/tracing';
import { AST, Binary, Unary, getLiteral, skipParentheses } from '../../syntax/ast';
import { isEmptyText } from '../../values/spaces';
import { getQuotedTexts, isAddable } from './literals';
import { createOperandBuilder } from './operands';

interface Operand {
  readonly classified: ClassifiedValue;
  readonly origin: Origin;
}

/** One run of a whole calculation. */
interface Evaluation {
  readonly scope: Scope;
  /** Whether the result is used for a decision and not printed. Then a bad operand is an error. */
  readonly isTested: boolean;
  /** Whether the result may be used as a date, as in `end - 1 | date`. */
  readonly acceptsDate: boolean;
  /** Collects the paths of the operands that were missing. */
  readonly missingPaths: (string | undefined)[];
}

/** An operand, or an operator with its operands. */
interface Term {
  /** Whether it is written as a number, a calculation, or a sum with one of them: `count + 1`. */
  readonly isNumeric: boolean;
  /** Whether it is quoted text that has to be joined, or is joined to such text. */
  readonly isQuoted?: boolean;
  evaluate(evaluation: Evaluation): Operand;
}

/** A double holds 15 decimal digits exactly. Any further digits are rounding errors. */
const EXACT_DIGITS = 15;
/** A number with more decimals than this is not an amount, but a fraction such as a third. */
const MAX_DECIMALS = 10;

/** The arithmetic operators. They also work on two bigints. */
export const CALCULATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/** Builds `+ - * / %` and unary `+` and `-`. Only the last step is rounded, so `10 / 3 * 3` is 10. */
export function buildCalculation(node: AST, builder: GetterBuilder): Getter | undefined {
  const term = buildOperator(node, builder);
  if (!term) return undefined;
  const { expected } = builder;
  const isTested = !!expected?.isTested;
  const acceptsDate = !!expected && ['date', 'time', 'order', 'raw'].includes(expected.type);
  return (outer) => {
    // `+` treats the author's own empty text differently from a missing value, so a calculation
    // always needs the origins of its operands.
    const scope = outer.tracer ? outer : { ...outer, tracer: DEFAULT_TRACER };
    const evaluation: Evaluation = { scope, isTested, acceptsDate, missingPaths: [] };
    const {
      classified: { value },
      origin,
    } = term.evaluate(evaluation);
    const result =
      value instanceof Duration ? convertDuration(value, expected) : roundFloatError(value);
    return outer.tracer ? new TracedValue(result, origin, evaluation.missingPaths) : result;
  };
}

/** `due - today` stays a `Duration` for comparisons and number pipes, which validate it. */
function convertDuration(
  duration: Duration,
  expected: ExpectedType | undefined,
): Duration | number {
  if (!expected || expected.type === 'text') return duration.toPrinted();
  const checksDuration = ['number', 'order', 'equality', 'value'].includes(expected.type);
  return checksDuration ? duration : duration.milliseconds;
}

/** `sumAddsQuoted` is set inside a sum. It says whether a text such as `'4.99'` is added. */
function buildOperator(
  node: AST,
  builder: GetterBuilder,
  sumAddsQuoted?: boolean,
): Term | undefined {
  // `Unary` extends `Binary`, so it has to come first.
  if (node instanceof Unary) {
    const operand = buildTerm(node.expr, createOperandBuilder('number', builder));
    const factor: Operand = {
      classified: classifyValue(node.operator === '-' ? -1n : 1n),
      origin: LITERAL,
    };
    return {
      isNumeric: true,
      evaluate: (evaluation) => calculate('*', operand.evaluate(evaluation), factor, evaluation),
    };
  }
  if (!(node instanceof Binary && Object.hasOwn(CALCULATIONS, node.operation))) return undefined;
  const { operation } = node;
  const expectsNumber = builder.expected?.type === 'number' || builder.expected?.type === 'order';
  const operandBuilder = createOperandBuilder(
    operation !== '+' || expectsNumber ? 'number' : 'text',
    builder,
  );
  // `total + '4.99' | currency` adds, but `'20' + year + '-01-01' < due` joins all its operands.
  const addsQuoted =
    operation === '+'
      ? (sumAddsQuoted ?? (expectsNumber && getQuotedTexts(node).every(isAddable)))
      : undefined;
  const [left, right] = [
    buildTerm(node.left, operandBuilder, addsQuoted),
    buildTerm(node.right, operandBuilder, addsQuoted),
  ];
  const isQuoted = operation === '+' && !addsQuoted && (left.isQuoted || right.isQuoted);
  const isNumeric = !isQuoted && (operation !== '+' || left.isNumeric || right.isNumeric);
  return {
    isNumeric,
    isQuoted,
    evaluate(evaluation) {
      const [a, b] = [left.evaluate(evaluation), right.evaluate(evaluation)];
      if (operation !== '+') return calculate(operation, a, b, evaluation);
      if (!isQuoted) return add(a, b, isNumeric || expectsNumber, evaluation);
      // A quoted day plus a number, as in `'2025-03-05' + 14`, is not meant to be joined.
      if (!right.isQuoted && a.classified.kind === 'date') rejectDatePlusNumber(a, b);
      return join(a, b, evaluation);
    },
  };
}

function buildTerm(node: AST, builder: GetterBuilder, sumAddsQuoted?: boolean): Term {
  const inner = skipParentheses(node);
  const operator = buildOperator(inner, builder, sumAddsQuoted);
  if (operator) return operator;
  const get = builder.build(node);
  return {
    isNumeric: typeof getLiteral(inner)?.value === 'number',
    isQuoted: getQuotedTexts(inner).length > 0,
    evaluate(evaluation) {
      const { value, origin, missingPaths } = toTraced(get(evaluation.scope));
      for (const path of missingPaths) evaluation.missingPaths.push(path);
      return { classified: classifyValue(value), origin };
    },
  };
}

function add(left: Operand, right: Operand, isSum: boolean, evaluation: Evaluation): Operand {
  rejectDatePlusNumber(left, right);
  const adds = canBeAdded(left, isSum) && canBeAdded(right, isSum);
  return adds ? calculate('+', left, right, evaluation) : join(left, right, evaluation);
}

function rejectDatePlusNumber(left: Operand, right: Operand): void {
  const kinds = [left.classified.kind, right.classified.kind];
  if (kinds.includes('date') && kinds.includes('number')) {
    const [a, b] = [left.classified, right.classified].map(describeValue);
    throw new RenderError(
      msg`There is no sum of ${a} and ${b}. For a later day, write date | addDays:14.`,
    );
  }
}

/**
 * Whether `+` can add an operand. A numeric string may be an id or a postcode, so it is
 * added only if the expression is clearly arithmetic, as in `x + 1`.
 */
function canBeAdded({ classified: { kind, text }, origin }: Operand, isSum: boolean): boolean {
  if (kind === 'number') return text === undefined || isSum;
  if (kind === 'missing') return text === undefined || (isSum && origin !== LITERAL);
  return kind === 'boolean' && text === undefined;
}

function join(left: Operand, right: Operand, evaluation: Evaluation): Operand {
  const [start, end] = [left, right].map(({ classified, origin }) => {
    if (classified.kind === 'unreadable' && evaluation.isTested)
      rejectValue(classified, (given) => msg`"+" cannot join ${given}.`);
    const value =
      classified.value instanceof Duration ? classified.value.toPrinted() : classified.value;
    const rounded = {
      ...classified,
      value: typeof origin === 'string' ? value : roundFloatError(value),
    };
    const text = printClassified(rounded as ClassifiedValue, evaluation.scope.options);
    if (isEmptyText(text)) evaluation.missingPaths.push(...toMissingPaths(origin));
    return text;
  });
  const text = withinOutputLimit(start + end, evaluation.scope.options.config.limits);
  const origin = left.origin === LITERAL && right.origin === LITERAL ? LITERAL : undefined;
  return { classified: { kind: 'text', value: text, text }, origin };
}

function calculate(
  operator: string,
  left: Operand,
  right: Operand,
  evaluation: Evaluation,
): Operand {
  const operate = CALCULATIONS[operator];
  const [one, other] = [left.classified.value, right.classified.value];
  if (typeof one === 'bigint' && typeof other === 'bigint' && operator !== '/' && other) {
    return toResultOperand(operate(one as never, other as never));
  }
  const [a, b] = [left, right].map((operand) =>
    toNumberOrReportMissing(operator, withoutFalseAmount(operator, operand), evaluation),
  );
  // A division by zero has no result that a customer should read.
  if (operator === '/' && b === 0) return toResultOperand(NaN);
  if (operator === '*' || operator === '/') return toResultOperand(operate(a, b));
  const result = toDecimalsOf(operate(a, b), a, b);
  return toResultOperand(
    operator === '%' ? result : checkTimes(result, left.classified, right.classified, evaluation),
  );
}

/** Some back ends send `false` for an empty amount. In a division, it counts as missing. */
function withoutFalseAmount(operator: string, operand: Operand): Operand {
  const { classified, origin } = operand;
  const isFalse = classified.kind === 'boolean' && !classified.isTrue && typeof origin === 'string';
  const isDivision = operator === '/' || operator === '%';
  return isFalse && isDivision ? { classified: classifyValue(undefined), origin } : operand;
}

/** Checks the numbers in a sum or difference with a date. Two dates give a `Duration`. */
function checkTimes(
  result: number,
  left: ClassifiedValue,
  right: ClassifiedValue,
  { acceptsDate }: Evaluation,
): number | Duration {
  if (left.kind === 'date' && right.kind === 'date') {
    return new Duration(result, [left, right].filter(isDay).length);
  }
  if (isTime(left) && isTime(right)) return result;
  // A millisecond before a day is on the day before, so `end - 1` may mean either unit.
  const isDayBefore = acceptsDate && isDay(left) && right.kind === 'number' && right.number === 1;
  if (isTime(left) && right.kind === 'number' && !isDayBefore) assertMilliseconds(right.number);
  // In `number - date`, the number must be a timestamp, so `2025 - born` is an error.
  if (isTime(right) && left.kind === 'number') {
    assertMilliseconds(left.number, right.kind === 'date' ? DAY : undefined);
  }
  return result;
}

function isDay(classified: ClassifiedValue): boolean {
  return classified.kind === 'date' && classified.date.form === 'day';
}

function isTime({ kind, value }: ClassifiedValue): boolean {
  return kind === 'date' || value instanceof Duration;
}

function toNumberOrReportMissing(
  operator: string,
  { classified, origin }: Operand,
  evaluation: Evaluation,
): number {
  // Joined text may spell a number, as in `(euros + '.' + cents) * 2`.
  const parsed = classified.kind === 'text' ? classifyValue(classified.text) : classified;
  const number = toCalculated(parsed, evaluation.scope.options);
  // In printed text, a bad operand shows as a missing value. In a condition, nobody would see it.
  if (number === undefined && evaluation.isTested)
    rejectValue(classified, (given) => msg`"${operator}" cannot take ${given}.`);
  if (number === undefined || Number.isNaN(number))
    evaluation.missingPaths.push(...toMissingPaths(origin));
  return number ?? NaN;
}

function toResultOperand(number: number | Duration): Operand {
  return { classified: classifyValue(number), origin: undefined };
}

/** Removes the rounding errors of binary numbers: `1.1 * 3` gives 3.3, not 3.3000000000000003. */
function roundFloatError(value: unknown): unknown {
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return isFraction ? +value.toPrecision(EXACT_DIGITS) : value;
}

/**
 * Rounds a sum, difference or remainder to as many decimals as its operands have. Rounding to 15
 * digits is not enough here: `100.1 - 100` is already wrong in its thirteenth.
 */
function toDecimalsOf(result: number, left: number, right: number): number {
  const decimals = Math.max(countDecimals(left), countDecimals(right));
  return decimals && decimals <= MAX_DECIMALS ? +result.toFixed(decimals) : result;
}

function countDecimals(number: number): number {
  if (Number.isInteger(number)) return 0;
  const text = String(roundFloatError(number));
  return text.includes('e') ? Infinity : (text.split('.')[1]?.length ?? 0);
}
