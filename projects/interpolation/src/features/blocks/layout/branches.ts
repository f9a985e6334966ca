// Views of the syntax tree that the HTML rules for blocks share.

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

/** The branches that may or may not be printed. What follows `case` always is, and a comment never. */
export function getConditionalBranches({ type, branches }: BlockNode): Branch[] {
  if (type === 'comment') return [];
  return type === 'case' ? branches.slice(1) : branches;
}

/** The first and the last text of a branch, which may be the same node. */
export function getEdgeTexts({ children }: Branch): [first: TextNode, last: TextNode] {
  return [children[0] as TextNode, children[children.length - 1] as TextNode];
}

/** A branch's own markup, without the blocks inside it. */
export function getOwnMarkup({ children }: Branch): string {
  return children.map((node) => (node.type === 'text' ? node.text : '')).join('');
}
