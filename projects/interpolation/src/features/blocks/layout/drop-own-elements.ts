// In a rich-text editor, a tag on its own line has a paragraph, a list item or a table row of its
// own. Left there, each would be an empty line in the reply, or an empty bullet for every turn.

import { Block } from '../tags/match-tags';
import { Tag } from '../tags/tag';
import { Run } from './runs';

/** Markup that shows nothing. The groups are the slash of an end tag, and the name. */
const UNSEEN =
  /\s+|&nbsp;|<br\b[^<>]*>|<(\/?)(p|div|h\d|li|tr|td|th|span|b|i|u|s|em|strong|font|code)(?:\s[^<>]*)?>/giy;
const LINE_ELEMENT = /^(?:p|div|h\d|li|tr)$/;
/** Editors put long styles on every cell of a row. */
const REACH = 5000;

/** An element that is open on one side of a run. `length` is that of the text up to and with its tag. */
interface Edge {
  readonly name: string;
  readonly length: number;
}

/** Drops the elements of the blocks whose every tag has one to itself. Returns those tags' runs. */
export function dropOwnElements(
  texts: string[],
  runs: readonly Run[],
  blocks: readonly Block[],
): Set<Run> {
  const cuts = new Map<Run, [Edge, Edge]>();
  for (const run of runs) {
    const cut = findOwnElement(texts[run.before], texts[run.after]);
    if (cut) cuts.set(run, cut);
  }
  keepWholeBlocks(cuts, runs, blocks);
  for (const [{ before, after }, [start, end]] of cuts) {
    texts[before] = texts[before].slice(0, -start.length);
    texts.fill('', before + 1, after);
    texts[after] = texts[after].slice(end.length);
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

/** The outermost paragraph, item or row that holds nothing visible but what is between the texts. */
function findOwnElement(before: string, after: string): [Edge, Edge] | undefined {
  const starts = findStarts(before.slice(-REACH));
  const ends = findEnds(after.slice(0, REACH));
  let own: [Edge, Edge] | undefined;
  for (const [depth, start] of starts.entries()) {
    if (start.name !== ends[depth]?.name) break;
    if (LINE_ELEMENT.test(start.name)) own = [start, ends[depth]];
  }
  return own;
}

/** The start tags that are open at the end of a text with nothing visible after them, innermost first. */
function findStarts(text: string): Edge[] {
  let open: Edge[] = [];
  for (let index = 0; index < text.length;) {
    UNSEEN.lastIndex = index;
    const [all, slash, name] = UNSEEN.exec(text) ?? [];
    if (!all) open = [];
    else if (slash) open.pop();
    else if (name) open.push({ name: name.toLowerCase(), length: text.length - index });
    index += all?.length ?? 1;
  }
  return open.reverse();
}

/** The end tags at the start of a text that close what was open before it, innermost first. */
function findEnds(text: string): Edge[] {
  const ends: Edge[] = [];
  let depth = 0;
  UNSEEN.lastIndex = 0;
  for (const { 0: all, 1: slash, 2: name, index } of text.matchAll(UNSEEN)) {
    if (!name) continue;
    if (!slash) depth++;
    else if (depth) depth--;
    else ends.push({ name: name.toLowerCase(), length: index + all.length });
  }
  return ends;
}
