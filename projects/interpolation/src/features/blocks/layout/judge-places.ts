import { Refusal } from '../../../errors/refusal';
import { Layout } from '../../../escaping/layout';
import { Block } from '../tags/match-tags';
import { Tag, isTag } from '../tags/tag';

const REMEDY = 'Put all tags of a block in ordinary text, or all in one attribute that is no link.';

/**
 * Finds the tags that could change the place of a value. With each block wholly in text or wholly
 * in one attribute, every path through the blocks reads the same places as the snippet does.
 */
export function findMisplacedTags(layout: Layout, blocks: readonly Block[]): Map<Tag, Refusal> {
  const misplaced = new Map<Tag, Refusal>();
  const refuse = (tag: Tag, where: string): void => {
    misplaced.set(tag, new Refusal('unsafe-position', `A tag cannot stand ${where}. ${REMEDY}`));
  };
  for (const [first, { count }] of layout.urls) {
    for (const tag of layout.placeholders.slice(first, first + count).filter(isTag)) {
      refuse(tag, 'in a URL');
    }
  }
  for (const block of blocks) {
    for (const tag of block) {
      const kind = tag.place?.kind;
      if (tag.unsafe) refuse(tag, tag.unsafe);
      else if (kind === 'title' || kind === 'textarea') refuse(tag, `in a <${kind}> element`);
    }
    const stray = block.find((tag) => tag.place !== block[0].place);
    if (stray && !block.some((tag) => misplaced.has(tag))) {
      refuse(stray, 'in another place than the start of its block');
    }
  }
  return misplaced;
}
