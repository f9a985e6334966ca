// A loop around one whole list would print a separate list in each iteration, each numbered from 1.
// So the list's own tags are moved out of the loop's body, and the loop prints them once.
//
//   `{% for x in xs %}<ol><li>{{ x }}</li></ol>{% endfor %}` gives `<ol><li>a</li><li>b</li></ol>`.

import { isListElement } from '../../../html/elements';
import { HtmlToken, isWhiteSpace, tokenizeHtml } from '../../../html/tokenizer';
import { BlockNode, Branch } from '../../../syntax/syntax-tree';
import { getConditionalBranches, getFirstAndLastText, getOwnMarkup } from './branches';
import { getTail } from './tag-groups';
import { findUnmatchedTags } from './unmatched-tags';

/** A branch that consists of one list. */
interface ListBranch {
  readonly branch: Branch;
  /** The branch's text up to and including the list's start tag, such as ` <div><ol>`. */
  readonly prefix: string;
  /** The branch's text from the list's end tag on, such as `</ol></div> `. */
  readonly suffix: string;
}

/** Sets `listTags` on each loop whose body is one list, and removes those tags from the body. */
export function hoistListTags(blocks: readonly BlockNode[]): void {
  // Outer blocks come first, so that nested loops share one list.
  for (const block of blocks) {
    const [body] = block.branches;
    const lists = body.tag.definition?.isLoop ? findListBranches(body) : undefined;
    if (!lists?.length) continue;
    const opening = lists[0].prefix.trimStart();
    if (lists.some(({ prefix }) => prefix.trimStart() !== opening)) continue;
    for (const { branch, prefix, suffix } of lists) {
      const [first, last] = getFirstAndLastText(branch);
      first.text = first.text.slice(prefix.length);
      last.text = last.text.slice(0, -suffix.length);
    }
    block.listTags = { opening, closing: lists[0].suffix.trimEnd() };
  }
}

/**
 * Returns the branch itself if it is one list. If it consists only of blocks, it returns their
 * branches, which must all be lists. The result is `undefined` if there is any other content.
 */
function findListBranches(branch: Branch): ListBranch[] | undefined {
  const markup = getOwnMarkup(branch);
  if (!markup.trim() && !branch.children.some(({ type }) => type === 'placeholder')) {
    const inner = branch.children
      .flatMap((node) => (node.type === 'block' ? getConditionalBranches(node) : []))
      .map(findListBranches);
    return inner.every((lists) => !!lists) ? inner.flat() : undefined;
  }
  const [first, last] = getFirstAndLastText(branch);
  const tail = getTail(last.text);
  const startTag = findListTag(tokenizeHtml(first.text), 'startTag');
  const endTag = findListTag([...tokenizeHtml(tail)].reverse(), 'endTag');
  if (!startTag || !endTag) return undefined;

  const prefix = first.text.slice(0, startTag.end);
  const suffix = tail.slice(endTag.start);
  const items = markup.slice(prefix.length, -suffix.length);
  return isBalanced(items) && isBalanced(prefix + suffix)
    ? [{ branch, prefix, suffix }]
    : undefined;
}

/**
 * Finds a list's start tag or end tag, if only white space and `div` tags of the same type come
 * before it in `tokens`. The hoisted markup is not checked again when the positions of placeholders
 * are found, so it must consist of nothing but these complete tags.
 */
function findListTag(
  tokens: Iterable<HtmlToken>,
  type: 'startTag' | 'endTag',
): HtmlToken | undefined {
  for (const token of tokens) {
    if (isWhiteSpace(token)) continue;
    if (token.type !== type || token.isSelfClosing) break;
    if (isListElement(token.name)) return token;
    if (token.name !== 'div') break;
  }
  return undefined;
}

function isBalanced(markup: string): boolean {
  const { closes, opens } = findUnmatchedTags(markup);
  return !closes.length && !opens.length;
}
