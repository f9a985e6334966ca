import { InterpolationFeature } from '../compile/feature-api';
import { DEFAULT_LIMITS, InterpolationLimits } from '../errors/limits';

/**
 * Changes the given limits and keeps the others. `Infinity` turns a limit off.
 *
 * @example
 * provideInterpolation(withLimits({ maxPlaceholders: 200 }));
 */
export function withLimits(limits: Partial<InterpolationLimits>): InterpolationFeature {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, key)) {
      const known = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new TypeError(`withLimits has no limit "${key}". The limits are ${known}.`);
    }
    if (!(value >= 0 && (Number.isInteger(value) || value === Infinity))) {
      throw new RangeError(
        `withLimits needs a whole number, 0 or more, for ${key}, but got ${value}.`,
      );
    }
  }
  return {
    ɵname: 'withLimits',
    configure: (config) => (config.limits = { ...config.limits, ...Object.fromEntries(given) }),
  };
}
