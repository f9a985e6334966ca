// An editor puts a tag inside whatever the caret was in: the bold text, the last bullet, the first
// cell. Where a block breaks the rule only by such elements right at its edges, it takes them in.

import { BlockNode, Branch, Tag } from '../../../syntax/syntax-tree';
import { Balance, CELL, balanceOf, findBreach } from './balance';
import { getConditionalBranches, getEdgeTexts, getOwnMarkup } from './branches';
import { Edge, findEnds, findStarts } from './edges';

/** No editor nests deeper around one tag. */
const DEEPEST = 8;
/** In a bare contenteditable, Chromium puts this around a list and all the lines after it. */
const WRAPPER = /^<div>(?=<[ou]l>)/;

export function widenBlocks(blocks: readonly BlockNode[]): void {
  // Inner blocks come first.
  for (const branches of [...blocks].reverse().map(getConditionalBranches)) {
    if (!branches.length) continue;
    const [first, last] = [branches[0], branches[branches.length - 1]];
    leaveWrapperOut(first);
    widen(first, true, first === last);
    if (first !== last) widen(last, false, true);
  }
}

function leaveWrapperOut(branch: Branch): void {
  const { textBefore, textAfter } = branch.tag;
  const [wrapper] = WRAPPER.exec(textAfter.text) ?? [];
  if (!wrapper || balanceOf(getOwnMarkup(branch).slice(wrapper.length)).closes.length) return;
  textBefore.text += wrapper;
  textAfter.text = textAfter.text.slice(wrapper.length);
}

function widen(branch: Branch, atStart: boolean, atEnd: boolean): void {
  const balance = balanceOf(getOwnMarkup(branch));
  const isTooDeep = Math.max(balance.closes.length, balance.opens.length) > DEEPEST;
  if (isTooDeep || !findBreach(branch, balance)) return;

  const [first, last] = getEdgeTexts(branch);
  const [outerBefore, outerAfter] = [branch.tag.textBefore, (last.next as Tag).textAfter];
  const starts = atStart ? findStarts(outerBefore.text).slice(0, DEEPEST) : [];
  const ends = atEnd ? findEnds(outerAfter.text).slice(0, DEEPEST) : [];
  const [before = 0, after = 0] = findWidths(branch, balance, starts, ends);
  const cut = outerBefore.text.length - before;
  first.text = outerBefore.text.slice(cut) + first.text;
  outerBefore.text = outerBefore.text.slice(0, cut);
  last.text += outerAfter.text.slice(0, after);
  outerAfter.text = outerAfter.text.slice(after);
}

/** The least text before and after a section with which it would keep the rule. */
function findWidths(
  branch: Branch,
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
      if (takesCell || findBreach(branch, balanceOf(opening + own + closing))) continue;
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
