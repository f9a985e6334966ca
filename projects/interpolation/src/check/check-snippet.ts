import { BoundSnippet, LoopScope } from '../compile/bind-snippet';
import { CheckContext, CheckRule, ExpressionContext } from '../compile/check-rule';
import { ParsedExpression } from '../compile/getter-builder';
import { toCallOptions } from '../compile/service-config';
import {
  Diagnostic,
  InterpolationDiagnostic,
  diagnosticAt,
  toPublicDiagnostics,
} from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { AST, getChildren } from '../syntax/ast';
import { CallOptions } from '../values/call-options';
import { memoize } from '../values/memoize';
import { findErrors } from './find-errors';
import { leftoverRule } from './rules/leftovers/leftover-rule';
import { pastedLinkRule } from './rules/pasted-links';
import { unknownVariableRule } from './rules/unknown-variables';
import { replaceExpression } from './suggestions';
import { verifySuggestions } from './verify-suggestions';

/** The rules that every service has. They run after the rules of its features. */
const DEFAULT_RULES: readonly CheckRule[] = [unknownVariableRule, pastedLinkRule, leftoverRule];

/** Returns all errors and warnings of a snippet. */
export function checkSnippet(
  snippet: BoundSnippet,
  options: CallOptions,
): InterpolationDiagnostic[] {
  const diagnostics = runRules(snippet, options);
  const verified = verifySuggestions(snippet, diagnostics, (fixed) => runRules(fixed, options));
  return toPublicDiagnostics(snippet.text, verified);
}

/** @throws InterpolationError with every error that stops the snippet from being compiled. */
export function throwIfInvalid(snippet: BoundSnippet): void {
  const errors = findErrors(snippet);
  if (!errors.length) return;
  const options = toCallOptions(snippet.config);
  const verified = verifySuggestions(snippet, errors, (fixed) => runRules(fixed, options));
  throw new InterpolationError(snippet.text, verified);
}

function runRules(snippet: BoundSnippet, options: CallOptions): Diagnostic[] {
  const context: CheckContext = { ...snippet, options };
  const rules = [...snippet.config.checkRules, ...DEFAULT_RULES];
  return [
    ...findErrors(snippet),
    ...checkBindings(rules, context),
    ...rules.flatMap((rule) => rule.snippet?.(context) ?? []),
  ];
}

function checkBindings(rules: readonly CheckRule[], context: CheckContext): Diagnostic[] {
  // A snippet may repeat one long expression thousands of times, so each is checked only once.
  const checkInLoop = memoize(
    (loop: LoopScope | undefined) =>
      memoize(
        (expression: ParsedExpression) => checkExpression(rules, { ...context, expression, loop }),
        Infinity,
      ),
    Infinity,
  );
  return [...context.bindings.values()].flatMap((binding) => {
    const { node, loop, expressions, placeholder, error } = binding;
    if (error) return [];
    const inExpressions = expressions.flatMap(({ parsed, source }) =>
      (parsed ? checkInLoop(loop)(parsed) : []).map((diagnostic) => {
        const fixed = diagnostic.fixedExpression;
        if (!fixed) return diagnostic;
        const suggestion = replaceExpression(node, source, fixed, context.config.delimiters);
        return { ...diagnostic, suggestion };
      }),
    );
    const found = [
      ...rules.flatMap((rule) => rule.binding?.(binding, context) ?? []),
      ...inExpressions,
    ];
    return withoutRepeats(found).map((diagnostic) =>
      diagnosticAt(diagnostic.range ?? placeholder, diagnostic, diagnostic.suggestion),
    );
  });
}

function checkExpression(rules: readonly CheckRule[], context: ExpressionContext): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const run = (hook: 'astNode' | 'astNodeExit', node: AST): void => {
    for (const rule of rules) {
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
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [diagnostic.message, diagnostic])).values()];
}
