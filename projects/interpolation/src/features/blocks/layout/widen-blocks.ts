// An editor puts a tag inside whatever the caret was in: the bold text, the last bullet, the first
// cell. Where a block breaks the rule only by such elements right at its edges, it takes them in.

import { Balance, CELL, balanceOf, findBreach } from './balance';
import { Edge, findEnds, findStarts } from './edges';
import { Section, markupOf } from './sections';

/** No editor nests deeper around one tag. */
const DEEPEST = 8;
/** In a bare contenteditable, Chromium puts this around a list and all the lines after it. */
const WRAPPER = /^<div>(?=<[ou]l>)/;

export function widenBlocks(texts: string[], blocks: readonly Section[][]): void {
  for (const sections of blocks) {
    const [first, last] = [sections[0], sections[sections.length - 1]];
    leaveWrapperOut(texts, first);
    widen(texts, first, true, first === last);
    if (first !== last) widen(texts, last, false, true);
  }
}

function leaveWrapperOut(texts: string[], section: Section): void {
  const [first] = section.texts;
  const [wrapper] = WRAPPER.exec(texts[first]) ?? [];
  if (!wrapper || balanceOf(markupOf(section, texts).slice(wrapper.length)).closes.length) return;
  texts[first - 1] += wrapper;
  texts[first] = texts[first].slice(wrapper.length);
}

function widen(texts: string[], section: Section, atStart: boolean, atEnd: boolean): void {
  const balance = balanceOf(markupOf(section, texts));
  const isTooDeep = Math.max(balance.closes.length, balance.opens.length) > DEEPEST;
  if (isTooDeep || !findBreach(section, balance)) return;

  const [first, last] = [section.texts[0], section.texts[section.texts.length - 1]];
  const starts = atStart ? findStarts(texts[first - 1]).slice(0, DEEPEST) : [];
  const ends = atEnd ? findEnds(texts[last + 1]).slice(0, DEEPEST) : [];
  const [before = 0, after = 0] = findWidths(section, balance, starts, ends);
  const cut = texts[first - 1].length - before;
  texts[first] = texts[first - 1].slice(cut) + texts[first];
  texts[first - 1] = texts[first - 1].slice(0, cut);
  texts[last] += texts[last + 1].slice(0, after);
  texts[last + 1] = texts[last + 1].slice(after);
}

/** The least text before and after a section with which it would keep the rule. */
function findWidths(
  section: Section,
  { closes, opens }: Balance,
  starts: Edge[],
  ends: Edge[],
): number[] {
  const own =
    closes.map((name) => `</${name}>`).join('') + opens.map((name) => `<${name}>`).join('');
  for (const [start, opening] of takeEach(starts, (name, inner) => `<${name}>${inner}`)) {
    for (const [end, closing] of takeEach(ends, (name, inner) => `${inner}</${name}>`)) {
      // Without its row, each turn would add cells to the same one.
      const takesCell = [start, end].some((edge) => CELL.test(edge?.name ?? ''));
      if (takesCell || findBreach(section, balanceOf(opening + own + closing))) continue;
      return [start?.length ?? 0, end?.length ?? 0];
    }
  }
  return [];
}

/** No edge, then each with the tags up to it. */
function takeEach(
  edges: Edge[],
  wrap: (name: string, inner: string) => string,
): [Edge | undefined, string][] {
  let tags = '';
  return [undefined, ...edges].map((edge) => [edge, (tags = edge ? wrap(edge.name, tags) : '')]);
}
