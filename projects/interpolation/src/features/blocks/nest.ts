import { Snippet } from '../../compile/read-snippet';
import { Piece, Source } from '../../compile/reply';
import { CompiledTag } from './compile-tag';
import { opensBlock } from './tags/match-tags';
import { isTag } from './tags/tag';
import { Body, Choice, Loop, Section } from './writers';

/** A long expression does the work of several, and counts as several steps. */
const CHARACTERS_PER_STEP = 100;

/** Turns the row of texts, placeholders and tags of a snippet without errors into nested blocks. */
export function nest(
  { layout, expressions }: Snippet,
  pieces: readonly Piece[],
  slots: readonly Source[],
  maxSteps: number,
): readonly Piece[] {
  const root = new Body(maxSteps);
  /** The open blocks: each one's first tag name, its sections so far, and the body that holds it. */
  const open: { name: string; sections: Section[]; outer: Body }[] = [];
  let body = root;
  let index = 0;

  for (const piece of pieces) {
    if (typeof piece === 'string') {
      if (piece) body.pieces.push(piece);
      continue;
    }
    const [found, source] = [layout.placeholders[index], slots[index]];
    const tag = expressions[index] as CompiledTag;
    const count = layout.urls.get(index)?.count ?? 1;
    const steps = count + Math.floor(tag.expression.length / CHARACTERS_PER_STEP);
    index += count;
    if (!isTag(found)) {
      body.pieces.push(piece);
      body.steps += steps;
      continue;
    }
    if (opensBlock(found.name)) open.push({ name: found.name, sections: [], outer: body });
    const block = open[open.length - 1];
    block.outer.steps += steps;
    if (found.name.startsWith('end')) {
      open.pop();
      body = block.outer;
      if (block.name !== 'comment') body.pieces.push(createBlock(block.name, block.sections));
    } else {
      body = new Body(maxSteps);
      block.sections.push({ tag, source, body, list: found.list });
    }
  }
  // Without blocks, nothing needs counting while it is written.
  return layout.placeholders.some(isTag) || root.steps > maxSteps ? [root] : pieces;
}

function createBlock(name: string, sections: readonly Section[]): Piece {
  const [first, ...others] = sections;
  if (first.tag.loop) return new Loop(first.tag.loop.name, first, others[0]);
  // To the agent, `unless` has a branch for every value that it does not name.
  const hasElse = name === 'unless' || sections.at(-1)?.tag.expression === 'else';
  const branches = { values: others.flatMap(({ tag }) => tag.values ?? []), hasElse };
  return name === 'case' ? new Choice(others, branches, first) : new Choice(sections, branches);
}
