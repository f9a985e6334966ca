// Functions that look up the tags, blocks and branches of a syntax tree.

import {
  BlockNode,
  Branch,
  SyntaxTree,
  Tag,
  TextNode,
  getDelimitedNodes,
} from '../../../syntax/syntax-tree';

/** All tags of a tree, in the order of the text. */
export function getAllTags(tree: SyntaxTree): Tag[] {
  return getDelimitedNodes(tree).filter((node) => node.type === 'tag');
}

/** All blocks of a tree, in the order in which they are opened. */
export function getAllBlocks(tree: SyntaxTree): BlockNode[] {
  return [...new Set(getAllTags(tree).flatMap(({ block }) => block ?? []))];
}

/** The tags of one block, from its opening tag to its end tag. */
export function getTags({ branches, endTag }: BlockNode): Tag[] {
  return [...branches.map(({ tag }) => tag), ...(endTag ? [endTag] : [])];
}

/**
 * The branches that may or may not be printed. The text before the first `when` is always printed,
 * and a comment never is.
 */
export function getConditionalBranches({ branches }: BlockNode): Branch[] {
  const { name, definition } = branches[0].tag;
  if (definition?.isComment) return [];
  return name === 'case' ? branches.slice(1) : branches;
}

/** The first and the last text of a branch, which may be the same node. */
export function getFirstAndLastText({ children }: Branch): [first: TextNode, last: TextNode] {
  return [children[0] as TextNode, children[children.length - 1] as TextNode];
}

/** A branch's text without its placeholders and inner blocks: `<b>{{ a }}</b>` gives `<b></b>`. */
export function getOwnMarkup({ children }: Branch): string {
  return children.map((node) => (node.type === 'text' ? node.text : '')).join('');
}
