import { BoundSnippet, LoopScope } from '../compile/bind-snippet';
import { CheckContext, CheckRule, ExpressionContext } from '../compile/check-rule';
import { ParsedExpression } from '../compile/getter-builder';
import {
  Diagnostic,
  InterpolationDiagnostic,
  diagnosticAt,
  toPublicDiagnostics,
} from '../errors/diagnostic';
import { Variables } from '../names/variables';
import { AST, getChildren } from '../syntax/ast';
import { CallOptions } from '../values/call-options';
import { findErrors } from './find-errors';
import { foreignSyntaxRule } from './rules/foreign-syntax';
import { pastedLinkRule } from './rules/pasted-links';
import { unclosedMarkerRule } from './rules/unclosed-markers';
import { unknownVariableRule } from './rules/unknown-variables';
import { replaceContent } from './suggestions';

/** The rules that every service has. They run after the rules of its features. */
const DEFAULT_RULES: readonly CheckRule[] = [
  unknownVariableRule,
  pastedLinkRule,
  foreignSyntaxRule,
  unclosedMarkerRule,
];

/** Returns all errors and warnings of a snippet. */
export function checkSnippet(
  snippet: BoundSnippet,
  options: CallOptions,
): InterpolationDiagnostic[] {
  const context: CheckContext = { ...snippet, options, variablesIn: createVariableLookup(snippet) };
  const rules = [...snippet.config.checkRules, ...DEFAULT_RULES];
  return toPublicDiagnostics(snippet.text, [
    ...findErrors(snippet),
    ...checkBindings(rules, context),
    ...rules.flatMap((rule) => rule.snippet?.(context) ?? []),
  ]);
}

function checkBindings(rules: readonly CheckRule[], context: CheckContext): Diagnostic[] {
  // A snippet may repeat one long expression thousands of times, so each is checked only once.
  const checkInLoop = memoize((loop: LoopScope | undefined) =>
    memoize((expression: ParsedExpression) =>
      checkExpression(rules, { ...context, expression, loop }),
    ),
  );
  return [...context.bindings.values()].flatMap((binding) => {
    if (binding.error) return [];
    const found = [
      ...rules.flatMap((rule) => rule.binding?.(binding, context) ?? []),
      ...binding.expressions.flatMap(({ parsed }) =>
        parsed ? checkInLoop(binding.loop)(parsed) : [],
      ),
    ];
    return withoutRepeats(found).map((diagnostic) => {
      // A fixed expression stands for one expression, and a tag holds more than that.
      const fixed = binding.node.type === 'placeholder' ? diagnostic.fixedExpression : undefined;
      const suggestion = fixed && replaceContent(binding.node, fixed, context.config.delimiters);
      return diagnosticAt(binding.placeholder, diagnostic, diagnostic.suggestion ?? suggestion);
    });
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

function createVariableLookup({ variables, config }: BoundSnippet): CheckContext['variablesIn'] {
  const { blocks } = config;
  if (!variables || !blocks) return () => variables;
  return memoize((loop) => new Variables(blocks.expandVariables(variables.paths, loop)));
}

function memoize<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, create(key));
    return values.get(key) as Value;
  };
}
