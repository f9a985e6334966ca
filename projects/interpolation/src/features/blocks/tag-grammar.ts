import { buildGetter } from '../../compile/build-getter';
import { InterpolationConfig, Walk } from '../../compile/interpolation-config';
import { Refusal } from '../../errors/refusal';
import { AST, Binary, ImplicitReceiver, PropertyRead } from '../../syntax/ast';
import { Markup } from '../../values/markup';
import { isDate, timeOf } from '../../values/print-date';
import { isObject } from '../../values/print-value';
import { readList } from '../../values/read-property';
import { Getter } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { toPrimitive } from '../../values/to-primitive';
import { asTyped, buildTestOfTwo, looselyEquals } from '../expressions/compare';
import { Operators, expressionRule } from '../expressions/expression-rule';
import { peek } from '../expressions/forget-gaps';
import { fromDecimal } from '../expressions/numbers';
import { OPERATORS } from '../expressions/operators';
import { describeFixedCondition, suspicionRule } from '../expressions/suspicion-rule';
import { sizeOf } from './read-in-blocks';
import { CONTAINS, respellWords } from './respell-words';

const TAG_OPERATORS: Operators = {
  isTrue,
  toKeys: (key) => OPERATORS.toKeys(key),
  build(node, walk) {
    if (node.operation === CONTAINS) return buildTestOfTwo(node, walk, contains);
    if (node.operation === 'in') {
      throw new Refusal('unsupported', `Write list contains 'x' in place of 'x' in list.`);
    }
    return buildBlankTest(node, walk) ?? OPERATORS.build(node, walk);
  },
};

/** A service's config, for what stands in tags. Its pipes work there too. */
export function configForTags(config: InterpolationConfig): InterpolationConfig {
  const others = config.rules.filter((rule) => rule !== suspicionRule);
  return {
    ...config,
    rules: [suspicionRule, fixedConditionRule, expressionRule(TAG_OPERATORS), ...others],
    dialect: { ...config.dialect, prepare: respellWords },
  };
}

/** Warns of `{% if status == 'open' or 'new' %}`. */
function fixedConditionRule(node: AST, { tree, findings }: Walk): undefined {
  const message = node === tree && node instanceof Binary && describeFixedCondition(node);
  if (message && node.operation === '||' && node.left instanceof Binary)
    findings?.push({ code: 'suspicious', message });
}

/** False are: a missing value, `false`, 0, blank text and an empty list. */
export function isTrue(value: unknown): boolean {
  if (typeof value === 'string') return !isBlank(value);
  if (!isObject(value)) return !!value;
  if (value instanceof Markup) return !value.isEmpty();
  if (isDate(value)) return !Number.isNaN(timeOf(value));
  return (sizeOf(value) ?? fromDecimal(value)) !== 0;
}

/** As `isTrue` sees it, but 0 is a value, and a plain record without keys is not. */
export function isBlankValue(value: unknown): boolean {
  if (isObject(value) && Object.getPrototypeOf(value) === Object.prototype) {
    return Object.keys(value).length === 0;
  }
  const number = fromDecimal(value);
  return !isTrue(value) && number !== 0 && number !== 0n;
}

export function isBlankWord(word: string): boolean {
  return word === 'blank' || word === 'empty';
}

/** `a == blank` and `a != empty`. */
function buildBlankTest({ operation, left, right }: Binary, walk: Walk): Getter | undefined {
  const tested = namesBlank(right) ? left : namesBlank(left) ? right : undefined;
  if (!tested || !/^[=!]==?$/.test(operation)) return undefined;
  const get = buildGetter(tested, walk);
  const expected = operation[0] === '=';
  return (scope) => isBlankValue(peek(get, scope)) === expected;
}

function namesBlank(node: AST): boolean {
  const isName = node instanceof PropertyRead && node.receiver instanceof ImplicitReceiver;
  return isName && isBlankWord(node.name);
}

function contains(whole: unknown, part: unknown): boolean {
  if (part === undefined || part === null) return false;
  const items = readList(whole);
  if (items) return items.some((item) => looselyEquals(item, part));
  const [text, sought] = [whole, part].map(toPrimitive);
  if (text === undefined || text === null || Number.isNaN(text) || Number.isNaN(sought))
    return false;
  return asTyped(String(text)).includes(asTyped(String(sought)));
}
