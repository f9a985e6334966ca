// A block keeps the layout of HTML intact if the same elements are open after each branch and each
// iteration as before it, and if no iteration crosses from one table cell to another.

import { Message, msg } from '../../../errors/message';
import { hasOptionalEndTag, isTableCell, isVoidElement } from '../../../html/elements';
import { tokenizeHtml } from '../../../html/tokenizer';
import { Branch } from '../../../syntax/syntax-tree';

/** The tags in a piece of markup that have no partner in it. */
export interface UnmatchedTags {
  /** The names of the elements that it closes but did not open, innermost first. */
  readonly closes: readonly string[];
  /** The names of the elements that it leaves open, outermost first. */
  readonly opens: readonly string[];
}

/** How many elements one end tag can close. The limit keeps the time linear. */
const MAX_CLOSED_AT_ONCE = 16;

/** Finds the tags without a partner: `a</b></p><p><i>b</i>` closes `b` and `p`, and opens `p`. */
export function findUnmatchedTags(markup: string): UnmatchedTags {
  const closes: string[] = [];
  const opens: string[] = [];
  for (const { type, name, isSelfClosing } of tokenizeHtml(markup)) {
    if (isVoidElement(name) || isSelfClosing) continue;
    if (type === 'startTag') {
      if (name !== opens.at(-1) || !hasOptionalEndTag(name)) opens.push(name);
    } else if (type === 'endTag') {
      const depth = opens.slice(-MAX_CLOSED_AT_ONCE).reverse().indexOf(name);
      if (depth < 0) closes.push(name);
      else opens.length -= depth + 1;
    }
  }
  return { closes, opens };
}

/**
 * Returns a message if a branch with these unmatched tags would break the layout. `a</p><p>b` does
 * not, because it opens again what it has closed. `a</b>` does.
 */
export function describeLayoutProblem(
  { tag }: Branch,
  { closes, opens }: UnmatchedTags,
): Message | undefined {
  const reopened = [...closes].reverse();
  const mismatch = [...reopened, ''].findIndex((name, index) => name !== (opens[index] ?? ''));
  if (mismatch >= 0) {
    const name = opens[mismatch] ?? reopened[mismatch];
    return msg`One end of this block is inside <${name}>, and the other is not, so the layout may break. Put both inside it, or both outside.`;
  }
  return tag.definition?.isLoop && closes.some(isTableCell)
    ? msg`This loop runs across table cells, so repeating it would shift the columns. Put each of its tags in a row of its own.`
    : undefined;
}
