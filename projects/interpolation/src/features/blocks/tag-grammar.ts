import { GetterBuilder, Grammar } from '../../compile/getter-builder';
import { ServiceConfig } from '../../compile/service-config';
import { DiagnosticError } from '../../errors/diagnostic';
import { Getter } from '../../render/scope';
import { valueOf } from '../../render/tracing';
import { AST, Binary, ImplicitReceiver, PropertyRead } from '../../syntax/ast';
import { CallOptions } from '../../values/call-options';
import { isObject } from '../../values/print-value';
import { buildTestOfTwo } from '../expressions/compare';
import { OPERATORS, Operators, createExpressionExtension } from '../expressions/expression-grammar';
import { expecting } from '../expressions/operands';
import { contains, isMet } from '../kinds/operations';
import { readKind } from '../kinds/read-kind';
import { CONTAINS, respellWords } from './respell-words';

const TAG_OPERATORS: Operators = {
  isMet,
  isKept: isMet,
  toKeys: (key) => OPERATORS.toKeys(key),
  build(node, builder) {
    if (node.operation === CONTAINS) return buildTestOfTwo(node, 'text', builder, contains);
    if (node.operation === 'in') {
      throw new DiagnosticError('unsupported', `Write list contains 'x' in place of 'x' in list.`);
    }
    return buildBlankTest(node, builder) ?? OPERATORS.build(node, builder);
  },
};

/** What stands in a tag is a condition, or else a value: that of `case`, `when` or `for`. */
export type TagUse = 'condition' | 'value';

/** The grammar for what stands in tags. The service's pipes work there too. */
export function createTagGrammar({ grammar }: ServiceConfig, type: TagUse): Grammar {
  return {
    ...grammar,
    extensions: [createExpressionExtension(TAG_OPERATORS), ...grammar.extensions],
    rewrite: respellWords,
    expected: { type, isTested: true, rejectsUnreadable: true },
  };
}

/** What meets no condition, but 0 is a value, and a plain record without keys is not. */
export function isBlankValue(value: unknown, options: CallOptions): boolean {
  if (isObject(value) && Object.getPrototypeOf(value) === Object.prototype) {
    if (!Object.keys(value).length) return true;
  }
  return !isMet(value, options) && readKind(value).kind !== 'number';
}

export function isBlankWord(word: string): boolean {
  return word === 'blank' || word === 'empty';
}

/** `a == blank` and `a != empty`. */
function buildBlankTest(
  { operation, left, right }: Binary,
  builder: GetterBuilder,
): Getter | undefined {
  const tested = namesBlank(right) ? left : namesBlank(left) ? right : undefined;
  if (!tested || !/^[=!]==?$/.test(operation)) return undefined;
  const get = expecting('equality', builder).build(tested);
  const expected = operation[0] === '=';
  return (scope) => isBlankValue(valueOf(get(scope)), scope.options) === expected;
}

function namesBlank(node: AST): boolean {
  const isName = node instanceof PropertyRead && node.receiver instanceof ImplicitReceiver;
  return isName && isBlankWord(node.name);
}
