// One tag of a block may be alone in its bullet or paragraph while the other is at the start or the
// end of a line with text. That other tag is moved out of its line, so that the bullet can be removed.
//
//   `<li>{% for %}a</li><li>{% endfor %}</li>` is read as `{% for %}<li>a</li>{% endfor %}`.

import { BlockNode, Tag } from '../../../syntax/syntax-tree';
import { findElementsClosedAtStart, findElementsOpenedAtEnd } from './adjacent-elements';
import { getTags } from './branches';
import { findTagsAfterText, findTagsBeforeText, joinsLines } from './joined-lines';
import { findStandaloneElement } from './standalone-elements';
import { TagGroup } from './tag-groups';

/** The length of the markup between a `{% %}` tag and each end of its element, or 0 if text is in between. */
interface Edges {
  readonly toStart: number;
  readonly toEnd: number;
}

/**
 * Moves a block's tags out of their `<li>` or `<p>` elements. One tag must be alone in its element,
 * and each other tag must be first or last in an element of the same name.
 *
 * @param groups The tags whose elements `removeStandaloneElements` has not removed.
 */
export function moveEdgeTags(blocks: readonly BlockNode[], groups: readonly TagGroup[]): void {
  const lineElements = new Map<BlockNode | undefined, string>();
  for (const group of groups) {
    const [, , element] = findStandaloneElement(group) ?? [];
    if (element) for (const { block } of group.tags) lineElements.set(block, element);
  }
  const [afterText, beforeText] = [findTagsAfterText(groups), findTagsBeforeText(groups)];
  // Outer blocks come first. Once their tags have moved, the inner tags are at the edge.
  for (const block of blocks) {
    const element = lineElements.get(block);
    const tags = element ? getTags(block) : [];
    const isAtEdge = (tag: Tag): boolean => Object.values(findEdges(tag, element)).some(Boolean);
    if (!tags.length || !tags.every(isAtEdge)) continue;
    // An outer loop may print text before the opening tag, unless that is first in its element.
    // The same goes for text after the end tag, unless that is last.
    const followsText = (tag: Tag): boolean =>
      !findEdges(tag, element).toStart && (afterText.has(tag) || tag === tags[0]);
    const precedesText = (tag: Tag): boolean =>
      !findEdges(tag, element).toEnd && (beforeText.has(tag) || tag === block.endTag);
    if (joinsLines(block, followsText, precedesText)) continue;
    for (const tag of tags) moveOut(tag, findEdges(tag, element));
  }
}

function findEdges({ textBefore, textAfter }: Tag, element: string | undefined): Edges {
  const [toStart, toEnd] = [
    findElementsOpenedAtEnd(textBefore.text),
    findElementsClosedAtStart(textAfter.text),
  ].map((adjacent) => adjacent.find(({ name }) => name === element)?.distance ?? 0);
  return { toStart, toEnd };
}

/** Moves a `{% %}` tag out of its element, such as an `<li>`. An element that is then empty is removed. */
function moveOut({ textBefore, textAfter }: Tag, { toStart, toEnd }: Edges): void {
  const split = textBefore.text.length - toStart;
  const [opening, closing] = [textBefore.text.slice(split), textAfter.text.slice(0, toEnd)];
  const isAlone = !!opening && !!closing;
  textBefore.text = textBefore.text.slice(0, split) + (isAlone ? '' : closing);
  textAfter.text = (isAlone ? '' : opening) + textAfter.text.slice(toEnd);
}
