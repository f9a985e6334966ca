import { GrammarRule, Walk } from '../../compile/interpolation-config';
import { Finding } from '../../errors/diagnostic';
import * as ast from '../../syntax/ast';
import { unwrapNode } from './build-read';
import { ORDERS } from './compare';

/** Mustache's `{{! note }}`, and the dash with which Liquid and Go trim white space. */
const COMMENT = /^!\s*[\p{IDC}.]+\s*$/u;
const TRIMMING_DASH = /^-\s/;
const AND_BEFORE_TEXT = /^([^|?]+?)\s*&&\s*(['"‘“„][^&]*)$/;

/** Builds nothing. For `check`, it notes the expressions that run, but hardly as they were meant. */
export const suspicionRule: GrammarRule = (node, walk) => {
  if (!walk.findings) return undefined;
  const isWhole = node === walk.tree;
  const finding = isWhole ? (findForeignSign(walk) ?? findPrintedAnd(walk)) : undefined;
  const message = describeGrouping(node, walk);
  if (finding) walk.findings.push(finding);
  if (message) walk.findings.push({ code: 'suspicious', message });
  return undefined;
};

/** Warns of a condition that is a text, as in `status == 'open' || 'new'`. */
export function describeFixedCondition(condition: ast.AST): string | undefined {
  if (!isAlwaysText(condition)) return undefined;
  return `This condition is always met, because a fixed text stands in it alone. Compare each text, as in a == 'x' || a == 'y', or add brackets.`;
}

function findForeignSign({ inner }: Walk): Finding | undefined {
  const code = 'foreign-syntax';
  if (COMMENT.test(inner)) {
    return { code, message: 'This is no comment here: it prints "true" or "false". Remove it.' };
  }
  if (!TRIMMING_DASH.test(inner)) return undefined;
  const message = 'This "-" does not trim spaces here: it is a minus. Remove it.';
  return { code, message, remedy: inner.slice(1).trimEnd() };
}

function findPrintedAnd({ tree, expression }: Walk): Finding | undefined {
  if (!printsAnd(tree)) return undefined;
  const remedy = expression.replace(AND_BEFORE_TEXT, "$1 ? $2 : ''");
  const isClear = isOperation(tree, '&&') && isText(tree.right);
  return {
    code: 'suspicious',
    message: `Where the condition is not met, "&&" prints it, as "false" or "0". Write: condition ? 'text' : ''.`,
    remedy: isClear ? remedy : undefined,
  };
}

function printsAnd(wrapped: ast.AST): boolean {
  const node = unwrapNode(wrapped);
  if (isOperation(node, '&&')) return isAlwaysText(node.right);
  if (isOperation(node, '+')) return printsAnd(node.left) || printsAnd(node.right);
  if (node instanceof ast.Conditional) return printsAnd(node.trueExp) || printsAnd(node.falseExp);
  return node instanceof ast.BindingPipe && printsAnd(node.exp);
}

/** Operators that group otherwise than they read. */
function describeGrouping(node: ast.AST, { config }: Walk): string | undefined {
  if (isOrder(node) && isOrder(node.left)) {
    return 'Two comparisons cannot share a value. Write them apart, as in 1 < n && n < 5.';
  }
  if (!(node instanceof ast.Conditional)) return undefined;
  const { condition, trueExp, falseExp } = node;
  const input = falseExp instanceof ast.BindingPipe && config.pipes.get(falseExp.name)?.input;
  const isBareValue = trueExp instanceof ast.PropertyRead || isOperation(trueExp, '-', '*', '/');
  if (input && input !== 'text' && isBareValue) {
    return 'This pipe formats only the value after ":". Put brackets around the whole condition.';
  }
  return describeFixedCondition(
    isOrder(condition) && isJoin(condition.left) ? condition.left : condition,
  );
}

function isAlwaysText(wrapped: ast.AST): boolean {
  const node = unwrapNode(wrapped);
  if (isOperation(node, '+', '||')) return isAlwaysText(node.left) || isAlwaysText(node.right);
  return isText(node);
}

function isJoin(node: ast.AST): boolean {
  return isOperation(node, '+') && isAlwaysText(node);
}

function isText(node: ast.AST): boolean {
  return node instanceof ast.LiteralPrimitive && typeof node.value === 'string' && !!node.value;
}

function isOrder(node: ast.AST): node is ast.Binary & { isOrder?: true } {
  return isOperation(node, ...Object.keys(ORDERS));
}

function isOperation(node: ast.AST, ...signs: string[]): node is ast.Binary & { isOne?: true } {
  return node instanceof ast.Binary && signs.includes(node.operation);
}
