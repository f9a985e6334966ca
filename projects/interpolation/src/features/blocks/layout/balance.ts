// The rule for blocks in HTML: after each branch and each turn, the same elements are open as
// before it, and no turn crosses a table cell.

import { hasOptionalEndTag, isVoidElement } from '../../../html/elements';
import { tokenizeHtml } from '../../../html/tokenizer';
import { Branch } from '../../../syntax/syntax-tree';

/** The tags in a piece of markup that have no partner in it. */
export interface Balance {
  /** The names of the elements that it closes but did not open, innermost first. */
  readonly closes: readonly string[];
  /** The names of the elements that it leaves open, outermost first. */
  readonly opens: readonly string[];
}

/** How many elements one end tag can close. The limit keeps the time linear. */
const MAX_CLOSED_AT_ONCE = 16;

export const CELL = /^t[dh]$/;

/** Finds the tags without a partner: `a</b></p><p><i>b</i>` closes `b` and `p`, and opens `p`. */
export function balanceOf(markup: string): Balance {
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

/** How a section with that balance breaks the rule, in words. */
export function findBreach({ tag }: Branch, { closes, opens }: Balance): string | undefined {
  const reopened = [...closes].reverse();
  const at = [...reopened, ''].findIndex((name, index) => name !== (opens[index] ?? ''));
  if (at >= 0) {
    const name = opens[at] ?? reopened[at];
    return `One end of this block is inside <${name}>, and the other is not, so the layout may break. Put both inside it, or both outside.`;
  }
  return tag.name === 'for' && closes.some((name) => CELL.test(name))
    ? 'This loop runs across table cells, so its turns would shift the columns. Put each of its tags in a row of its own.'
    : undefined;
}
