import { BoundSnippet, CheckContext, CheckRule } from '../compile/feature-api';
import { toCallOptions } from '../compile/service-config';
import {
  Diagnostic,
  InterpolationDiagnostic,
  diagnosticAt,
  toPublicDiagnostics,
} from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { CallOptions } from '../values/call-options';
import { findErrors } from './find-errors';
import { leftoverRule } from './rules/leftovers/leftover-rule';
import { pastedLinkRule } from './rules/pasted-links';
import { unknownVariableRule } from './rules/unknown-variables';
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
  return [...context.bindings.values()].flatMap((binding) => {
    const found = binding.error
      ? []
      : rules.flatMap((rule) => rule.binding?.(binding, context) ?? []);
    return found.map((each) =>
      diagnosticAt(each.range ?? binding.placeholder, each, each.suggestion),
    );
  });
}
