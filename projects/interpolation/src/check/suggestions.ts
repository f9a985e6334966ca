// Turns a corrected expression into a `suggestion`, which replaces a whole placeholder or tag.

import { escapeHtml } from '../html/entities';
import { Delimiters } from '../syntax/markers';
import { DelimitedNode } from '../syntax/syntax-tree';
import { trimSpace } from '../values/spaces';

/** Returns the node with one of its expressions corrected. */
export function replaceExpression(
  node: DelimitedNode,
  source: string,
  fixed: string,
  delimiters: Delimiters,
): string | undefined {
  if (node.type === 'placeholder') return replaceContent(node, fixed, delimiters);
  const { content } = node;
  const start = content.lastIndexOf(source);
  const newContent = content.slice(0, start) + fixed + content.slice(start + source.length);
  return replaceContent(node, newContent, delimiters);
}

/** Returns the node with other content. A placeholder keeps its spaces, and a tag its dashes. */
export function replaceContent(
  node: DelimitedNode,
  content: string,
  [open, close]: Delimiters,
): string | undefined {
  if (node.type === 'placeholder') {
    return replaceNode(
      node,
      open + node.inner.replace(trimSpace(node.inner), () => content) + close,
    );
  }
  return replaceNode(
    node,
    `{%${node.trimsBefore ? '-' : ''} ${content} ${node.trimsAfter ? '-' : ''}%}`,
  );
}

/**
 * Returns the text to store in place of a node, so that the author will see `plainText` there.
 * Formatting that an editor left inside the node is kept around it.
 */
export function replaceNode(node: DelimitedNode, plainText: string): string | undefined {
  // The node's range is then the whole link, which would be lost.
  if (node.isInExtendedLink) return undefined;
  const markup = node.editorMarkup;
  return markup ? markup.before + escapeHtml(plainText) + markup.after : plainText;
}
