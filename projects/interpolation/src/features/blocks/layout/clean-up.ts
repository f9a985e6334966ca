import { SyntaxTree, Tag, TextNode, getTextNodes } from '../../../syntax/syntax-tree';
import { isEmptyText } from '../../../values/spaces';
import { getAllBlocks, getAllTags } from './branches';
import { expandBlocks } from './expand-blocks';
import { hoistListTags } from './hoist-list-tags';
import { moveEdgeTags } from './move-edge-tags';
import { removeStandaloneElements } from './standalone-elements';
import { HTML_LINES, TEXT_LINES, removeStandaloneLines } from './standalone-lines';
import { findTagGroups } from './tag-groups';

/** Matches `\{\%` and `\%\}`, which print the markers of a tag. */
const ESCAPED_MARKER = /\\\{\\%|\\%\\\}/g;

/**
 * Removes the text that belongs to the tags: comments, the lines and elements that hold nothing but
 * tags, and the white space beside `{%-` and `-%}`. In HTML, it then repairs the blocks. All of this
 * happens before the positions of the placeholders are found, so it cannot make one unsafe.
 */
export function cleanUpAroundTags(tree: SyntaxTree, isHtml: boolean): void {
  for (const node of getTextNodes(tree)) {
    node.text = node.text.replace(ESCAPED_MARKER, (marker) => marker.replaceAll('\\', ''));
  }
  const tags = getAllTags(tree);
  for (const tag of tags) if (tag.definition?.isComment) removeCommentText(tag.textAfter);

  const groups = findTagGroups(tags, isHtml);
  const groupsInHtmlLines = isHtml ? removeStandaloneElements(groups) : [];
  removeStandaloneLines(groups, TEXT_LINES);
  removeStandaloneLines(groupsInHtmlLines, HTML_LINES);
  for (const tag of tags) trimBesideTag(tag, isHtml);

  if (!isHtml || tags.some(({ error }) => error)) return;
  const blocks = getAllBlocks(tree);
  moveEdgeTags(blocks, groupsInHtmlLines);
  expandBlocks(blocks);
  hoistListTags(blocks);
}

/** A comment may have several text nodes, because percent-encoded placeholders are found in it too. */
function removeCommentText(first: TextNode): void {
  for (let node: TextNode | undefined = first; node;) {
    node.text = '';
    node = node.next?.type === 'placeholder' ? node.next.textAfter : undefined;
  }
}

/** Applies Liquid's white space control: `a {%- if b -%} c` is read as `a{% if b %}c`. */
function trimBesideTag(
  { name, trimsBefore, trimsAfter, textBefore, textAfter }: Tag,
  isHtml: boolean,
): void {
  const after = textAfter.text;
  if (trimsBefore) textBefore.text = trimEnd(textBefore.text, isHtml);
  if (trimsAfter) textAfter.text = after.replace(isHtml ? /^(?:\s|&nbsp;)+/ : /^\s+/, '');
  // Between `case` and its first `when`, white space is removed, but an editor's markup is kept.
  if (name === 'case' && isEmptyText(after)) textAfter.text = '';
}

function trimEnd(text: string, isHtml: boolean): string {
  let trimmed = text.trimEnd();
  while (isHtml && trimmed.endsWith('&nbsp;')) {
    trimmed = trimmed.slice(0, -'&nbsp;'.length).trimEnd();
  }
  return trimmed;
}
