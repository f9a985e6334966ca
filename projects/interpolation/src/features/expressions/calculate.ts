import { buildGetter } from '../../compile/build-getter';
import { Walk } from '../../compile/interpolation-config';
import { withinOutputLimit } from '../../errors/limits';
import { AST, Binary, Conditional, Unary } from '../../syntax/ast';
import { AUTHOR, Getter, Origin, Scope } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { Use } from '../../values/use';
import { Duration, assertMilliseconds } from '../kinds/dates/duration';
import { DAY } from '../kinds/dates/time-zone';
import { printReading } from '../kinds/leave-kinds';
import { refuse, toCalculated } from '../kinds/operations';
import { Reading, nameKind, readKind } from '../kinds/read-kind';
import { readLiteral } from './build-literal';
import { unwrapNode } from './build-read';
import { goingTo } from './going-to';
import { toDecimalsOf, withoutNoise } from './rounding';

interface Operand {
  readonly reading: Reading;
  readonly origin: Origin;
}

interface Step {
  /** Whether it is written as a number, a calculation, or a sum with one of them: `count + 1`. */
  readonly isNumeric: boolean;
  /** Whether it is text that the author wrote in quotes, or is joined to such text. */
  readonly isQuoted?: boolean;
  run(scope: Scope): Operand;
}

/** They are typed for numbers, and work on two bigints too. */
export const CALCULATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/** Builds `+ - * / %` and the signs. Only the last step is rounded, so `10 / 3 * 3` is 10. */
export function buildCalculation(node: AST, walk: Walk): Getter | undefined {
  const step = buildStep(node, walk);
  if (!step) return undefined;
  return (scope) => {
    const { reading, origin } = step.run(scope);
    scope.origin = origin;
    const { value } = reading;
    return value instanceof Duration ? passOn(value, walk.use) : withoutNoise(value);
  };
}

/** Comparisons and the pipes for numbers check a duration themselves. The rest get milliseconds. */
function passOn(duration: Duration, use: Use | undefined): Duration | number {
  if (!use || use.as === 'text') return duration.toPrinted();
  const checksDuration = ['number', 'order', 'equality', 'value'].includes(use.as);
  return checksDuration ? duration : duration.milliseconds;
}

function buildStep(node: AST, walk: Walk): Step | undefined {
  const isTested = !!walk.use?.isTested;
  // `Unary` extends `Binary`, so it has to come first.
  if (node instanceof Unary) {
    const step = buildOperand(node.expr, goingTo('number', walk));
    const factor = { reading: readKind(node.operator === '-' ? -1n : 1n), origin: AUTHOR };
    return {
      isNumeric: true,
      run: (scope) => calculate('*', step.run(scope), factor, scope, isTested),
    };
  }
  if (!(node instanceof Binary && Object.hasOwn(CALCULATIONS, node.operation))) return undefined;
  const { operation } = node;
  const wantsNumber = walk.use?.as === 'number' || walk.use?.as === 'order';
  const inside = goingTo(operation !== '+' || wantsNumber ? 'number' : 'text', walk);
  const [left, right] = [buildOperand(node.left, inside), buildOperand(node.right, inside)];
  if (operation === '+' && (left.isQuoted || right.isQuoted)) {
    const run = (scope: Scope): Operand => {
      const [a, b] = [left.run(scope), right.run(scope)];
      // A quoted day plus a number, as in `'2025-03-05' + 14`, is not meant to be joined.
      if (!right.isQuoted && a.reading.kind === 'date') refuseDatePlusNumber(a, b);
      return join(a, b, scope, isTested);
    };
    return { isNumeric: false, isQuoted: true, run };
  }
  const isNumeric = operation !== '+' || left.isNumeric || right.isNumeric;
  const run = (scope: Scope): Operand =>
    operation === '+'
      ? add(left.run(scope), right.run(scope), isNumeric || wantsNumber, scope, isTested)
      : calculate(operation, left.run(scope), right.run(scope), scope, isTested);
  return { isNumeric, run };
}

function buildOperand(node: AST, walk: Walk): Step {
  const inner = unwrapNode(node);
  const step = buildStep(inner, walk);
  if (step) return step;
  const get = buildGetter(node, walk);
  return {
    isNumeric: typeof readLiteral(inner)?.value === 'number',
    isQuoted: isQuoted(inner),
    run: (scope) => ({ reading: readKind(get(scope)), origin: scope.origin }),
  };
}

