import { InterpolationFeature } from '../compile/feature-api';

/**
 * Sets the markers of a placeholder, in place of `{{` and `}}`. The two markers may be the same.
 *
 * @example
 * provideInterpolation(withDelimiters('[[', ']]'));
 */
export function withDelimiters(start: string, end: string): InterpolationFeature {
  for (const marker of [start, end]) {
    if (typeof marker !== 'string' || !marker.trim()) {
      throw new TypeError(
        `withDelimiters needs two markers that are not blank, but got ${JSON.stringify(marker)}.`,
      );
    }
  }
  return {
    ɵname: 'withDelimiters',
    configure: (config) => (config.delimiters = [start, end]),
  };
}
