// This file uses the browser's parser and not the library's tokenizer. It only runs in a browser,
// and it needs what a tokenizer does not give: the tree, with implied end tags, and every entity.

import { parseInertHtml } from '../field/html-sinks';
import { BLOCK } from '../field/read-rich-text';

/** The elements whose content a reader does not see. */
const HIDDEN = /^(?:style|script|head|title|template)$/;
/** The elements that have an empty line before and after them. */
const PARAGRAPH = /^(?:p|h\d|[ou]l|table|pre|blockquote|hr)$/;
const SCHEME_OR_FINAL_SLASH = /^(?:https?:\/\/|mailto:|tel:)|\/$/g;

/** Options for `htmlToText`. */
export interface HtmlToTextOptions {
  /** Whether to write what a plain field would lose: bullets, and the address of each link. */
  readonly addsBulletsAndUrls: boolean;
  /** Matches the markers to keep from attributes. They are written at the start of their element. */
  readonly positionMarkers: RegExp;
}

/**
 * Converts markup to the text that it shows, with its line breaks. Nothing is loaded or run.
 *
 * @example
 * htmlToText('<p>Hi <b>Ada</b></p><ul><li>a</li></ul>', options); // 'Hi Ada\n\n- a'
 */
export function htmlToText(
  markup: string,
  { addsBulletsAndUrls, positionMarkers }: HtmlToTextOptions,
): string {
  let text = '';
  // These two are written before the next text, if any follows.
  let pendingLineBreaks = 0;
  let pendingBullet = '';

  const write = (content: string, keepsSpaces = false): void => {
    const startsLine = pendingLineBreaks > 0 || !text || text.endsWith('\n');
    const dropsLeadingSpace = !keepsSpaces && (startsLine || text.endsWith(' '));
    const shown = dropsLeadingSpace ? content.replace(/^ /, '') : content;
    if (!shown) return;
    if (text && pendingLineBreaks) text = text.replace(/ ?\n?$/, '\n'.repeat(pendingLineBreaks));
    text += pendingBullet + shown;
    pendingLineBreaks = 0;
    pendingBullet = '';
  };

  const visit = (node: Node): void => {
    if (node.nodeType === Node.TEXT_NODE) {
      const isInPre = !!node.parentElement?.closest('pre');
      const { data } = node as Text;
      write(isInPre ? data : data.replace(/[ \t\r\n]+/g, ' '), isInPre);
    } else if (node.nodeType === Node.ELEMENT_NODE && !HIDDEN.test((node as Element).localName)) {
      visitElement(node as Element);
    }
  };

  const visitElement = (element: Element): void => {
    const name = element.localName;
    const lineBreaks = countLineBreaksAround(element);
    const href = name === 'a' && addsBulletsAndUrls ? element.getAttribute('href') : null;

    pendingLineBreaks = Math.max(pendingLineBreaks, lineBreaks);
    if (name === 'br') write('\n', true);
    if (element.matches('td, th') && element.previousElementSibling) write('\t', true);
    if (name === 'li' && addsBulletsAndUrls) pendingBullet = getBullet(element);
    // The markers in a link's address are written with that address, after the link's text.
    if (!href)
      write(
        [...element.attributes].flatMap(({ value }) => value.match(positionMarkers) ?? []).join(''),
      );
    element.childNodes.forEach(visit);
    const label = href ? (element.textContent ?? '').trim() : '';
    if (href && addsInformation(href, label)) write(label ? ` (${href})` : href);
    pendingLineBreaks = Math.max(pendingLineBreaks, lineBreaks);
  };

  visitElement(parseInertHtml(markup));
  return text.replaceAll('\u00a0', ' ');
}

function countLineBreaksAround(element: Element): number {
  // The cells of a row stay on one line, even if an editor has put a paragraph in each.
  if (element.matches('td, th, td > p, th > p')) return 0;
  const isNested = !!element.parentElement?.closest('li, td, th');
  if (PARAGRAPH.test(element.localName) && !isNested) return 2;
  return BLOCK.test(element.localName) ? 1 : 0;
}

/** Returns `- ` for an item of a bulleted list, and for example `3. ` for one of a numbered list. */
function getBullet(item: Element): string {
  const list = item.parentElement;
  // Quill writes every list as `<ol>`, and marks the items that have bullets.
  if (list?.localName !== 'ol' || item.getAttribute('data-list') === 'bullet') return '- ';
  return `${[...list.children].indexOf(item) + (list as HTMLOListElement).start}. `;
}

/** Whether a link's address is worth writing: it leaves the page, and the text does not repeat it. */
function addsInformation(href: string, label: string): boolean {
  const [address, shown] = [href.trim(), label].map((each) =>
    each.replace(SCHEME_OR_FINAL_SLASH, ''),
  );
  return address !== shown && !href.startsWith('#');
}
