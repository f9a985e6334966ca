import fc from 'fast-check';

/** Karma's `client` settings. karma.conf.js fills them from `PROPERTY_RUNS_PERCENT`. */
declare const __karma__: { config: { propertyRuns: { seed: number; percent: number } } };

/**
 * Runs a property with the fixed seed, for the configured percentage of `fullRuns`.
 * Returns the number of runs, so that a spec can assert which share of its inputs was useful.
 */
export function assertProperty<T>(property: fc.IProperty<T>, fullRuns: number): number {
  const { seed, percent } = __karma__.config.propertyRuns;
  const numRuns = Math.ceil((fullRuns * percent) / 100);
  fc.assert(property, { seed, numRuns });
  return numRuns;
}
