// Warns of operations that do not fit the `type` of a described variable.

import { CheckRule } from '../compile/feature-api';
import { findPipe } from '../compile/registered-pipe';
import { Diagnostic, warn } from '../errors/diagnostic';
import { Message, msg } from '../errors/message';
import { Kind, classifyValue } from '../kinds/classify-value';
import { DAY } from '../kinds/dates/time-zone';
import { isWord, toCalculated, toOrdered } from '../kinds/operations';
import { getPathOfNode } from '../names/path';
import {
  AST,
  Binary,
  BindingPipe,
  EQUALITY_OPERATORS,
  ORDER_OPERATORS,
  Unary,
  getLiteral,
  getOperands,
  skipParentheses,
} from '../syntax/ast';
import { SampleContext, attempt, getAcceptedOperands, getSample, tryPipe } from './samples';

/** One side of an operator whose value is known: as a literal, or as a sample of its type. */
interface Operand {
  readonly node: AST;
  readonly value: unknown;
  readonly kind: Kind;
  readonly isLiteral: boolean;
}

/** Finds `ticket.title | currency`, `total | date` and `due | addDays:ticket.title`. */
export const pipeTypeRule: CheckRule = {
  astNode(node, context) {
    if (!(node instanceof BindingPipe) || !context.variables) return undefined;
    const { name } = node;
    const pipe = context.config.pipes.get(name);
    if (!pipe?.input || pipe.takesChoices) return undefined;
    const accepted = getAcceptedOperands(node, pipe);

    return [node.exp, ...node.args].flatMap((operand: AST, index) => {
      // An argument such as a format or a currency depends on more than its type.
      const hasType = index === 0 || pipe.parameters?.[index - 1]?.takes;
      const sample = hasType ? getSample(operand, context) : undefined;
      if (sample === undefined) return [];
      const takesDate = (index ? pipe.parameters?.[index - 1]?.takes : pipe.input) === 'date';
      if (takesDate && typeof sample === 'number' && !isCalculated(operand)) {
        return warn(
          msg`${describeName(operand)} is ${describeKind(sample)}, so the pipe "${name}" would count it as milliseconds since 1970. Use a date.`,
        );
      }
      const operands = accepted.map((value, position) => (position === index ? sample : value));
      // If the pipe also fails on values that fit, a literal is wrong, which another rule reports.
      if (tryPipe(pipe, operands, context) || !tryPipe(pipe, accepted, context)) return [];
      return warn(
        msg`${describeName(operand)} is ${describeKind(sample)}, so the pipe "${name}" cannot take it.`,
      );
    });
  },
};

/** A calculation such as `seconds * 1000` is meant to give milliseconds. */
function isCalculated(wrapped: AST): boolean {
  const node = skipParentheses(wrapped);
  return node instanceof BindingPipe ? isCalculated(node.exp) : node instanceof Binary;
}

/** Finds `ticket.title * 2`, `due + 14`, `due > 30` and `total == 'none'`. */
export const operatorTypeRule: CheckRule = {
  astNode(node, context) {
    if (!context.variables) return undefined;
    if (node instanceof Unary) {
      const operand = node.operator === '-' ? toOperand(node.expr, context) : undefined;
      return operand && checkCalculation([operand], context);
    }
    const operandsOf = (...operators: string[]): Operand[] =>
      getOperands(node, ...operators).flatMap((side) => toOperand(side, context) ?? []);
    return (
      checkCalculation(operandsOf('-', '*', '/', '%'), context) ??
      checkSum(operandsOf('+')) ??
      checkDateDifference(operandsOf('-')) ??
      checkDateNumberComparison(operandsOf(...ORDER_OPERATORS, ...EQUALITY_OPERATORS)) ??
      checkOrdering(operandsOf(...ORDER_OPERATORS), context) ??
      checkEquality(operandsOf(...EQUALITY_OPERATORS), context) ??
      checkListEquality(getOperands(node, ...EQUALITY_OPERATORS), context)
    );
  },
};

/** Names the kind of a sample value, as in `a date`. */
export function describeKind(sample: unknown): Message {
  const { kind } = classifyValue(sample);
  if (kind === 'boolean') return msg`true or false`;
  if (kind === 'number') return msg`a number`;
  if (kind === 'date') return msg`a date`;
  return kind === 'list' ? msg`a list` : msg`text`;
}

/** Names an operand at the start of a message, as in `"ticket.createdAt"`. */
export function describeName(wrapped: AST): Message {
  const node = skipParentheses(wrapped);
  if (node instanceof BindingPipe) return msg`The result of "${node.name}"`;
  const path = getPathOfNode(node);
  return path ? msg`"${path}"` : msg`The result of the calculation`;
}

