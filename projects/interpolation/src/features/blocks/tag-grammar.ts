import { buildGetter } from '../../compile/build-getter';
import { InterpolationConfig, Walk } from '../../compile/interpolation-config';
import { DiagnosticError } from '../../errors/diagnostic';
import { AST, Binary, ImplicitReceiver, PropertyRead } from '../../syntax/ast';
import { isObject } from '../../values/print-value';
import { Getter } from '../../values/scope';
import { ValueSettings } from '../../values/value-settings';
import { buildTestOfTwo } from '../expressions/compare';
import { Operators, expressionRule } from '../expressions/expression-rule';
import { peek } from '../expressions/forget-gaps';
import { goingTo } from '../expressions/going-to';
import { OPERATORS } from '../expressions/operators';
import { suspicionRule } from '../expressions/suspicion-rule';
import { contains, isMet } from '../kinds/operations';
import { readKind } from '../kinds/read-kind';
import { strictly } from '../kinds/unreadable';
import { CONTAINS, respellWords } from './respell-words';
import { tagSuspicionRule } from './tag-suspicion-rule';

const TAG_OPERATORS: Operators = {
  isMet,
  isKept: isMet,
  toKeys: (key) => OPERATORS.toKeys(key),
  build(node, walk) {
    if (node.operation === CONTAINS) return buildTestOfTwo(node, 'text', walk, contains);
    if (node.operation === 'in') {
      throw new DiagnosticError('unsupported', `Write list contains 'x' in place of 'x' in list.`);
    }
    return buildBlankTest(node, walk) ?? OPERATORS.build(node, walk);
  },
};

/** What stands in a tag is a condition, or else a value: that of `case`, `when` or `for`. */
export type TagUse = 'condition' | 'value';

/** A service's config, for what stands in tags. Its pipes work there too. */
export function configForTags(config: InterpolationConfig, as: TagUse): InterpolationConfig {
  const others = config.rules.filter((rule) => rule !== suspicionRule);
  return {
    ...config,
    use: { as, isTested: true, read: strictly(config.read) },
    rules: [suspicionRule, tagSuspicionRule, expressionRule(TAG_OPERATORS), ...others],
    dialect: { ...config.dialect, prepare: respellWords },
  };
}

/** What meets no condition, but 0 is a value, and a plain record without keys is not. */
export function isBlankValue(value: unknown, settings: ValueSettings): boolean {
  if (isObject(value) && Object.getPrototypeOf(value) === Object.prototype) {
    if (!Object.keys(value).length) return true;
  }
  return !isMet(value, settings) && readKind(value).kind !== 'number';
}

export function isBlankWord(word: string): boolean {
  return word === 'blank' || word === 'empty';
}

/** `a == blank` and `a != empty`. */
function buildBlankTest({ operation, left, right }: Binary, walk: Walk): Getter | undefined {
  const tested = namesBlank(right) ? left : namesBlank(left) ? right : undefined;
  if (!tested || !/^[=!]==?$/.test(operation)) return undefined;
  const get = buildGetter(tested, goingTo('equality', walk));
  const expected = operation[0] === '=';
  return (scope) => isBlankValue(peek(get, scope), scope.settings) === expected;
}

function namesBlank(node: AST): boolean {
  const isName = node instanceof PropertyRead && node.receiver instanceof ImplicitReceiver;
  return isName && isBlankWord(node.name);
}
