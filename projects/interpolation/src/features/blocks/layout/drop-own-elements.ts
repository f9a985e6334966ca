// In a rich-text editor, a tag on its own line has a paragraph, a list item or a table row of its
// own. Left there, each would be an empty line in the reply, or an empty bullet for every turn.

import { BlockNode, Tag } from '../../../syntax/syntax-tree';
import { getTags } from './branches';
import { findEnds, findStarts } from './edges';
import { TagRun, cutAroundRun, tailOf } from './runs';

const LINE_ELEMENT = /^(?:p|div|h\d|li|tr)$/;
const FORMATTING = /^(?:span|a|b|i|u|s|em|strong|font|code|mark)$/;
const ENDS_LINE = /<\/?(?:p|div|h\d|[ou]l|li|tr|table|tbody|blockquote)\b[^<>]*>\s*$/i;
const STARTS_LINE = /^\s*<\/?(?:p|div|h\d|[ou]l|li|tr|table|tbody|blockquote)\b/i;

/** How much of the text before a run and after it goes with its line. */
type Cut = readonly [before: number, after: number];

/** Drops the elements of the blocks whose every tag has one to itself. Returns those tags' runs. */
export function dropOwnElements(runs: readonly TagRun[]): Set<TagRun> {
  const cuts = new Map<TagRun, Cut>();
  for (const run of runs) {
    const cut = findOwnLine(run);
    if (cut) cuts.set(run, cut);
  }
  keepWholeBlocks(cuts, runs);
  for (const [run, cut] of cuts) cutAroundRun(run, ...cut);
  return new Set(cuts.keys());
}

/** If one tag of a block keeps its element, all do, or a branch would lose half of a pair. */
function keepWholeBlocks(cuts: Map<TagRun, unknown>, runs: readonly TagRun[]): void {
  const runOf = new Map<Tag, TagRun>(
    runs.flatMap((run) => run.tags.map((tag) => [tag, run] as const)),
  );
  const kept = new Set(runs.filter((run) => !cuts.has(run)));
  const keptBlocks = new Set<BlockNode>();
  // A loop over a set also visits what is added on the way.
  for (const run of kept) {
    cuts.delete(run);
    for (const { block } of run.tags) {
      if (!block || keptBlocks.has(block)) continue;
      keptBlocks.add(block);
      for (const tag of getTags(block)) kept.add(runOf.get(tag) as TagRun);
    }
  }
}

/**
 * The outermost paragraph, item or row that holds nothing visible but a run. A run between two
 * blocks, as on the bare first line of a contenteditable, is alone on its line without one.
 */
function findOwnLine({ before, after }: TagRun): Cut | undefined {
  const [starts, ends] = [findStarts(before.text), findEnds(after.text)];
  let own: Cut | undefined;
  let formatting: Cut = [0, 0];
  for (const [depth, { name, length }] of starts.entries()) {
    if (name !== ends[depth]?.name) break;
    if (LINE_ELEMENT.test(name)) own = [length, ends[depth].length];
    else if (FORMATTING.test(name)) formatting = [length, ends[depth].length];
  }
  const rest = before.text.slice(0, before.text.length - formatting[0]);
  const next = after.text.slice(formatting[1]);
  const startsLine = ENDS_LINE.test(tailOf(rest)) || (before.start === 0 && !rest.trim());
  const endsLine = STARTS_LINE.test(next) || (!after.next && !next.trim());
  return own ?? (startsLine && endsLine ? formatting : undefined);
}