function toOperand(node: AST, context: SampleContext): Operand | undefined {
  const literal = getLiteral(skipParentheses(node));
  const value = literal ? literal.value : getSample(node, context);
  if (value === undefined) return undefined;
  return { node, value, kind: classifyValue(value).kind, isLiteral: !!literal };
}

function checkCalculation(operands: Operand[], { options }: SampleContext): Diagnostic | undefined {
  const wrong = operands.find(
    ({ value, isLiteral }) =>
      !isLiteral && toCalculated(classifyValue(value), options) === undefined,
  );
  return (
    wrong &&
    warn(
      msg`${describeName(wrong.node)} is ${describeKind(wrong.value)}, so it cannot be used in a calculation.`,
    )
  );
}

function checkSum(operands: Operand[]): Diagnostic | undefined {
  const date = findDate(operands);
  if (!date || !operands.some(({ value }) => typeof value === 'number')) return undefined;
  return warn(
    msg`${describeName(date.node)} is ${describeKind(date.value)}, so a number cannot be added to it. For a later day, write date | addDays:14.`,
  );
}

/** A multiple of 1000, such as 86400000, is assumed to mean milliseconds. `7` and `3600` are not. */
function checkDateDifference(operands: Operand[]): Diagnostic | undefined {
  const [date, number] = [findDate(operands), findWrittenNumber(operands)];
  if (!date || number % 1000 === 0) return undefined;
  return warn(
    msg`${describeName(date.node)} is ${describeKind(date.value)}, so ${number} counts as milliseconds. For an earlier day, write date | addDays:-7.`,
  );
}

function checkDateNumberComparison(operands: Operand[]): Diagnostic | undefined {
  const [date, number] = [findDate(operands), findWrittenNumber(operands)];
  if (!date || !number || Math.abs(number) >= DAY) return undefined;
  return warn(
    msg`${describeName(date.node)} is ${describeKind(date.value)}, but ${number} is a number. Write a day or a year in quotes, as in '2025-03-01' or '2025', or count days with daysUntil.`,
  );
}

function checkOrdering(operands: Operand[], { options }: SampleContext): Diagnostic | undefined {
  const typed = operands.find(({ isLiteral }) => !isLiteral);
  // Whether two texts have an order depends on what they say, as with postcodes and versions.
  const areTexts = operands.every(({ value }) => typeof value === 'string');
  if (!typed || operands.length < 2 || areTexts) return undefined;
  if (attempt(() => toOrdered(operands[0].value, operands[1].value, options, true)))
    return undefined;
  return warn(
    msg`${describeName(typed.node)} is ${describeKind(typed.value)}, so it cannot be compared with this value using < or >. Compare two numbers, or two dates such as '2025-03-01'.`,
  );
}

function checkEquality(operands: Operand[], { config }: SampleContext): Diagnostic | undefined {
  const word = operands.find(({ value, isLiteral }) => isLiteral && isWord(classifyValue(value)));
  const typed = operands.find(
    ({ value, kind, isLiteral }) => !isLiteral && kind !== 'list' && typeof value !== 'string',
  );
  if (!word || !typed) return undefined;
  // `count | default:'none'` can be that word after all.
  if (findPipe(skipParentheses(typed.node), config)?.input === 'any') return undefined;
  return warn(
    msg`${describeName(typed.node)} is ${describeKind(typed.value)}, so it never equals '${String(word.value)}'.`,
  );
}

/** Finds `tags == 'urgent'`, which is no longer true once the list has a second item. */
export function checkListEquality(
  sides: readonly AST[],
  context: SampleContext,
): Diagnostic | undefined {
  const operands = sides.flatMap((side) => toOperand(side, context) ?? []);
  const list = operands.find(({ kind }) => kind === 'list');
  if (!list || operands.every(({ kind }) => kind === 'list' || kind === 'missing'))
    return undefined;
  return warn(
    msg`${describeName(list.node)} is ${describeKind(list.value)}, so it equals an item only if it has no other. To look for an item, use "contains" in a tag.`,
  );
}

/** A date that a pipe has already formatted is text to the author, so it does not count. */
function findDate(operands: Operand[]): Operand | undefined {
  return operands.find(({ kind, value }) => kind === 'date' && typeof value !== 'string');
}

/** Returns 0 if there is none. */
function findWrittenNumber(operands: Operand[]): number {
  const written = operands.find(({ value, isLiteral }) => isLiteral && typeof value === 'number');
  return Number(written?.value ?? 0);
}
