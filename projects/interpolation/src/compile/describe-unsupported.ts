import { DiagnosticError } from '../errors/diagnostic';
import { Message, msg } from '../errors/message';
import * as ast from '../syntax/ast';

/** Matches a path whose last name has dashes. In `custom.order-id` it captures both names. */
export const DASHED_NAME = /^(?:([\p{IDC}$.]+)\.)?([\p{IDC}$]+(?:-[\p{IDC}$]+)+)/u;

/** Creates the error for a node that the grammar does not allow. It says what to write instead. */
export function describeUnsupported(node: ast.AST, expression: string): DiagnosticError {
  while (node instanceof ast.PropertyRead) node = node.receiver;
  const [message, inTag] = [explain(node, expression)].flat();
  return new DiagnosticError('unsupported', message, { inTag });
}

/** A message that speaks of a placeholder comes with its wording for a tag. */
function explain(node: ast.AST, expression: string): Message | [Message, inTag: Message] {
  if (ast.isCall(node)) {
    const { name = '' } = node.receiver as Partial<ast.PropertyRead>;
    return [
      msg`A placeholder can only read a value, so it cannot call "${name}()". Use a variable that holds the result.`,
      msg`A tag can only read a value, so it cannot call "${name}()". Use a variable that holds the result.`,
    ];
  }
  if (node instanceof ast.BindingPipe) {
    return msg`A pipe ("| ${node.name}") is not available. Remove it, or ask a developer to switch on withPipes().`;
  }
  if (node instanceof ast.SafePropertyRead || node instanceof ast.NonNullAssert) {
    const operator = node instanceof ast.NonNullAssert ? '!' : '?.';
    return msg`A missing value prints nothing, so "${operator}" is not needed. Write "${expression.replace(/[?!](?=\.|$)/g, '')}".`;
  }
  const [, owner = 'custom', dashedName] = DASHED_NAME.exec(expression) ?? [];
  if (dashedName && node instanceof ast.Binary && node.operation === '-') {
    return msg`A dash in a name is read as minus. Use brackets, as in ${owner}['${dashedName}'], and ask a developer to switch on withExpressions().`;
  }
  const optInSyntax = nameOptInSyntax(node);
  if (optInSyntax) {
    return msg`${optInSyntax} is not available. Write just a name, or ask a developer to switch on withExpressions().`;
  }
  const forbidden = nameForbiddenSyntax(node);
  return [
    msg`${forbidden} is not allowed in a placeholder. Use a variable instead.`,
    msg`${forbidden} is not allowed in a tag. Use a variable instead.`,
  ];
}

/** Names a node that `withExpressions` would allow, or returns `undefined` for any other. */
function nameOptInSyntax(node: ast.AST): Message | undefined {
  if (node instanceof ast.LiteralPrimitive) return msg`A fixed text or value`;
  if (node instanceof ast.KeyedRead || node instanceof ast.SafeKeyedRead)
    return msg`Reading by [key]`;
  if (node instanceof ast.Conditional) return msg`A condition ("? :")`;
  if (node instanceof ast.ParenthesizedExpression) return msg`Grouping with brackets`;
  if (node instanceof ast.PrefixNot) return msg`The operator "!"`;
  if (node instanceof ast.Unary) return msg`The operator "${node.operator}"`;
  if (node instanceof ast.Binary && !/^in|\*\*/.test(node.operation)) {
    return msg`The operator "${node.operation}"`;
  }
  return undefined;
}

/** Names a node that no feature allows. */
function nameForbiddenSyntax(node: ast.AST): Message {
  if (node instanceof ast.Binary) return msg`The operator "${node.operation}"`;
  if (node instanceof ast.LiteralArray) return msg`A list in [ ]`;
  if (node instanceof ast.LiteralMap) return msg`An object in { }`;
  if (node instanceof ast.ArrowFunction) return msg`An arrow function`;
  if (node instanceof ast.RegularExpressionLiteral) return msg`A regular expression`;
  if (node instanceof ast.TemplateLiteral || node instanceof ast.TaggedTemplateLiteral) {
    return msg`A template in backticks`;
  }
  return msg`An operator such as "typeof" or "void"`;
}
