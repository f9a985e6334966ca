import { BlockNode } from '../../../syntax/syntax-tree';
import { BlockDefinition, TagArgument } from './block-definition';
import { caseBlock } from './case-block';
import { forBlock } from './for-block';
import { ifBlock } from './if-block';

/** `{% comment %}`. The tokenizer skips its text, and it prints nothing. */
const commentBlock: BlockDefinition = {
  type: 'comment',
  openingTags: ['comment'],
  middleTags: [],
  arguments: {},
  build: () => () => '',
};

export const BLOCKS: Readonly<Record<BlockNode['type'], BlockDefinition>> = {
  if: ifBlock,
  case: caseBlock,
  for: forBlock,
  comment: commentBlock,
};

/** The names of all tags, block by block: `if`, `elsif`, `else`, `endif`, `unless` and so on. */
export function getTagNames(): string[] {
  const names = Object.values(BLOCKS).flatMap(({ openingTags, middleTags }) =>
    openingTags.flatMap((name) => [name, ...middleTags, `end${name}`]),
  );
  return [...new Set(names)];
}

/** What has to follow a tag's name, or `undefined` if nothing may. */
export function getTagArgument(name: string): TagArgument | undefined {
  return Object.values(BLOCKS).find((block) => Object.hasOwn(block.arguments, name))?.arguments[
    name
  ];
}
