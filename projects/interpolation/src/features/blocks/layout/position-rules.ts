import { CheckRule } from '../../../compile/feature-api';
import { Diagnostic } from '../../../errors/diagnostic';
import { Message, msg } from '../../../errors/message';
import { Tag } from '../../../syntax/syntax-tree';
import {
  getAllBlocks,
  getAllTags,
  getConditionalBranches,
  getOwnMarkup,
  getTags,
} from './branches';
import { describeLayoutProblem, findUnmatchedTags } from './unmatched-tags';

/**
 * Rejects a tag that could change the HTML position of a value. If each block is wholly in text or
 * wholly in one attribute, every value has the same position whichever branches are taken.
 */
export const tagPositionRule: CheckRule = {
  findError({ node, error }) {
    if (error || node.type !== 'tag') return undefined;
    const where = describeForbiddenPosition(node) ?? describeChangedPosition(node);
    return where
      ? {
          code: 'unsafe-position',
          message: msg`A tag cannot stand ${where}. Put all tags of a block in ordinary text, or all in one attribute that is no link.`,
        }
      : undefined;
  },
};

function describeForbiddenPosition(tag: Tag): Message | undefined {
  const kind = tag.position?.kind;
  if (tag.unsafePosition) return tag.unsafePosition;
  if (kind === 'title' || kind === 'textarea') return msg`in a <${kind}> element`;
  if (tag.definition?.isLoop && tag.block?.listTags && kind !== 'text')
    return msg`around a list in an attribute`;
  return tag.url ? msg`in a URL` : undefined;
}

/**
 * Describes a tag whose position differs from that of its block's opening tag. Only the first such
 * tag of a block is reported, and only if the block has no tag in a forbidden position.
 */
function describeChangedPosition(tag: Tag): Message | undefined {
  const openingPosition = tag.block?.branches[0].tag.position;
  if (!tag.block || tag.position === openingPosition) return undefined;
  const tags = getTags(tag.block);
  const isFirst = tags.find(({ position }) => position !== openingPosition) === tag;
  return isFirst && !tags.some(describeForbiddenPosition)
    ? msg`in another place than the start of its block`
    : undefined;
}

/** Warns of a block that leaves other HTML elements open than were open before it. */
export const brokenLayoutRule: CheckRule = {
  snippet({ tree, bindings }) {
    if (getAllTags(tree).some(({ error }) => error)) return undefined;
    return getAllBlocks(tree).flatMap((block): Diagnostic[] => {
      for (const branch of getConditionalBranches(block)) {
        const { tag } = branch;
        const message =
          tag.position?.kind === 'text' &&
          describeLayoutProblem(branch, findUnmatchedTags(getOwnMarkup(branch)));
        if (message)
          return bindings.get(tag)?.error ? [] : [{ code: 'suspicious', message, range: tag }];
      }
      return [];
    });
  },
};
