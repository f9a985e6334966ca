import type { ValidatorFn } from '@angular/forms';
import { findGaps } from './find-gaps';

/**
 * Makes a control invalid while its draft has marks, whose labels it gives as `errors.gaps`.
 *
 * @example
 * new FormControl('', [Validators.required, noGapsValidator]);
 */
export const noGapsValidator: ValidatorFn = ({ value }) => {
  // Some editors give their document as JSON.
  const gaps = findGaps(typeof value === 'string' ? value : JSON.stringify(value));
  return gaps.length ? { gaps: gaps.map(({ label }) => label) } : null;
};
