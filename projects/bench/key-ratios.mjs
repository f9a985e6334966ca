// The comparisons that matter most. Above 1, we are faster than the other engine.
import { BASELINE } from './baseline.mjs';
import { OURS, PEERS } from './engines.mjs';
import { printTable } from './measure.mjs';
import { BY_TEXT, HANDLEBARS_WITH_HELPERS, measureReplies } from './reply.mjs';
import { measureBarePaths, measureBlocks, measureLargeSnippets } from './speed.mjs';

/** @typedef {Record<string, number>} Times */

/** @type {(title: string, times: Times, other: string, ours?: string) => string[]} */
function toRow(title, times, other, ours = OURS) {
  return [title, other, (times[other] / times[ours]).toFixed(2)];
}

/** @param {Times} times */
function findFastestPeer(times) {
  return Object.keys(PEERS).sort((a, b) => times[a] - times[b])[0];
}

export function reportKeyRatios() {
  const [paths, large, blocks] = [measureBarePaths(), measureLargeSnippets(), measureBlocks()];
  const replies = Object.entries(measureReplies());
  const rows = [
    ...replies.map(([locale, times]) =>
      toRow(`A real reply, compiled, ${locale}`, times, HANDLEBARS_WITH_HELPERS),
    ),
    ...replies.map(([locale, times]) =>
      toRow(`A real reply, by text, ${locale}`, times, HANDLEBARS_WITH_HELPERS, BY_TEXT),
    ),
    toRow('Blocks', blocks, 'Handlebars'),
    ...(BASELINE?.withBlocks ? [toRow('Blocks', blocks, BASELINE.name)] : []),
    toRow('Bare paths, beside the fastest peer', paths, findFastestPeer(paths)),
    toRow('Bare paths in a large snippet, beside the fastest peer', large, findFastestPeer(large)),
    ...(BASELINE ? [toRow('Bare paths', paths, BASELINE.name)] : []),
  ];
  printTable('Key ratios', ['Case', 'Other engine', 'Its time over ours'], rows);
}
