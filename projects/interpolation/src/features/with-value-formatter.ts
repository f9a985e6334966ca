import { InterpolationFeature } from '../compile/feature-api';

/**
 * Decides how values become text. Return `undefined` to leave a value to an earlier formatter or
 * to the default. Missing values (`null`, `undefined`) never reach it, so they stay missing.
 *
 * @example
 * provideInterpolation(withValueFormatter((value) => (value === true ? 'yes' : undefined)));
 */
export function withValueFormatter(
  format: (value: unknown) => string | undefined,
): InterpolationFeature {
  if (typeof format !== 'function') throw new TypeError('withValueFormatter needs a function.');
  return {
    ɵname: 'withValueFormatter',
    configure: (config) => config.formatters.unshift(format),
  };
}
