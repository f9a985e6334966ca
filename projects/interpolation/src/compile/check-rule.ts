import { Diagnostic } from '../errors/diagnostic';
import { AST, getChildren } from '../syntax/ast';
import { CallOptions } from '../values/call-options';
import { ParsedExpression } from './getter-builder';
import { ServiceConfig } from './service-config';

/** What a rule has found: one diagnostic, several, or none. */
export type RuleResult = Diagnostic | readonly Diagnostic[] | undefined;

/** A check that `InterpolationService.check` runs. It implements the hooks that it needs. */
export interface CheckRule {
  /** Called for each node of each expression's AST, before the node's children. */
  astNode?(node: AST, context: ExpressionContext): RuleResult;
  /** Called for the same nodes, after their children. */
  astNodeExit?(node: AST, context: ExpressionContext): RuleResult;
}

export interface ExpressionContext {
  readonly expression: ParsedExpression;
  readonly config: ServiceConfig;
  readonly options: CallOptions;
  readonly variables: readonly string[] | undefined;
}

/** Runs the rules on each node of an expression. */
export function checkExpression(context: ExpressionContext): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const run = (hook: 'astNode' | 'astNodeExit', node: AST): void => {
    for (const rule of context.config.checkRules) {
      diagnostics.push(...[rule[hook]?.(node, context) ?? []].flat());
    }
  };
  const visit = (node: AST): void => {
    run('astNode', node);
    getChildren(node).forEach(visit);
    run('astNodeExit', node);
  };
  visit(context.expression.ast);
  return diagnostics;
}
