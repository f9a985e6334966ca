import type { ValidatorFn } from '@angular/forms';
import { InterpolationOptions, InterpolationService } from 'ngx-snippet-interpolation';
import { findGaps } from './gaps/gaps';

/**
 * Makes a control invalid while its snippet has errors. The diagnostics are in `errors.snippet`.
 * Warnings do not count. If the options can change, pass a function that returns them.
 *
 * @example
 * new FormControl('', snippetValidator(inject(InterpolationService), { escape: 'html' }));
 */
export function snippetValidator(
  service: InterpolationService,
  options?: InterpolationOptions | (() => InterpolationOptions),
): ValidatorFn {
  return (control) => {
    const errors = service
      .check(control.value, typeof options === 'function' ? options() : options)
      .filter(({ severity }) => severity === 'error');
    return errors.length ? { snippet: errors } : null;
  };
}

/**
 * Makes a control invalid while its value contains gap marks, such as `⟦Refund amount⟧`. The labels
 * of the marks are in `errors.gaps`.
 *
 * @example
 * new FormControl('', [Validators.required, noGapsValidator]);
 */
export const noGapsValidator: ValidatorFn = ({ value }) => {
  // Some editors give their document as JSON.
  const gaps = findGaps(typeof value === 'string' ? value : JSON.stringify(value));
  return gaps.length ? { gaps: gaps.map(({ label }) => label) } : null;
};
