// Usage: npm run bench [-- ratios speed reply growth memory size picker insertion highlight]
// All reports together take about ten minutes, and `ratios` is a summary of `speed` and `reply`.
// Each report's file describes its method. Compare only figures from the same run. To compare with
// another version, see baseline.mjs.
import { cpus } from 'node:os';
import { reportGrowth, reportMemory } from './growth.mjs';
import { reportHighlight } from './highlight.mjs';
import { reportInsertion } from './insertion.mjs';
import { reportKeyRatios } from './key-ratios.mjs';
import { reportPicker } from './picker.mjs';
import { reportReply } from './reply.mjs';
import { reportSize } from './size.mjs';
import { reportSpeed } from './speed.mjs';

/** @type {Record<string, () => unknown>} */
const REPORTS = {
  ratios: reportKeyRatios,
  speed: reportSpeed,
  reply: reportReply,
  growth: reportGrowth,
  memory: reportMemory,
  size: reportSize,
  picker: reportPicker,
  insertion: reportInsertion,
  highlight: reportHighlight,
};
const requested = process.argv.slice(2);
const unknown = requested.find((name) => !Object.hasOwn(REPORTS, name));
if (unknown) throw new Error(`There is no report "${unknown}". Use: ${Object.keys(REPORTS)}.`);

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of requested.length ? requested : Object.keys(REPORTS)) await REPORTS[name]();
