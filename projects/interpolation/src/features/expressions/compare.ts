import { buildGetter } from '../../compile/build-getter';
import { Walk } from '../../compile/interpolation-config';
import { AST, Binary } from '../../syntax/ast';
import { Getter } from '../../values/scope';
import { Use } from '../../values/use';
import { ValueSettings } from '../../values/value-settings';
import { areEqual, areSame, isWord, toOrdered } from '../kinds/operations';
import { readKind } from '../kinds/read-kind';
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
  const hasQuotedWord = [node.left, node.right].some((side) =>
    isWord(readKind(readLiteral(side)?.value)),
  );
  const inOrder: Comparison = (...all) =>
    ORDERS[operation](...(toOrdered(...all, hasQuotedWord) as [number, number]));
  return buildTestOfTwo(node, 'order', walk, inOrder);
}

/** Builds an operator that only tests its two sides. */
export function buildTestOfTwo(node: Binary, as: Use['as'], walk: Walk, test: Comparison): Getter {
  const inside = goingTo(as, { ...walk, use: { as, isTested: true, read: walk.use?.read } });
  const left = buildGetter(node.left, comparedWith(node.right, node, inside));
  const right = buildGetter(node.right, comparedWith(node.left, node, inside));
  return (scope) => test(peek(left, scope), peek(right, scope), scope.settings);
}

/** The walk for one side, which is told of the other if that is a literal. */
function comparedWith(other: AST, { operation }: Binary, walk: Walk): Walk {
  const literal = readLiteral(other);
  if (!literal) return walk;
  const against = { value: literal.value, isNegated: operation[0] === '!' };
  return { ...walk, use: walk.use && { ...walk.use, against } };
}
