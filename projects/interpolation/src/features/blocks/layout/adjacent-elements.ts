// Finds the elements that start right before a block's tag or end right after it, with nothing
// visible in between. In `<li><b>{% if a %}</b></li>`, those are `b` and `li` on both sides.

import { isBlockElement, isFormattingElement } from '../../../html/elements';
import { HtmlToken, isSpaceToken, isTag, tokenizeHtml } from '../../../html/tokenizer';

/** How many characters are searched. The limit is high, because editors put long styles on cells. */
const SEARCH_LENGTH = 5000;

/** An element that starts right before a block's tag, or ends right after it. */
export interface AdjacentElement {
  readonly name: string;
  /** The number of characters from the block's tag up to and including this element's tag. */
  readonly distance: number;
}

/**
 * Finds the elements that are open and still empty at the end of a text, innermost first.
 * `<p>a</p><ul><li> ` gives `li` and `ul`.
 */
export function findElementsOpenedAtEnd(text: string): AdjacentElement[] {
  const tail = text.slice(-SEARCH_LENGTH);
  let open: AdjacentElement[] = [];
  for (const token of tokenizeHtml(tail)) {
    const { type, name, start } = token;
    if (!isInvisible(token)) open = [];
    else if (type === 'endTag') open.pop();
    else if (opensElement(token)) open.push({ name, distance: tail.length - start });
  }
  return open.reverse();
}

/**
 * Finds the elements that a text closes before it shows anything, innermost first.
 * `<br></li></ul><p>a</p>` gives `li` and `ul`.
 */
export function findElementsClosedAtStart(text: string): AdjacentElement[] {
  const closed: AdjacentElement[] = [];
  let depth = 0;
  for (const token of tokenizeHtml(text.slice(0, SEARCH_LENGTH))) {
    const { type, name, end } = token;
    if (!isInvisible(token)) break;
    if (opensElement(token)) depth++;
    if (type !== 'endTag') continue;
    if (depth) depth--;
    else closed.push({ name, distance: end });
  }
  return closed;
}

/** Whether a token opens an element that needs an end tag, unlike `<br>` and `<o:p/>`. */
function opensElement({ type, name, isSelfClosing }: HtmlToken): boolean {
  return type === 'startTag' && name !== 'br' && !isSelfClosing;
}

/** Whether a token is white space, a line break, or a tag that shows nothing without content. */
function isInvisible(token: HtmlToken): boolean {
  if (!isTag(token)) return isSpaceToken(token);
  const { type, name } = token;
  if (name === 'br') return type === 'startTag';
  // An empty table or code block still shows as a box. So a row can be removed, but not its table.
  const isBox = /^(?:table|tbody|thead|tfoot|pre)$/.test(name);
  return isFormattingElement(name) || (isBlockElement(name) && !isBox);
}
