import { TagDefinition } from '../../../syntax/syntax-tree';
import { BlockDefinition } from './block-definition';
import { caseBlock } from './case-block';
import { forBlock } from './for-block';
import { ifBlock } from './if-block';

/** `{% comment %}`. The tokenizer skips its text, and it prints nothing. */
const commentBlock: BlockDefinition = {
  openingTags: { comment: { description: 'Holds a note that is never sent', isComment: true } },
  build: () => () => '',
};

export const BLOCKS: readonly BlockDefinition[] = [ifBlock, caseBlock, forBlock, commentBlock];

/** Returns the block that a tag of this name opens. */
export function findBlock(name: string): BlockDefinition | undefined {
  return BLOCKS.find(({ openingTags }) => Object.hasOwn(openingTags, name));
}

/** All tags by name, block by block: `if`, `elsif`, `else`, `endif`, `unless` and so on. */
export const TAGS = /* @__PURE__ */ listTags();

function listTags(): ReadonlyMap<string, TagDefinition | undefined> {
  const tags = new Map<string, TagDefinition | undefined>();
  for (const { openingTags, middleTags } of BLOCKS) {
    for (const [opening, definition] of Object.entries(openingTags)) {
      const ofBlock = { [opening]: definition, ...middleTags, [`end${opening}`]: undefined };
      for (const entry of Object.entries(ofBlock)) tags.set(...entry);
    }
  }
  return tags;
}
