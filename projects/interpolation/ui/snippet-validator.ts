import type { ValidatorFn } from '@angular/forms';
import { InterpolationOptions, InterpolationService } from 'ngx-snippet-interpolation';

/**
 * Makes a control invalid while its snippet has errors, which it gives as `errors.snippet`.
 * Warnings do not count. Pass a function for options that change.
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
