import { Diagnostic } from '../errors/diagnostic';
import { AST } from '../syntax/ast';
import { CallOptions } from '../values/call-options';
import { Binding, BoundSnippet, LoopScope } from './bind-snippet';
import { ParsedExpression } from './getter-builder';
import { LeftoverShape } from './leftover-shape';

/** What a rule has found: one diagnostic, several, or none. */
export type RuleResult = Diagnostic | readonly Diagnostic[] | undefined;

/**
 * One check, in the style of an ESLint rule. It implements only the hooks that it needs.
 *
 * `findError` runs for `compile` too, and what it returns stops the snippet from being used. The
 * other hooks run only for `check`, and skip the placeholders and tags that have an error.
 */
export interface CheckRule {
  /** Returns an error for a placeholder or tag, or a better explanation of `binding.error`. */
  findError?(binding: Binding, snippet: BoundSnippet): Diagnostic | undefined;
  /** Called for each placeholder and tag. */
  binding?(binding: Binding, context: CheckContext): RuleResult;
  /** In a feature's rule: called for each node of each expression's AST, before its children. */
  astNode?(node: AST, context: ExpressionContext): RuleResult;
  /** Called for the same nodes, after their children. */
  astNodeExit?(node: AST, context: ExpressionContext): RuleResult;
  /** Called once, at the end. Each diagnostic needs its own `range`. */
  snippet?(context: CheckContext): RuleResult;
  /** Returns the shapes in which a feature's syntax can be left in the text, such as `{else}`. */
  leftovers?(snippet: BoundSnippet): LeftoverShape[];
}

export interface CheckContext extends BoundSnippet {
  readonly options: CallOptions;
}

export interface ExpressionContext extends CheckContext {
  readonly expression: ParsedExpression;
  /** The innermost loop around the expression. */
  readonly loop: LoopScope | undefined;
}
