import { ExpressionCompiler } from '../compile/expression-compiler';
import { BoundSnippet, CheckContext, CheckRule, DefaultRule } from '../compile/feature-api';
import {
  InterpolationCheckOptions,
  getEscapeMode,
  toCallOptions,
  toSnippetText,
} from '../compile/service-config';
import { SnippetBinder } from '../compile/snippet-binder';
import {
  Diagnostic,
  InterpolationDiagnostic,
  diagnosticAt,
  toPublicDiagnostics,
} from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { SnippetVariable } from '../names/snippet-variable';
import { toVariables } from '../names/variables';
import { CallOptions } from '../values/call-options';
import { findErrors } from './find-errors';
import { leftoverRule } from './rules/leftovers/leftover-rule';
import { pastedLinkRule } from './rules/pasted-links';
import { printedRecordRule } from './rules/printed-records';
import { unknownVariableRule } from './rules/unknown-variables';
import { verifySuggestions } from './verify-suggestions';

/** The rules that every service has. They are added to its list after the features' rules. */
export const DEFAULT_RULES: readonly DefaultRule[] = [
  unknownVariableRule,
  printedRecordRule,
  pastedLinkRule,
  leftoverRule,
];

/**
 * Returns all errors and warnings of a snippet.
 *
 * @param compiler A compiler that has already compiled the snippet's expressions, to save time.
 */
export function checkSnippet(
  binder: SnippetBinder,
  text: string,
  options: InterpolationCheckOptions<string | SnippetVariable> | undefined,
  compiler?: ExpressionCompiler,
): InterpolationDiagnostic[] {
  const { config } = binder;
  try {
    const mode = getEscapeMode(options, config);
    const variables = toVariables(options?.variables);
    const snippet = binder.bind(toSnippetText(text, config), mode, { variables, compiler });
    const check = (bound: BoundSnippet): Diagnostic[] =>
      runRules(bound, toCallOptions(config, options));
    return toPublicDiagnostics(
      snippet.text,
      verifySuggestions(snippet, check(snippet), check),
      config,
    );
  } catch (error) {
    if (error instanceof InterpolationError) return [...error.diagnostics];
    throw error;
  }
}

/** @throws InterpolationError with every error that stops the snippet from being compiled. */
export function throwIfInvalid(snippet: BoundSnippet): void {
  const errors = findErrors(snippet);
  if (!errors.length) return;
  const options = toCallOptions(snippet.config);
  const verified = verifySuggestions(snippet, errors, (fixed) => runRules(fixed, options));
  throw new InterpolationError(snippet.text, verified, snippet.config);
}

function runRules(snippet: BoundSnippet, options: CallOptions): Diagnostic[] {
  const context: CheckContext = { ...snippet, options };
  const rules = [...snippet.config.checkRules];
  return [
    ...findErrors(snippet),
    ...checkBindings(rules, context),
    ...rules.flatMap((rule) => rule.snippet?.(context) ?? []),
  ];
}

function checkBindings(rules: readonly CheckRule[], context: CheckContext): Diagnostic[] {
  return [...context.bindings.values()].flatMap((binding) => {
    const found = binding.error
      ? []
      : rules.flatMap((rule) => rule.binding?.(binding, context) ?? []);
    return found.map((each) =>
      diagnosticAt(each.range ?? binding.placeholder, each, each.suggestion),
    );
  });
}
