// In a rich-text editor, a tag on its own line has a paragraph, a list item or a table row of its
// own. Left there, each would be an empty line in the reply, or an empty bullet for every turn.

import { Block } from '../tags/match-tags';
import { Tag } from '../tags/tag';
import { findEnds, findStarts } from './edges';
import { Run, tailOf } from './runs';

const LINE_ELEMENT = /^(?:p|div|h\d|li|tr)$/;
const FORMATTING = /^(?:span|a|b|i|u|s|em|strong|font|code|mark)$/;
const ENDS_LINE = /<\/?(?:p|div|h\d|[ou]l|li|tr|table|tbody|blockquote)\b[^<>]*>\s*$/i;
const STARTS_LINE = /^\s*<\/?(?:p|div|h\d|[ou]l|li|tr|table|tbody|blockquote)\b/i;

/** How much of the text before a run and after it goes with its line. */
type Cut = readonly [before: number, after: number];

/** Drops the elements of the blocks whose every tag has one to itself. Returns those tags' runs. */
export function dropOwnElements(
  texts: string[],
  runs: readonly Run[],
  blocks: readonly Block[],
): Set<Run> {
  const cuts = new Map<Run, Cut>();
  for (const run of runs) {
    const cut = findOwnLine(texts, run);
    if (cut) cuts.set(run, cut);
  }
  keepWholeBlocks(cuts, runs, blocks);
  for (const [{ before, after }, [start, end]] of cuts) {
    texts[before] = texts[before].slice(0, texts[before].length - start);
    texts.fill('', before + 1, after);
    texts[after] = texts[after].slice(end);
  }
  return new Set(cuts.keys());
}

/** If one tag of a block keeps its element, all do, or a branch would lose half of a pair. */
function keepWholeBlocks(
  cuts: Map<Run, unknown>,
  runs: readonly Run[],
  blocks: readonly Block[],
): void {
  const runOf = new Map<Tag, Run>(
    runs.flatMap((run) => run.tags.map((tag) => [tag, run] as const)),
  );
  const blockOf = new Map<Tag, Block>(
    blocks.flatMap((block) => block.map((tag) => [tag, block] as const)),
  );
  const kept = new Set(runs.filter((run) => !cuts.has(run)));
  const keptBlocks = new Set<Block>();
  // A set's loop also visits what is added on the way.
  for (const run of kept) {
    cuts.delete(run);
    for (const block of run.tags.map((tag) => blockOf.get(tag))) {
      if (!block || keptBlocks.has(block)) continue;
      keptBlocks.add(block);
      for (const tag of block) kept.add(runOf.get(tag) as Run);
    }
  }
}

/**
 * The outermost paragraph, item or row that holds nothing visible but a run. A run between two
 * blocks, as on the bare first line of a contenteditable, is alone on its line without one.
 */
function findOwnLine(texts: readonly string[], { before, after }: Run): Cut | undefined {
  const [starts, ends] = [findStarts(texts[before]), findEnds(texts[after])];
  let own: Cut | undefined;
  let formatting: Cut = [0, 0];
  for (const [depth, { name, length }] of starts.entries()) {
    if (name !== ends[depth]?.name) break;
    if (LINE_ELEMENT.test(name)) own = [length, ends[depth].length];
    else if (FORMATTING.test(name)) formatting = [length, ends[depth].length];
  }
  const rest = texts[before].slice(0, texts[before].length - formatting[0]);
  const next = texts[after].slice(formatting[1]);
  const startsLine = ENDS_LINE.test(tailOf(rest)) || (before === 0 && !rest.trim());
  const endsLine = STARTS_LINE.test(next) || (after === texts.length - 1 && !next.trim());
  return own ?? (startsLine && endsLine ? formatting : undefined);
}
