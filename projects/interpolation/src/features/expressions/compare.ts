import { buildGetter } from '../../compile/build-getter';
import { Walk } from '../../compile/interpolation-config';
import { AST, Binary } from '../../syntax/ast';
import { Getter } from '../../values/scope';
import { Use } from '../../values/use';
import { ValueSettings } from '../../values/value-settings';
import { areEqual, areSame, toOrdered } from '../kinds/operations';
import { readLiteral } from './build-literal';
import { peek } from './forget-gaps';
import { goingTo } from './going-to';

type Comparison = (left: unknown, right: unknown, settings: ValueSettings) => boolean;

/** They are typed for numbers, and work on other primitives too. */
export const ORDERS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};
export const EQUALITIES: Readonly<Record<string, Comparison>> = {
  '==': areEqual,
  '!=': (...all) => !areEqual(...all),
  '===': areSame,
  '!==': (...all) => !areSame(...all),
};

/** Builds `== != === !== < <= > >=`. */
export function buildComparison(node: Binary, walk: Walk): Getter | undefined {
  const { operation } = node;
  if (Object.hasOwn(EQUALITIES, operation)) {
    return buildTestOfTwo(node, 'equality', walk, EQUALITIES[operation]);
  }
  if (!Object.hasOwn(ORDERS, operation)) return undefined;
  const inOrder: Comparison = (...all) =>
    ORDERS[operation](...(toOrdered(...all) as [number, number]));
  return buildTestOfTwo(node, 'order', walk, inOrder);
}

/** Builds an operator that only tests its two sides. */
export function buildTestOfTwo(node: Binary, as: Use['as'], walk: Walk, test: Comparison): Getter {
  const { use } = goingTo(as, walk);
  const buildSide = (side: AST, other: AST): Getter => {
    const against = { value: readLiteral(other)?.value, isNegated: node.operation[0] === '!' };
    return buildGetter(side, { ...walk, use: use && { ...use, isTested: true, against } });
  };
  const [left, right] = [buildSide(node.left, node.right), buildSide(node.right, node.left)];
  return (scope) => test(peek(left, scope), peek(right, scope), scope.settings);
}
