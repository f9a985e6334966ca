import { toPartFunction } from '../../compile/build-text-interpolation';
import { Snippet } from '../../compile/read-snippet';
import { InterpolationPlaceholder } from '../../render/parts';
import { PartFunction } from '../../render/scope';
import { CompiledTag } from './compile-tag';
import { opensBlock } from './tags/match-tags';
import { isTag } from './tags/tag';
import { Body, Section, buildChoice, buildLoop } from './writers';

/** A long expression does the work of several, and counts as several steps. */
const CHARACTERS_PER_STEP = 100;

/** Turns the row of texts, placeholders and tags of a snippet without errors into nested blocks. */
export function nest(
  { layout, expressions }: Snippet,
  pieces: readonly (string | PartFunction)[],
  slots: readonly InterpolationPlaceholder[],
): readonly PartFunction[] {
  const root = new Body();
  /** The open blocks: each one's first tag name, its sections so far, and the body that holds it. */
  const open: { name: string; sections: Section[]; outer: Body }[] = [];
  let body = root;
  let index = 0;

  for (const piece of pieces) {
    if (typeof piece === 'string') {
      if (piece) body.parts.push(toPartFunction(piece));
      continue;
    }
    const [found, source] = [layout.placeholders[index], slots[index]];
    const tag = expressions[index] as CompiledTag;
    const count = layout.urls.get(index)?.count ?? 1;
    const steps = count + Math.floor(tag.expression.length / CHARACTERS_PER_STEP);
    index += count;
    if (!isTag(found)) {
      body.parts.push(piece);
      body.steps += steps;
      continue;
    }
    if (opensBlock(found.name)) open.push({ name: found.name, sections: [], outer: body });
    const block = open[open.length - 1];
    block.outer.steps += steps;
    if (found.name.startsWith('end')) {
      open.pop();
      body = block.outer;
      if (block.name !== 'comment') body.parts.push(createBlock(block.name, block.sections));
    } else {
      body = new Body(source);
      block.sections.push({ tag, source, body, list: found.list });
    }
  }
  return [(scope) => root.render(scope)];
}

function createBlock(name: string, sections: readonly Section[]): PartFunction {
  const [first, ...others] = sections;
  if (first.tag.loop) return buildLoop(first.tag.loop.name, first, others[0]);
  // To the agent, `unless` has a branch for every value that it does not name.
  const hasElse = name === 'unless' || sections.at(-1)?.tag.expression === 'else';
  const branches = { values: others.flatMap(({ tag }) => tag.values ?? []), hasElse };
  return name === 'case' ? buildChoice(others, branches, first) : buildChoice(sections, branches);
}
