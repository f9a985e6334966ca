import { DASHED_NAME } from '../../compile/describe-unsupported';
import { CheckRule, ServiceConfig } from '../../compile/feature-api';
import { ParsedExpression } from '../../compile/getter-builder';
import { findPipe } from '../../compile/registered-pipe';
import { Diagnostic, warn } from '../../errors/diagnostic';
import { Message, msg } from '../../errors/message';
import { Variables } from '../../names/variables';
import {
  AST,
  BindingPipe,
  Conditional,
  LiteralPrimitive,
  ORDER_OPERATORS,
  PropertyRead,
  getLiteral,
  getOperands,
  isKeyedRead,
  skipParentheses,
} from '../../syntax/ast';
import { mapOutsideStrings } from '../../syntax/quotes';

/** A comment in Mustache: `{{! note }}`. */
const COMMENT = /^!\s*[\p{IDC}.]+\s*$/u;
/** The dash with which Liquid and Go trim white space: `{{- name }}`. */
const TRIMMING_DASH = /^-\s/;
/** A dash without spaces, as in `order-id` or `2025-01-01`, but not in the exponent of `1e-3`. */
const DASH_WITHOUT_SPACES = /(?<=[\p{IDC}$])(?<!\b\d+e)[-–][\p{IDC}$]/iu;
/** Captures the condition and the string in `vip && 'Thanks'`. */
const AND_BEFORE_TEXT = /^([^|?]+?)\s*&&\s*(['"‘“„][^&]*)$/;

/** Warns of `{{! note }}`, `{{- name }}`, `{{ vip && 'Thanks' }}` and `{{ order-id }}`. */
const misleadingExpressionRule: CheckRule = {
  astNode(node, { expression, variables }) {
    if (node !== expression.ast) return undefined;
    return (
      findForeignPrefix(expression) ??
      findPrintedCondition(expression) ??
      findDashWithoutSpaces(expression, variables)
    );
  },
};

/** Warns of numbers that mean something else in other tools: `{{1}}` and `items[-1]`. */
const misleadingNumberRule: CheckRule = {
  astNode: (node, { expression }) => toWarning(describeMisleadingNumber(node, expression)),
};

/** Warns of operators that group differently from how a person would read them. */
const misleadingGroupingRule: CheckRule = {
  astNode: (node, { config }) => toWarning(describeGrouping(node, config)),
};

/** The rules of `withExpressions`. They find valid expressions that are probably mistakes. */
export const EXPRESSION_RULES = [
  misleadingExpressionRule,
  misleadingNumberRule,
  misleadingGroupingRule,
];

function toWarning(message: Message | undefined): Diagnostic | undefined {
  return message ? warn(message) : undefined;
}

/** Warns of a condition that is a text, as in `status == 'open' || 'new'`. */
function describeFixedCondition(condition: AST): Message | undefined {
  if (!isAlwaysText(condition)) return undefined;
  return msg`This condition is always met, because it contains a fixed text that is not compared with anything. Compare each text, as in a == 'x' || a == 'y', or add brackets.`;
}

/** Warns of a leading `!` or `-` that means something else in other template languages. */
function findForeignPrefix({ untrimmed, grammar }: ParsedExpression): Diagnostic | undefined {
  // In a tag, `!paid` is just a condition.
  if (grammar.expected) return undefined;
  const code = 'foreign-syntax';
  if (COMMENT.test(untrimmed)) {
    return {
      code,
      message: msg`This is not a comment here: it prints "true" or "false". Remove it.`,
    };
  }
  if (!TRIMMING_DASH.test(untrimmed)) return undefined;
  const message = msg`This "-" does not trim spaces here: it is a minus. Remove it.`;
  return { code, message, fixedExpression: untrimmed.slice(1).trimEnd() };
}

/** Warns of `vip && 'Thanks'`, which can print "false", and suggests `vip ? 'Thanks' : ''`. */
function findPrintedCondition({ ast, source, grammar }: ParsedExpression): Diagnostic | undefined {
  if (!canPrintCondition(ast)) return undefined;
  const [, right] = getOperands(ast, '&&');
  return warn(
    msg`Where the condition is not met, "&&" prints it, as "false" or "0". Write: condition ? 'text' : ''.`,
    // A tag prints nothing, so there the fix would only hide the mistake.
    isNonEmptyString(right) && !grammar.expected
      ? source.replace(AND_BEFORE_TEXT, "$1 ? $2 : ''")
      : undefined,
  );
}

function canPrintCondition(wrapped: AST): boolean {
  const node = skipParentheses(wrapped);
  if (node instanceof Conditional)
    return canPrintCondition(node.trueExp) || canPrintCondition(node.falseExp);
  if (node instanceof BindingPipe) return canPrintCondition(node.exp);
  return (
    getOperands(node, '&&').slice(1).some(isAlwaysText) ||
    getOperands(node, '+').some(canPrintCondition)
  );
}

/** Returns the warning for a negative index, or for a placeholder that is only a number. */
function describeMisleadingNumber(
  node: AST,
  { ast: tree, grammar }: ParsedExpression,
): Message | undefined {
  if (isKeyedRead(node) && Number(getLiteral(skipParentheses(node.key))?.value) < 0) {
    return msg`An index does not count from the end here, so this is always missing. For the last item, write items[items.length - 1].`;
  }
  if (node !== tree || grammar.expected || typeof getLiteral(node)?.value !== 'number')
    return undefined;
  return msg`This prints the number itself, not a numbered value. Write the name of a variable, or the number without braces.`;
}

/** Warns of `custom.order-id`, which subtracts, and suggests `custom['order-id']` if that exists. */
function findDashWithoutSpaces(
  { source: expression }: ParsedExpression,
  variables: Variables | undefined,
): Diagnostic | undefined {
  if (mapOutsideStrings(expression, (code) => code.replace(DASH_WITHOUT_SPACES, '')) === expression)
    return undefined;
  const [path = '', owner, name = ''] = DASHED_NAME.exec(expression) ?? [];
  const bracketForm = owner ? `${owner}['${name}']` : "custom['order-id']";
  // In `custom.order-id` the dash cannot be meant as a minus if there is no variable `id`.
  const [, subtracted] = name.split('-');
  const isName =
    owner &&
    variables?.lists(`${owner}.${name}`) &&
    isNaN(+subtracted) &&
    !variables.covers(subtracted);
  return warn(
    msg`This dash is a minus. Put spaces around it if that is meant. Write a name with a dash as ${bracketForm}, and a day in quotes.`,
    isName ? bracketForm + expression.slice(path.length) : undefined,
  );
}

/** Returns the warning for an expression that needs brackets to do what it seems to say. */
function describeGrouping(node: AST, config: ServiceConfig): Message | undefined {
  if (node instanceof Conditional) return describeCondition(node, config);
  const [left] = getOperands(node, ...ORDER_OPERATORS);
  if (!getOperands(left, ...ORDER_OPERATORS).length) return undefined;
  return msg`Two comparisons cannot share a value. Write them apart, as in 1 < n && n < 5.`;
}

function describeCondition(
  { condition, trueExp, falseExp }: Conditional,
  config: ServiceConfig,
): Message | undefined {
  const input = findPipe(falseExp, config)?.input;
  const isBareValue =
    trueExp instanceof PropertyRead || getOperands(trueExp, '-', '*', '/').length > 0;
  if (input && input !== 'text' && isBareValue) {
    return msg`This pipe formats only the value after ":". Put brackets around the whole condition.`;
  }
  // In `'item' + n > 1 ? 's' : ''`, the joined text is what is compared.
  const [compared] = getOperands(condition, ...ORDER_OPERATORS);
  return describeFixedCondition(getOperands(compared, '+').length ? compared : condition);
}

/** Whether a node always gives text that is not empty, like `'a'`, `n + 'a'` or `n || 'a'`. */
function isAlwaysText(wrapped: AST): boolean {
  const node = skipParentheses(wrapped);
  return isNonEmptyString(node) || getOperands(node, '+', '||').some(isAlwaysText);
}

function isNonEmptyString(node: AST | undefined): boolean {
  return node instanceof LiteralPrimitive && typeof node.value === 'string' && !!node.value;
}
