import fc from 'fast-check';

const setting = process.env.PROPERTY_RUNS_PERCENT || '10';
const percent = Number(setting);
if (!Number.isFinite(percent) || percent <= 0) {
  throw new Error(`PROPERTY_RUNS_PERCENT must be a number above 0, but it is "${setting}".`);
}

/** The settings of all property tests. karma.conf.js hands them to the specs in the browser. */
export const propertyRuns = { seed: 20250301, percent };

/**
 * Runs a property with the fixed seed, for the configured percentage of `fullRuns`.
 * Returns the number of runs, so that a test can assert which share of its inputs was useful.
 * @template T
 * @param {fc.IProperty<T>} property
 * @param {number} fullRuns
 */
export function assertProperty(property, fullRuns) {
  const numRuns = Math.ceil((fullRuns * percent) / 100);
  fc.assert(property, { seed: propertyRuns.seed, numRuns });
  return numRuns;
}