/** Whether a node always gives quoted text, as `'0'` and `n < 10 ? '0' : ''` do. */
function isQuoted(wrapped: AST): boolean {
  const node = unwrapNode(wrapped);
  if (node instanceof Conditional) return isQuoted(node.trueExp) && isQuoted(node.falseExp);
  if (node instanceof Binary && node.operation === '+') {
    return isQuoted(node.left) || isQuoted(node.right);
  }
  return typeof readLiteral(node)?.value === 'string';
}

function add(
  left: Operand,
  right: Operand,
  isSum: boolean,
  scope: Scope,
  isTested: boolean,
): Operand {
  refuseDatePlusNumber(left, right);
  const adds = isTerm(left, isSum) && isTerm(right, isSum);
  return adds ? calculate('+', left, right, scope, isTested) : join(left, right, scope, isTested);
}

function refuseDatePlusNumber(left: Operand, right: Operand): void {
  const kinds = [left.reading.kind, right.reading.kind];
  if (kinds.includes('date') && kinds.includes('number')) {
    const [a, b] = [left.reading, right.reading].map(nameKind);
    throw new Error(`There is no sum of ${a} and ${b}. For a later day, write date | addDays:14.`);
  }
}

/** Whether `+` can add it. What is spelt as text may be a code, so it adds only in a clear sum. */
function isTerm({ reading: { kind, text }, origin }: Operand, isSum: boolean): boolean {
  if (kind === 'number') return text === undefined || isSum;
  if (kind === 'missing') return text === undefined || (isSum && origin !== AUTHOR);
  return kind === 'boolean' && text === undefined;
}

function join(left: Operand, right: Operand, scope: Scope, isTested: boolean): Operand {
  const [start, end] = [left, right].map(({ reading, origin }) => {
    if (reading.kind === 'unreadable' && isTested) refuse('"+" cannot join', reading);
    const value = reading.value instanceof Duration ? reading.value.toPrinted() : reading.value;
    const rounded = { ...reading, value: origin ? value : withoutNoise(value) };
    const text = printReading(rounded as Reading, scope.settings);
    if (scope.gaps && isBlank(text)) scope.noteGap(origin);
    return text;
  });
  const text = withinOutputLimit(start + end, scope.settings.limits);
  const origin = left.origin === AUTHOR && right.origin === AUTHOR ? AUTHOR : undefined;
  return { reading: { kind: 'text', value: text, text }, origin };
}

function calculate(
  sign: string,
  left: Operand,
  right: Operand,
  scope: Scope,
  isTested: boolean,
): Operand {
  const operate = CALCULATIONS[sign];
  const [one, other] = [left.reading.value, right.reading.value];
  if (typeof one === 'bigint' && typeof other === 'bigint' && sign !== '/' && other) {
    return workedOut(operate(one as never, other as never));
  }
  const [a, b] = [left, right].map((operand) => needNumber(sign, operand, scope, isTested));
  // A division by zero has no result that a customer should read.
  if (sign === '/' && b === 0) return workedOut(NaN);
  if (sign === '*' || sign === '/') return workedOut(operate(a, b));
  const result = toDecimalsOf(operate(a, b), a, b);
  return workedOut(sign === '%' ? result : checkTimes(result, left.reading, right.reading));
}

/** Checks the numbers in a sum or difference with a date. Two dates give a `Duration`. */
function checkTimes(result: number, left: Reading, right: Reading): number | Duration {
  if (left.kind === 'date' && right.kind === 'date') {
    return new Duration(result, left.date.form === 'day' || right.date.form === 'day');
  }
  if (isTime(left) && isTime(right)) return result;
  if (isTime(left) && right.kind === 'number') assertMilliseconds(right.number);
  // What a date is subtracted from is a point in time, so the 2025 in `2025 - born` is too small.
  if (isTime(right) && left.kind === 'number') {
    assertMilliseconds(left.number, right.kind === 'date' ? DAY : undefined);
  }
  return result;
}

function isTime({ kind, value }: Reading): boolean {
  return kind === 'date' || value instanceof Duration;
}

function needNumber(
  sign: string,
  { reading, origin }: Operand,
  scope: Scope,
  isTested: boolean,
): number {
  // Joined text may spell a number, as in `(euros + '.' + cents) * 2`.
  const spelt = reading.kind === 'text' ? readKind(reading.text) : reading;
  const number = toCalculated(spelt, scope.settings);
  // A gap would announce it, but what is only tested leaves none.
  if (number === undefined && isTested) refuse(`"${sign}" cannot take`, reading);
  if (number === undefined || Number.isNaN(number)) scope.noteGap(origin);
  return number ?? NaN;
}

function workedOut(number: number | Duration): Operand {
  return { reading: readKind(number), origin: undefined };
}
