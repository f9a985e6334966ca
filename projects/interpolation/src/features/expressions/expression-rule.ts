import { buildGetter } from '../../compile/build-getter';
import { GrammarRule, Walk } from '../../compile/interpolation-config';
import * as ast from '../../syntax/ast';
import { Getter, Scope } from '../../values/scope';
import { ValueSettings } from '../../values/value-settings';
import { buildLiteral } from './build-literal';
import { buildKeyedRead, buildNamedRead, isNamedRead, isWrapper } from './build-read';
import { firstOrSecond, peek } from './forget-gaps';
import { goingTo } from './going-to';

/** What the operators make of their operands. Placeholders, tags and AngularJS differ in this. */
export interface Operators {
  /** Whether a value meets a condition. */
  isMet(value: unknown, settings: ValueSettings): boolean;
  /** Whether `||` keeps a value that is not itself a condition. */
  isKept(value: unknown, settings: ValueSettings): boolean;
  /** The names that `[key]` stands for. The first that finds a value counts. */
  toKeys(key: unknown): string[];
  /** Builds a calculation or a comparison, if the operator is one of them. */
  build(node: ast.Binary, walk: Walk): Getter | undefined;
}

/** The grammar of `withExpressions`: literals, keys, brackets, operators and conditions. */
export function expressionRule(operators: Operators): GrammarRule {
  return (node, walk) => {
    if (isWrapper(node)) return buildGetter(node.expression, walk);
    if (isNamedRead(node)) return buildNamedRead(node, walk);
    if (node instanceof ast.KeyedRead || node instanceof ast.SafeKeyedRead) {
      return buildKeyedRead(node, walk, operators.toKeys);
    }
    if (node instanceof ast.Conditional) {
      const isMet = buildTest(node.condition, walk, operators);
      const [yes, no] = [buildGetter(node.trueExp, walk), buildGetter(node.falseExp, walk)];
      return (scope) => (isMet(scope) ? yes(scope) : no(scope));
    }
    if (node instanceof ast.PrefixNot) {
      const isMet = buildTest(node.expression, walk, operators);
      return (scope) => !isMet(scope);
    }
    const literal = buildLiteral(node, walk);
    if (literal || !(node instanceof ast.Binary)) return literal;
    return buildChoice(node, walk, operators) ?? operators.build(node, walk);
  };
}

function buildTest(node: ast.AST, walk: Walk, { isMet }: Operators): (scope: Scope) => boolean {
  const get = buildGetter(node, goingTo('condition', walk));
  return (scope) => isMet(peek(get, scope), scope.settings);
}

/** `&&`, `||` and `??`, which pick one side. */
function buildChoice(node: ast.Binary, walk: Walk, operators: Operators): Getter | undefined {
  const { use } = walk;
  const isTrue = use?.as === 'condition' ? operators.isMet : operators.isKept;
  const keepsLeft = ruleOfChoice(node.operation, isTrue);
  if (!keepsLeft) return undefined;
  // On the way into the text, a side that is unreadable is passed over as a missing one is.
  const forLeft = use && !use.isTested ? { ...walk, use: { ...use, read: undefined } } : walk;
  return firstOrSecond(buildGetter(node.left, forLeft), buildGetter(node.right, walk), keepsLeft);
}

function ruleOfChoice(
  sign: string,
  isTrue: Operators['isMet'],
): ((left: unknown, scope: Scope) => boolean) | undefined {
  if (sign === '&&') return (left, { settings }) => !isTrue(left, settings);
  if (sign === '||') return (left, { settings }) => isTrue(left, settings);
  if (sign === '??') return (left) => left !== undefined && left !== null;
  return undefined;
}
