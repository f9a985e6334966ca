// A loop around one whole list would give a list for each turn, each numbered from 1. So the list's
// own tags are taken out of the body, and the loop writes them once.

import { BlockNode, Branch } from '../../../syntax/syntax-tree';
import { balanceOf } from './balance';
import { getConditionalBranches, getEdgeTexts, getOwnMarkup } from './branches';
import { tailOf } from './runs';

/** They are written where no place is read any more, so only the plainest spelling is taken. */
const OPENING =
  /^(\s*)((?:<div(?: [\w-]+="[^"<>]*"){0,16}>\s{0,40}){0,4}<[ou]l(?: [\w-]+="[^"<>]*"){0,16}>)/i;
const CLOSING = /(<\/[ou]l>(?:\s*<\/div>)*)\s*$/i;

/** A branch that is one list: the list's tags, and how much text they take at the branch's ends. */
interface List {
  readonly branch: Branch;
  readonly opening: string;
  readonly closing: string;
  readonly lengths: readonly [number, number];
}

export function liftLists(blocks: readonly BlockNode[]): void {
  // From the outside in, so that loops inside each other share one list.
  for (const block of blocks) {
    const lists = block.type === 'for' ? findLists(block.branches[0]) : undefined;
    if (!lists?.length || lists.some(({ opening }) => opening !== lists[0].opening)) continue;
    for (const { branch, lengths } of lists) {
      const [first, last] = getEdgeTexts(branch);
      first.text = first.text.slice(lengths[0]);
      last.text = last.text.slice(0, -lengths[1]);
    }
    block.listTags = { opening: lists[0].opening, closing: lists[0].closing };
  }
}

/** The list that a branch is, or those of the blocks that it consists of. Nothing if it has more. */
function findLists(branch: Branch): List[] | undefined {
  const markup = getOwnMarkup(branch);
  if (!markup.trim() && !branch.children.some(({ type }) => type === 'placeholder')) {
    const inner = branch.children
      .flatMap((node) => ('branches' in node ? getConditionalBranches(node) : []))
      .map(findLists);
    return inner.every((lists) => !!lists) ? inner.flat() : undefined;
  }
  const [first, last] = getEdgeTexts(branch);
  const [start, , opening] = OPENING.exec(first.text) ?? [];
  const [end, closing] = CLOSING.exec(tailOf(last.text)) ?? [];
  if (!start || !end) return undefined;
  const isOneList = [markup.slice(start.length, -end.length), opening + closing]
    .map(balanceOf)
    .every(({ closes, opens }) => !closes.length && !opens.length);
  return isOneList
    ? [{ branch, opening, closing, lengths: [start.length, end.length] }]
    : undefined;
}
