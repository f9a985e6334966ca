// An editor puts a tag inside whatever element the caret was in: the bold text, the last bullet, or
// the first cell. Then only one end of the block is in that element, and the layout would break. If
// the element starts right before the block or ends right after it, the block is expanded over it.
//
//   `<b>{% if x %}a</b> b{% endif %}` is read as `{% if x %}<b>a</b> b{% endif %}`.

import { isTableCell } from '../../../html/elements';
import { HtmlToken, tokenizeHtml } from '../../../html/tokenizer';
import { BlockNode, Branch, Tag } from '../../../syntax/syntax-tree';
import {
  AdjacentElement,
  findElementsClosedAtStart,
  findElementsOpenedAtEnd,
} from './adjacent-elements';
import { getConditionalBranches, getFirstAndLastText, getOwnMarkup } from './branches';
import { UnmatchedTags, describeLayoutProblem, findUnmatchedTags } from './unmatched-tags';

/** No editor puts more elements than this around one tag. */
const MAX_DEPTH = 8;

/** One way to expand a branch on one side. */
interface Expansion {
  /** The number of characters that move into the branch. */
  readonly length: number;
  /** The tags among those characters, without attributes: `<li><b>` or `</b></li>`. */
  readonly tags: string;
}

const NO_EXPANSION: Expansion = { length: 0, tags: '' };

/** Expands each block that would break the layout, if that solves the problem. */
export function expandBlocks(blocks: readonly BlockNode[]): void {
  // Inner blocks come first.
  for (const branches of [...blocks].reverse().map(getConditionalBranches)) {
    if (!branches.length) continue;
    const [first, last] = [branches[0], branches[branches.length - 1]];
    moveListWrapperOut(first);
    expandBranch(first, { atStart: true, atEnd: first === last });
    if (first !== last) expandBranch(last, { atStart: false, atEnd: true });
  }
}

/**
 * In a contenteditable, Chromium puts one `<div>` around a list and all the lines after it. If the
 * branch does not close it, `{% if x %}<div><ul>` is read as `<div>{% if x %}<ul>`.
 */
function moveListWrapperOut(branch: Branch): void {
  const { textBefore, textAfter } = branch.tag;
  const [wrapper, list]: Iterable<HtmlToken | undefined> = tokenizeHtml(textAfter.text);
  if (wrapper?.source !== '<div>' || (list?.source !== '<ol>' && list?.source !== '<ul>')) return;
  if (findUnmatchedTags(getOwnMarkup(branch).slice(wrapper.end)).closes.length) return;
  textBefore.text += wrapper.source;
  textAfter.text = textAfter.text.slice(wrapper.end);
}

function expandBranch(branch: Branch, sides: { atStart: boolean; atEnd: boolean }): void {
  const unmatched = findUnmatchedTags(getOwnMarkup(branch));
  const isTooDeep = Math.max(unmatched.closes.length, unmatched.opens.length) > MAX_DEPTH;
  if (isTooDeep || !describeLayoutProblem(branch, unmatched)) return;

  const [first, last] = getFirstAndLastText(branch);
  const outerBefore = branch.tag.textBefore;
  const outerAfter = (last.next as Tag).textAfter;
  const elementsBefore = sides.atStart ? findElementsOpenedAtEnd(outerBefore.text) : [];
  const elementsAfter = sides.atEnd ? findElementsClosedAtStart(outerAfter.text) : [];
  const [before, after] = findSmallestExpansion(
    branch,
    unmatched,
    listExpansions(elementsBefore, (name, inner) => `<${name}>${inner}`),
    listExpansions(elementsAfter, (name, inner) => `${inner}</${name}>`),
  );

  const newStart = outerBefore.text.length - before.length;
  first.text = outerBefore.text.slice(newStart) + first.text;
  outerBefore.text = outerBefore.text.slice(0, newStart);
  last.text += outerAfter.text.slice(0, after.length);
  outerAfter.text = outerAfter.text.slice(after.length);
}

/**
 * Lists the ways to expand a branch on one side, smallest first. For `<li><b>` before the branch,
 * they add nothing, `<b>`, and `<li><b>`.
 */
function listExpansions(
  elements: readonly AdjacentElement[],
  addTag: (name: string, innerTags: string) => string,
): Expansion[] {
  const expansions = [NO_EXPANSION];
  let tags = '';
  for (const { name, distance } of elements.slice(0, MAX_DEPTH)) {
    tags = addTag(name, tags);
    // A cell is added only with its row. Otherwise a loop would put all its cells in one row.
    if (!isTableCell(name)) expansions.push({ length: distance, tags });
  }
  return expansions;
}

/** Finds the first pair of expansions with which a branch no longer breaks the layout. */
function findSmallestExpansion(
  branch: Branch,
  { closes, opens }: UnmatchedTags,
  atStart: readonly Expansion[],
  atEnd: readonly Expansion[],
): [before: Expansion, after: Expansion] {
  const ownTags = [...closes.map((name) => `</${name}>`), ...opens.map((name) => `<${name}>`)].join(
    '',
  );
  for (const before of atStart) {
    for (const after of atEnd) {
      const unmatched = findUnmatchedTags(before.tags + ownTags + after.tags);
      if (!describeLayoutProblem(branch, unmatched)) return [before, after];
    }
  }
  return [NO_EXPANSION, NO_EXPANSION];
}
