import type { ValidatorFn } from '@angular/forms';
import {
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationService,
} from 'ngx-snippet-interpolation';
import { findGaps } from './gaps/gaps';

/** The options for `check`, and the warnings that count as failures. */
interface SnippetValidatorOptions extends InterpolationCheckOptions {
  /** The codes of the warnings that also make the control invalid. */
  failOn?: readonly InterpolationDiagnostic['code'][];
}

/**
 * Makes a control invalid while its snippet has errors, or warnings whose code is in `failOn`. Those
 * diagnostics are in `errors.snippet`. If the options can change, pass a function that returns them.
 *
 * @example
 * const service = inject(InterpolationService);
 * new FormControl('', snippetValidator(service, { variables, failOn: ['unknown-variable'] }));
 */
export function snippetValidator(
  service: InterpolationService,
  options?: SnippetValidatorOptions | (() => SnippetValidatorOptions),
): ValidatorFn {
  return (control) => {
    const current = typeof options === 'function' ? options() : options;
    const failures = service
      .check(control.value, current)
      .filter(({ severity, code }) => severity === 'error' || current?.failOn?.includes(code));
    return failures.length ? { snippet: failures } : null;
  };
}

/**
 * Makes a control invalid while its value contains gap marks, such as `⟦Refund amount⟧`, or half of
 * one. The labels of the marks are in `errors.gaps`.
 *
 * @example
 * new FormControl('', [Validators.required, noGapsValidator]);
 */
export const noGapsValidator: ValidatorFn = ({ value }) => {
  const gaps = getTexts(value).flatMap((text) => findGaps(text));
  return gaps.length ? { gaps: gaps.map(({ label }) => label) } : null;
};

/** Returns each text in a control's value. Some editors give their document as JSON. */
function getTexts(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  const texts: string[] = [];
  JSON.stringify(value, (_, member: unknown) => {
    if (typeof member === 'string') texts.push(member);
    return member;
  });
  return texts;
}
