import { parseInertHtml } from '../field/html-sinks';
import { BLOCK } from '../field/read-rich-text';

const UNSEEN = /^(?:style|script|head|title|template)$/;
const PARAGRAPH = /^(?:p|h\d|[ou]l|table|pre|blockquote|hr)$/;
const SCHEME_OR_SLASH = /^(?:https?:\/\/|mailto:|tel:)|\/$/g;

/** How markup is written as text. */
export interface TextStyle {
  /** Whether to add what a plain field would lose: bullets, and the address of each link. */
  readonly spellsOut: boolean;
  /** Matches marks in attributes, which are kept at the start of their element. */
  readonly marks: RegExp;
}

/** The text of markup, with its line breaks. Parsing it loads nothing and runs nothing. */
export function htmlToText(markup: string, { spellsOut, marks }: TextStyle): string {
  let text = '';
  /** The line breaks that are due before any further text. */
  let breaks = 0;
  let bullet = '';

  const write = (content: string, keepsSpaces = false): void => {
    const startsLine = breaks > 0 || !text || text.endsWith('\n');
    const shown =
      !keepsSpaces && (startsLine || text.endsWith(' ')) ? content.replace(/^ /, '') : content;
    if (!shown) return;
    if (text && breaks) text = text.replace(/ ?\n?$/, '\n'.repeat(breaks));
    text += bullet + shown;
    breaks = 0;
    bullet = '';
  };

  const visit = (node: Node): void => {
    if (node.nodeType === Node.TEXT_NODE) {
      const isPre = !!node.parentElement?.closest('pre');
      const { data } = node as Text;
      write(isPre ? data : data.replace(/[ \t\r\n]+/g, ' '), isPre);
    } else if (node.nodeType === Node.ELEMENT_NODE && !UNSEEN.test((node as Element).localName)) {
      visitElement(node as Element);
    }
  };

  const visitElement = (element: Element): void => {
    const name = element.localName;
    const isCell = name === 'td' || name === 'th';
    const isNested = !!element.parentElement?.closest('li, td, th');
    const isInCell = isCell || (name === 'p' && !!element.parentElement?.matches('td, th'));
    const around = PARAGRAPH.test(name) && !isNested ? 2 : BLOCK.test(name) ? 1 : 0;
    const setOff = (): void => void (breaks = isInCell ? breaks : Math.max(breaks, around));
    const href = name === 'a' && spellsOut ? (element.getAttribute('href') ?? '') : '';

    setOff();
    if (name === 'br') write('\n', true);
    if (isCell && element.previousElementSibling) write('\t', true);
    if (name === 'li' && spellsOut) bullet = bulletOf(element);
    if (!href)
      write([...element.attributes].flatMap(({ value }) => value.match(marks) ?? []).join(''));
    element.childNodes.forEach(visit);
    if (href && !isShown(href, element)) write(element.textContent?.trim() ? ` (${href})` : href);
    setOff();
  };

  visitElement(parseInertHtml(markup));
  return text.replaceAll('\u00a0', ' ');
}

function bulletOf(item: Element): string {
  const list = item.parentElement;
  // Quill writes every list as <ol>, and tells the kinds apart on the items.
  if (list?.localName !== 'ol' || item.getAttribute('data-list') === 'bullet') return '- ';
  return `${[...list.children].indexOf(item) + (list as HTMLOListElement).start}. `;
}

function isShown(href: string, link: Element): boolean {
  const [address, label] = [href, link.textContent ?? ''].map((each) =>
    each.trim().replace(SCHEME_OR_SLASH, ''),
  );
  return address === label || href.startsWith('#');
}
