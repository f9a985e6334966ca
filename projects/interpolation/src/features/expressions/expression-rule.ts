import { buildGetter } from '../../compile/build-getter';
import { Getter, GrammarRule, Walk } from '../../compile/interpolation-config';
import { buildPathGetter } from '../../compile/build-property-getter';
import * as ast from '../../syntax/ast';
import { fromStandIn } from '../../syntax/stand-in';
import { AUTHORS_BLANK, unmark } from '../../values/authors-blank';
import { createPathReader } from '../../values/path-reader';
import { readProperty, unwrap } from '../../values/read-property';
import { buildLiteral } from './build-literal';
import { Arithmetic, COERCING_OPERATORS, looselyEquals } from './operators';

/** The grammar of `withExpressions`: literals, keys, brackets, operators and conditions. */
export function expressionRule(arithmetic: Arithmetic): GrammarRule {
  return (node, walk) => {
    if (isWrapper(node)) return buildGetter(node.expression, walk);
    if (isNamedRead(node)) return buildNamedRead(node, walk);
    if (node instanceof ast.KeyedRead || node instanceof ast.SafeKeyedRead) {
      return buildKeyedRead(node, walk, arithmetic);
    }
    if (node instanceof ast.Conditional) {
      const condition = buildOperand(node.condition, walk);
      const [yes, no] = [node.trueExp, node.falseExp].map((each) => buildGetter(each, walk));
      return (context) => (condition(context) ? yes(context) : no(context));
    }
    if (node instanceof ast.PrefixNot) {
      const operand = buildOperand(node.expression, walk);
      return (context) => !operand(context);
    }
    // `Unary` extends `Binary`, so it has to come first.
    if (node instanceof ast.Unary) return buildSign(node, walk, arithmetic);
    if (node instanceof ast.Binary) return buildBinary(node, walk, arithmetic);
    return buildLiteral(node);
  };
}

function buildOperand(node: ast.AST, walk: Walk): Getter {
  const get = buildGetter(node, walk);
  return (context) => unmark(get(context));
}

/** `(a)` and `a!` mean `a`. */
function isWrapper(node: ast.AST): node is ast.ParenthesizedExpression | ast.NonNullAssert {
  return node instanceof ast.ParenthesizedExpression || node instanceof ast.NonNullAssert;
}

/** Every read is safe, so `a?.b` means `a.b`. */
function isNamedRead(node: ast.AST): node is ast.PropertyRead | ast.SafePropertyRead {
  return node instanceof ast.PropertyRead || node instanceof ast.SafePropertyRead;
}

/** Splits `base.a?.b!.c` into the base and the names. */
function splitNames(node: ast.AST): [ast.AST, string[]] {
  const names: string[] = [];
  for (;;) {
    if (isWrapper(node)) {
      node = node.expression;
    } else if (isNamedRead(node)) {
      names.push(fromStandIn(node.name));
      node = node.receiver;
    } else {
      return [node, names.reverse()];
    }
  }
}

function buildNamedRead(node: ast.AST, walk: Walk): Getter {
  const [base, names] = splitNames(node);
  if (base instanceof ast.ImplicitReceiver) return buildPathGetter(names, walk);
  const owner = buildOperand(base, walk);
  const read = createPathReader(names);
  return (context) => read(owner(context));
}

function buildKeyedRead(
  node: ast.KeyedRead | ast.SafeKeyedRead,
  walk: Walk,
  { toOperand }: Arithmetic,
): Getter {
  const [base, names] = splitNames(node.receiver);
  if (base instanceof ast.ImplicitReceiver) walk.keyedPaths.push(names.join('.'));
  const [owner, key] = [node.receiver, node.key].map((each) => buildOperand(each, walk));
  return (context) => readProperty(unwrap(owner(context)), String(toOperand(key(context), '[]')));
}

function buildSign(node: ast.Unary, walk: Walk, { toOperand }: Arithmetic): Getter {
  const operand = buildOperand(node.expr, walk);
  const { operator } = node;
  return (context) => {
    const value = toOperand(operand(context), operator) as number;
    return operator === '-' ? -value : +value;
  };
}

function buildBinary(node: ast.Binary, walk: Walk, arithmetic: Arithmetic): Getter | undefined {
  const buildSides = (): Getter[] => [node.left, node.right].map((each) => buildGetter(each, walk));
  const keepsLeft = chooserFor(node.operation);
  if (keepsLeft) {
    const [left, right] = buildSides();
    return (context) => {
      const value = left(context);
      return keepsLeft(unmark(value)) ? value : right(context);
    };
  }

  const combine = combinerFor(node.operation, walk, arithmetic);
  if (!combine) return undefined;
  const [left, right] = buildSides();
  const isSum = node.operation === '+';
  return (context) => {
    const a = left(context);
    const b = right(context);
    const isBlank = isSum && a === AUTHORS_BLANK && b === AUTHORS_BLANK;
    return isBlank ? a : combine(unmark(a), unmark(b));
  };
}

/** For the operators that pick one side: whether the left one is the result. */
function chooserFor(operator: string): ((left: unknown) => boolean) | undefined {
  if (operator === '&&') return (left) => !left;
  if (operator === '||') return (left) => !!left;
  if (operator === '??') return (left) => left !== undefined && left !== null;
  return undefined;
}

function combinerFor(
  operator: string,
  { config }: Walk,
  arithmetic: Arithmetic,
): ((left: unknown, right: unknown) => unknown) | undefined {
  if (operator === '+') return (a, b) => arithmetic.add(a, b, config);
  if (operator === '===') return (a, b) => a === b;
  if (operator === '!==') return (a, b) => a !== b;
  if (operator === '==') return (a, b) => looselyEquals(a, b, arithmetic);
  if (operator === '!=') return (a, b) => !looselyEquals(a, b, arithmetic);
  const operate = COERCING_OPERATORS.get(operator);
  const operand = (value: unknown): number => arithmetic.toOperand(value, operator) as number;
  return operate && ((a, b) => operate(operand(a), operand(b)));
}
