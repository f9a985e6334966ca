import { Variables } from '../../check/variables';
import { GrammarRule, Walk } from '../../compile/interpolation-config';
import { DASHED_NAME } from '../../compile/refuse-node';
import { Diagnostic } from '../../errors/diagnostic';
import * as ast from '../../syntax/ast';
import { mapCode } from '../../syntax/quotes';
import { readLiteral } from './build-literal';
import { unwrapNode } from './build-read';
import { EQUALITIES, ORDERS } from './compare';

/** Mustache's `{{! note }}`, and the dash with which Liquid and Go trim white space. */
const COMMENT = /^!\s*[\p{IDC}.]+\s*$/u;
const TRIMMING_DASH = /^-\s/;
/** A dash with no space between two names or digits, unless it is that of an exponent. */
const TIGHT_DASH = /(?<=[\p{IDC}$])(?<!\b\d+e)[-–][\p{IDC}$]/iu;
const AND_BEFORE_TEXT = /^([^|?]+?)\s*&&\s*(['"‘“„][^&]*)$/;

/** Builds nothing. For `check`, it notes the expressions that run, but hardly as they were meant. */
export const suspicionRule: GrammarRule = (node, walk) => {
  if (!walk.findings) return undefined;
  const isWhole = node === walk.tree;
  const finding = isWhole
    ? (findForeignSign(walk) ?? findPrintedAnd(walk) ?? findTightDash(walk))
    : undefined;
  if (finding) walk.findings.push(finding);
  for (const message of [describeTwoReadings(node, walk), describeGrouping(node, walk)]) {
    if (message) walk.findings.push({ code: 'suspicious', message });
  }
  return undefined;
};

/** Warns of a condition that is a text, as in `status == 'open' || 'new'`. */
function describeFixedCondition(condition: ast.AST): string | undefined {
  if (!isAlwaysText(condition)) return undefined;
  return `This condition is always met, because a fixed text stands in it alone. Compare each text, as in a == 'x' || a == 'y', or add brackets.`;
}

function findForeignSign({ inner }: Walk): Diagnostic | undefined {
  const code = 'foreign-syntax';
  if (COMMENT.test(inner)) {
    return { code, message: 'This is no comment here: it prints "true" or "false". Remove it.' };
  }
  if (!TRIMMING_DASH.test(inner)) return undefined;
  const message = 'This "-" does not trim spaces here: it is a minus. Remove it.';
  return { code, message, fixedExpression: inner.slice(1).trimEnd() };
}

function findPrintedAnd({ tree, expression }: Walk): Diagnostic | undefined {
  if (!printsAnd(tree)) return undefined;
  const [, right] = sidesOf(tree, '&&');
  return {
    code: 'suspicious',
    message: `Where the condition is not met, "&&" prints it, as "false" or "0". Write: condition ? 'text' : ''.`,
    fixedExpression: isText(right)
      ? expression.replace(AND_BEFORE_TEXT, "$1 ? $2 : ''")
      : undefined,
  };
}

function printsAnd(wrapped: ast.AST): boolean {
  const node = unwrapNode(wrapped);
  if (node instanceof ast.Conditional) return printsAnd(node.trueExp) || printsAnd(node.falseExp);
  if (node instanceof ast.BindingPipe) return printsAnd(node.exp);
  return sidesOf(node, '&&').slice(1).some(isAlwaysText) || sidesOf(node, '+').some(printsAnd);
}

/** What other tools, or the author, would read in another way. */
function describeTwoReadings(node: ast.AST, { tree, config }: Walk): string | undefined {
  const isKeyed = node instanceof ast.KeyedRead || node instanceof ast.SafeKeyedRead;
  if (isKeyed && Number(readLiteral(unwrapNode(node.key))?.value) < 0) {
    return 'An index does not count from the end here, so this is always missing. For the last item, write items[items.length - 1].';
  }
  if (node !== tree || config.use || typeof readLiteral(node)?.value !== 'number') return undefined;
  return 'This prints the number itself, not a numbered value. Write the name of a variable, or the number without braces.';
}

function findTightDash({ expression, config }: Walk): Diagnostic | undefined {
  if (mapCode(expression, (code) => code.replace(TIGHT_DASH, '')) === expression) return undefined;
  const [path = '', owner, name = ''] = DASHED_NAME.exec(expression) ?? [];
  const keyed = owner ? `${owner}['${name}']` : "custom['order-id']";
  const variables = config.variables && new Variables(config.variables);
  // In `custom.order-id` it is surely no minus, if there is no `id` to subtract.
  const [, subtracted] = name.split('-');
  const isName =
    owner &&
    variables?.lists(`${owner}.${name}`) &&
    isNaN(+subtracted) &&
    !variables.covers(subtracted);
  return {
    code: 'suspicious',
    message: `This dash is a minus. Put spaces around it if that is meant. Write a name with a dash as ${keyed}, and a day in quotes.`,
    fixedExpression: isName ? keyed + expression.slice(path.length) : undefined,
  };
}

/** Operators that group otherwise than they read. */
function describeGrouping(node: ast.AST, walk: Walk): string | undefined {
  if (node instanceof ast.Conditional) return describeCondition(node, walk);
  if (node instanceof ast.BindingPipe && node.args.some(comparesLiteral)) {
    return `What follows the pipe's ":" is all one setting. Add brackets, as in (n | default:0) > 1.`;
  }
  const [left] = sidesOf(node, ...Object.keys(ORDERS));
  if (!sidesOf(left, ...Object.keys(ORDERS)).length) return undefined;
  return 'Two comparisons cannot share a value. Write them apart, as in 1 < n && n < 5.';
}

function describeCondition(
  { condition, trueExp, falseExp }: ast.Conditional,
  { config }: Walk,
): string | undefined {
  const input = falseExp instanceof ast.BindingPipe && config.pipes.get(falseExp.name)?.input;
  const isBareValue =
    trueExp instanceof ast.PropertyRead || sidesOf(trueExp, '-', '*', '/').length > 0;
  if (input && input !== 'text' && isBareValue) {
    return 'This pipe formats only the value after ":". Put brackets around the whole condition.';
  }
  // In `'item' + n > 1 ? 's' : ''`, the joined text is what is compared.
  const [compared] = sidesOf(condition, ...Object.keys(ORDERS));
  return describeFixedCondition(sidesOf(compared, '+').length ? compared : condition);
}

/** As the `0 > 1` in `n | default:0 > 1`. */
function comparesLiteral(argument: ast.AST): boolean {
  const test = argument instanceof ast.Conditional ? argument.condition : argument;
  const [first = test] = sidesOf(test, '&&', '||');
  const [left] = sidesOf(first, ...Object.keys(ORDERS), ...Object.keys(EQUALITIES));
  return left instanceof ast.LiteralPrimitive;
}

function isAlwaysText(wrapped: ast.AST): boolean {
  const node = unwrapNode(wrapped);
  return isText(node) || sidesOf(node, '+', '||').some(isAlwaysText);
}

function isText(node: ast.AST | undefined): boolean {
  return node instanceof ast.LiteralPrimitive && typeof node.value === 'string' && !!node.value;
}

/** The two sides of a node if it is one of the operations, or else none. */
export function sidesOf(node: ast.AST | undefined, ...operations: string[]): ast.AST[] {
  const isOne = node instanceof ast.Binary && operations.includes(node.operation);
  return isOne ? [node.left, node.right] : [];
}
