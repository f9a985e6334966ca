import { buildGetter } from '../../compile/build-getter';
import { GrammarRule, Walk } from '../../compile/interpolation-config';
import * as ast from '../../syntax/ast';
import { Getter, Scope } from '../../values/scope';
import { buildLiteral } from './build-literal';
import { buildKeyedRead, buildNamedRead, isNamedRead, isWrapper } from './build-read';
import { firstOrSecond, peek } from './forget-gaps';

/** What the operators make of their operands. Placeholders, tags and AngularJS differ in this. */
export interface Operators {
  isTrue(value: unknown): boolean;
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
      const [yes, no] = [node.trueExp, node.falseExp].map((each) => buildGetter(each, walk));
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

function buildTest(node: ast.AST, walk: Walk, { isTrue }: Operators): (scope: Scope) => boolean {
  const get = buildGetter(node, { ...walk, wantsNumber: false });
  return (scope) => isTrue(peek(get, scope));
}

/** `&&`, `||` and `??`, which pick one side. */
function buildChoice(node: ast.Binary, walk: Walk, { isTrue }: Operators): Getter | undefined {
  const choose = (keepsLeft: (left: unknown) => boolean): Getter =>
    firstOrSecond(buildGetter(node.left, walk), buildGetter(node.right, walk), keepsLeft);
  if (node.operation === '&&') return choose((left) => !isTrue(left));
  if (node.operation === '||') return choose(isTrue);
  if (node.operation === '??') return choose((left) => left !== undefined && left !== null);
  return undefined;
}
