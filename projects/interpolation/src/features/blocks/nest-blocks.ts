// Builds the block nodes of the syntax tree. This is the only place that matches tags to each other.
// A tag that does not fit gets an `error`, and parsing goes on, so half-typed text has a tree too.

import { Diagnostic } from '../../errors/diagnostic';
import { InterpolationLimits } from '../../errors/limits';
import { Message, msg } from '../../errors/message';
import { findNearest } from '../../names/find-nearest';
import { TAG_MARKERS, formatTag } from '../../syntax/markers';
import { BlockNode, DelimitedNode, SnippetNode, Tag, TextNode } from '../../syntax/syntax-tree';
import { TAGS, findBlock } from './tags/all-blocks';

/** The tree is walked by recursion, so its depth is limited even if `maxNesting` is lifted. */
const MAX_DEPTH = 1000;

/** Puts what stands between the tags of each block inside a node for that block. */
export function nestBlocks(
  nodes: readonly (TextNode | DelimitedNode)[],
  limits: InterpolationLimits,
): SnippetNode[] {
  const root: SnippetNode[] = [];
  /** The blocks that are still waiting for their end tag, the innermost last. */
  const open: BlockNode[] = [];
  let isTooDeep = false;
  let hasUnknownTag = false;

  for (const node of nodes) {
    const siblings = open.at(-1)?.branches.at(-1)?.children ?? root;
    if (node.type !== 'tag') {
      siblings.push(node);
      continue;
    }
    if (!isTooDeep) {
      node.error = findUnknownTagError(node);
      hasUnknownTag ||= !!node.error;
      node.error ??= addToBlock(node, siblings, open);
    }
    if (!node.block) siblings.push(node);
    if (!isTooDeep && open.length > Math.min(limits.maxNesting, MAX_DEPTH)) {
      node.error = {
        code: 'limit',
        message: msg`There are too many blocks inside each other (maxNesting is ${limits.maxNesting}). Shorten it.`,
      };
      isTooDeep = true;
    }
  }

  // A tag that could not be read may be the very end tag that seems to be missing.
  if (isTooDeep || hasUnknownTag) return root;
  for (const { tag } of open.map(({ branches }) => branches[0])) {
    tag.error = syntaxError(
      msg`This ${formatTag(tag.name)} has no ${formatTag(`end${tag.name}`)}. Add one.`,
    );
  }
  return root;
}

function findUnknownTagError({ name, argument, content, isClosed }: Tag): Diagnostic | undefined {
  if (!isClosed || content.replace(/'[^']*'|"[^"]*"/g, '').includes(TAG_MARKERS[0])) {
    return syntaxError(
      msg`This tag is not closed. End it with "%}", or write \\{\\% to show "{%".`,
    );
  }
  if (TAGS.has(name)) return undefined;
  if (!/^[\p{L}#]/u.test(content)) {
    return syntaxError(msg`A tag starts with a word such as "if". To show "{%", write \\{\\%.`);
  }
  const tagNames = [...TAGS.keys()];
  // As in `{% end if %}`.
  const joinedEndTag = name === 'end' ? findNearest(content, tagNames) : undefined;
  const isLoop = name === 'each' || name === 'foreach';
  const nearest = joinedEndTag ?? findNearest(isLoop ? 'for' : name, tagNames);
  const openers = tagNames.filter(findBlock);
  const advice = nearest
    ? msg`Did you mean "${nearest.name}"?`
    : msg`Use ${openers.slice(0, -1).join(', ')} or ${openers[openers.length - 1]}.`;
  const rest = joinedEndTag ? '' : argument;
  return {
    code: 'unsupported',
    message: msg`There is no tag "${name || content[0]}". ${advice}`,
    fixedExpression: nearest?.isCertain ? `${nearest.name} ${rest}`.trim() : undefined,
  };
}

/** Opens a block, starts its next branch, or ends it. Returns an error if the tag does not fit. */
function addToBlock(tag: Tag, siblings: SnippetNode[], open: BlockNode[]): Diagnostic | undefined {
  if (tag.name.startsWith('end')) return endBlock(tag, open);
  const isOpening = !!findBlock(tag.name);
  if (isOpening) {
    const block: BlockNode = { type: 'block', branches: [] };
    siblings.push(block);
    open.push(block);
  }
  const block = open.at(-1);
  const canFollow = (opening: string): boolean => !!findBlock(opening)?.middleTags?.[tag.name];
  if (!block || !(isOpening || canFollow(block.branches[0].tag.name))) {
    const owner = formatTag([...TAGS.keys()].find(canFollow) ?? '');
    return syntaxError(msg`This ${formatTag(tag.name)} is not directly inside ${owner}.`);
  }
  if (block.branches.at(-1)?.tag.name === 'else') {
    return syntaxError(
      msg`This ${formatTag(tag.name)} comes after ${formatTag('else')}, which must be the last.`,
    );
  }
  tag.block = block;
  block.branches.push({ tag, children: [] });
  return undefined;
}

function endBlock(tag: Tag, open: BlockNode[]): Diagnostic | undefined {
  const name = tag.name.slice('end'.length);
  const openNames = open.map(({ branches }) => branches[0].tag.name);
  const depth = openNames.lastIndexOf(name);
  if (depth < 0)
    return syntaxError(msg`This ${formatTag(tag.name)} has no ${formatTag(name)} before it.`);

  // If blocks cross, the inner one stays open, so that its own end tag is not a second error.
  const [block] = open.splice(depth, 1);
  const inner = openNames[depth + 1];
  if (inner) {
    return syntaxError(
      msg`The ${formatTag(inner)} inside this block is still open. Put its ${formatTag(`end${inner}`)} before this ${formatTag(tag.name)}.`,
    );
  }
  tag.block = block;
  block.endTag = tag;
  return undefined;
}

function syntaxError(message: Message): Diagnostic {
  return { code: 'syntax', message };
}
