import { replaceExpression } from '../../check/suggestions';
import { CheckContext, CheckRule, ExpressionContext } from '../../compile/feature-api';
import { ParsedExpression } from '../../compile/getter-builder';
import { Diagnostic, diagnosticAt } from '../../errors/diagnostic';
import { LocalScope } from '../../names/local-scope';
import { AST, getChildren } from '../../syntax/ast';
import { memoize } from '../../values/memoize';

/**
 * Runs the `astNode` and `astNodeExit` hooks of all rules on every expression. A feature whose rules
 * have those hooks adds this rule too. The default grammar has only paths, and does not need it.
 */
export const expressionWalkerRule: CheckRule = { snippet: checkExpressions };

function checkExpressions(context: CheckContext): Diagnostic[] {
  // A snippet may repeat one long expression thousands of times, so each is checked only once.
  const checkInScope = memoize(
    (locals: LocalScope | undefined) =>
      memoize(
        (expression: ParsedExpression) => checkExpression({ ...context, expression, locals }),
        Infinity,
      ),
    Infinity,
  );
  return [...context.bindings.values()].flatMap((binding) => {
    const { node, locals, expressions, placeholder, error } = binding;
    const found = expressions.flatMap(({ parsed, source }) =>
      (parsed && !error ? checkInScope(locals)(parsed) : []).map((diagnostic) => {
        const fixed = diagnostic.fixedExpression;
        const suggestion =
          fixed && replaceExpression(node, source, fixed, context.config.delimiters);
        return diagnosticAt(placeholder, diagnostic, suggestion);
      }),
    );
    return withoutRepeats(found);
  });
}

function checkExpression(context: ExpressionContext): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const run = (hook: 'astNode' | 'astNodeExit', node: AST): void => {
    for (const rule of context.config.checkRules) {
      const result = rule[hook]?.(node, context);
      if (result) diagnostics.push(...[result].flat());
    }
  };
  const visit = (node: AST): void => {
    run('astNode', node);
    getChildren(node).forEach(visit);
    run('astNodeExit', node);
  };
  visit(context.expression.ast);
  return withoutRepeats(diagnostics);
}

/** Diagnostics point at their whole placeholder, so a second one with the same message adds nothing. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [
    ...new Map(diagnostics.map((diagnostic) => [String(diagnostic.message), diagnostic])).values(),
  ];
}
