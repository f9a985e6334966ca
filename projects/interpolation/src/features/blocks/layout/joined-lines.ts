// When a branch is skipped or a loop repeats, the text before one tag is printed directly before
// the text after another tag. In
// `<p>It is {% if a %}</p>…<p>{% else %}late</p>`, the two texts form one line if `a` is not met.
// Moving those tags out of their paragraphs would split that line.

import { isBlockElement } from '../../../html/elements';
import { BlockNode, Tag } from '../../../syntax/syntax-tree';
import {
  AdjacentElement,
  findElementsClosedAtStart,
  findElementsOpenedAtEnd,
} from './adjacent-elements';
import { getTags } from './branches';
import { TagGroup } from './tag-groups';

/** Whether some render of a block joins text from two lines of the snippet. */
export function joinsLines(
  block: BlockNode,
  followsText: (tag: Tag) => boolean,
  precedesText: (tag: Tag) => boolean,
): boolean {
  const [opening, ...middle] = block.branches.map(({ tag }) => tag);
  const end = block.endTag as Tag;
  const canSkipAll = middle.at(-1)?.name !== 'else';

  const onEntering =
    followsText(opening) && (middle.some(precedesText) || (canSkipAll && precedesText(end)));
  const onLeaving = middle.some(followsText) && precedesText(end);
  const onRepeating =
    !!opening.definition?.isLoop && followsText(middle[0] ?? end) && precedesText(opening);
  return onEntering || onLeaving || onRepeating;
}

/** Finds the tags that a render can reach while its current line has text. */
export function findTagsAfterText(groups: readonly TagGroup[]): Set<Tag> {
  const found = new Set<Tag>();
  for (const { tags, before } of groups) {
    let hasText = !hasLineElement(findElementsOpenedAtEnd(before.text));
    for (const tag of tags) {
      if (hasText) found.add(tag);
      // A branch is reached from its block's opening tag, and the text after a block from any tag.
      const block = tag.block as BlockNode;
      const sources = tag === block.endTag ? getTags(block) : [block.branches[0].tag];
      hasText = sources.some((source) => found.has(source));
    }
  }
  return found;
}

/** Finds the tags after which a render can print text before the line ends. */
export function findTagsBeforeText(groups: readonly TagGroup[]): Set<Tag> {
  const found = new Set<Tag>();
  for (const { tags, after } of [...groups].reverse()) {
    let hasText = !hasLineElement(findElementsClosedAtStart(after.text));
    for (const tag of [...tags].reverse()) {
      if (hasText) found.add(tag);
      // An opening tag leads to any branch. The other tags lead past the block.
      const block = tag.block as BlockNode;
      const targets = tag === block.branches[0].tag ? getTags(block) : [block.endTag as Tag];
      hasText = targets.some((target) => found.has(target));
    }
  }
  return found;
}

function hasLineElement(elements: readonly AdjacentElement[]): boolean {
  return elements.some(({ name }) => isBlockElement(name));
}
