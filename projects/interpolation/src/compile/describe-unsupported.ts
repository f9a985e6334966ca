import { DiagnosticError } from '../errors/diagnostic';
import * as ast from '../syntax/ast';

/** Matches a path whose last name has dashes. In `custom.order-id` it captures both names. */
export const DASHED_NAME = /^(?:([\p{IDC}$.]+)\.)?([\p{IDC}$]+(?:-[\p{IDC}$]+)+)/u;
const ASK_TO_ENABLE = 'ask a developer to switch on';

/** Creates the error for a node that the grammar does not allow. It says what to write instead. */
export function describeUnsupported(node: ast.AST, expression: string): DiagnosticError {
  while (node instanceof ast.PropertyRead) node = node.receiver;
  return new DiagnosticError('unsupported', explain(node, expression));
}

function explain(node: ast.AST, expression: string): string {
  if (ast.isCall(node)) {
    const { name = '' } = node.receiver as Partial<ast.PropertyRead>;
    return `A placeholder can only read a value, so it cannot call "${name}()". Use a variable that holds the result.`;
  }
  if (node instanceof ast.BindingPipe) {
    return `A pipe ("| ${node.name}") is not available. Remove it, or ${ASK_TO_ENABLE} withPipes().`;
  }
  if (node instanceof ast.SafePropertyRead || node instanceof ast.NonNullAssert) {
    const operator = node instanceof ast.NonNullAssert ? '!' : '?.';
    return `A missing value prints nothing, so "${operator}" is not needed. Write "${expression.replace(/[?!](?=\.|$)/g, '')}".`;
  }
  const [, owner = 'custom', dashedName] = DASHED_NAME.exec(expression) ?? [];
  if (dashedName && node instanceof ast.Binary && node.operation === '-') {
    return `A dash in a name is read as minus. Use brackets, as in ${owner}['${dashedName}'], and ${ASK_TO_ENABLE} withExpressions().`;
  }
  const optInSyntax = nameOptInSyntax(node);
  return optInSyntax
    ? `${optInSyntax} is not available. Write just a name, or ${ASK_TO_ENABLE} withExpressions().`
    : `${nameForbiddenSyntax(node)} is not allowed in a placeholder. Use a variable instead.`;
}

/** Names a node that `withExpressions` would allow, or returns `undefined` for any other. */
function nameOptInSyntax(node: ast.AST): string | undefined {
  if (node instanceof ast.LiteralPrimitive) return 'A fixed text or value';
  if (node instanceof ast.KeyedRead || node instanceof ast.SafeKeyedRead) return 'Reading by [key]';
  if (node instanceof ast.Conditional) return 'A condition ("? :")';
  if (node instanceof ast.ParenthesizedExpression) return 'Grouping with brackets';
  if (node instanceof ast.PrefixNot) return 'The operator "!"';
  if (node instanceof ast.Unary) return `The operator "${node.operator}"`;
  if (node instanceof ast.Binary && !/^in|\*\*/.test(node.operation)) {
    return `The operator "${node.operation}"`;
  }
  return undefined;
}

/** Names a node that no feature allows. */
function nameForbiddenSyntax(node: ast.AST): string {
  if (node instanceof ast.Binary) return `The operator "${node.operation}"`;
  if (node instanceof ast.LiteralArray) return 'A list in [ ]';
  if (node instanceof ast.LiteralMap) return 'An object in { }';
  if (node instanceof ast.ArrowFunction) return 'An arrow function';
  if (node instanceof ast.RegularExpressionLiteral) return 'A regular expression';
  if (node instanceof ast.TemplateLiteral || node instanceof ast.TaggedTemplateLiteral) {
    return 'A template in backticks';
  }
  return 'An operator such as "typeof" or "void"';
}
