// Editors make a link of whatever looks like an address while it is typed: of a name such as
// `ticket.id`, and of the beginning of `https://example.com/t/{{ id }}`. Such a link is told from
// one that was meant by its text, which repeats its address.

import { SourceRange } from '../../../errors/diagnostic';
import { decodeEntities } from '../../../html/entities';
import { Delimiters, escapeRegExp } from '../../../syntax/markers';
import { SyntaxTree, getDelimitedNodes, getTextNodes } from '../../../syntax/syntax-tree';

/** A snippet with its typed links extended. */
export interface Extended {
  readonly text: string;
  /** Changes the ranges in a tree of that text into ranges in the original snippet. */
  restoreRanges(tree: SyntaxTree): void;
}

/** An extended link: its span in the new text, and in the snippet. */
interface Link extends SourceRange {
  readonly typed: SourceRange;
}

/** The start tag up to the address, the address, the rest of that tag, and the link's text. */
const LINK = /(<a\s[^<>]{0,500}?href=")([^"<>]*)("[^<>]{0,500}>)([^<]{1,2000})<\/a>/gi;
const ADDED_BY_EDITOR = /^(?:https?:\/\/|mailto:)|\/$/gi;
const WEB_ADDRESS = /^(?:https?:\/\/|(www\.))/i;
/** How far an address may go on after its link. */
const REACH = 1000;
const ESCAPED_SIGN = /%[2-7][\da-f]/gi;

/** Drops the links that were made of names. */
export function dropTypedLinks(markup: string): string {
  return markup.replace(LINK, (link, _, href: string, __, label: string) =>
    isTyped(href, label) ? label : link,
  );
}

/** Makes each typed link that ends inside a placeholder, or right before one, reach over it. */
export function extendTypedLinks(snippet: string, delimiters: Delimiters): Extended {
  const [open, close] = delimiters.map(escapeRegExp);
  const upToPlaceholder = `(?:(?!${open})[^\\s"<>])*${open}[^<]*?${close}`;
  const address = new RegExp(`^(?:${upToPlaceholder})+(?:[\\w/.?#=&;%-]*[\\w/])?`);
  // An editor leaves the last signs of `?id=` out of its link.
  const reachesPlaceholder = new RegExp(`${open}.*</a>|</a>(?:[/?#=_-]|&amp;)*${open}`);
  const links: Link[] = [];
  let text = '';
  let from = 0;

  for (const match of snippet.matchAll(LINK)) {
    const [link, tagStart, href, tagEnd, label] = match;
    const end = match.index + link.length;
    const [hasScheme, www] = WEB_ADDRESS.exec(label) ?? [];
    const [following] = snippet.slice(end, end + REACH).split('<', 1);
    const [whole = ''] = (hasScheme && address.exec(label + following)) || [];
    const rest = whole.slice(label.length);
    if (!rest || !isTyped(href, label) || !reachesPlaceholder.test(`${label}</a>${rest}`)) continue;

    const start = (text += snippet.slice(from, match.index)).length;
    const scheme = www ? href.split('www.', 1)[0] : '';
    text += `${tagStart}${scheme}${whole}${tagEnd}${whole}</a>`;
    from = end + rest.length;
    links.push({ start, end: text.length, typed: { start: match.index, end: from } });
  }

  return {
    text: text + snippet.slice(from),
    restoreRanges(tree) {
      if (!links.length) return;
      for (const ranges of [getDelimitedNodes(tree), getTextNodes(tree), tree.unclosedMarkers])
        moveBack(ranges, links);
    },
  };
}

/** A span that reaches into an extended link takes in the whole link, and gets no suggestion. */
function moveBack(spans: readonly SourceRange[], links: readonly Link[]): void {
  let [beforeStart, beforeEnd] = [0, 0];
  for (const span of spans) {
    while (links[beforeStart]?.start <= span.start) beforeStart++;
    while (links[beforeEnd]?.start < span.end) beforeEnd++;
    const [first, last]: (Link | undefined)[] = [links[beforeStart - 1], links[beforeEnd - 1]];
    if (last && span.start < last.end) Object.assign(span, { isInExtendedLink: true });
    Object.assign(span, {
      start: first && span.start < first.end ? first.typed.start : shift(span.start, first),
      end: last && span.end < last.end ? last.typed.end : shift(span.end, last),
    });
  }
}

/** Where a position is in the snippet, given the last extended link before it. */
function shift(position: number, link: Link | undefined): number {
  return link ? position + link.typed.end - link.end : position;
}

function isTyped(href: string, label: string): boolean {
  const [address, shown] = [href, label].map((each) =>
    decodeEntities(each)
      .replace(ESCAPED_SIGN, decodeURIComponent)
      .replace(ADDED_BY_EDITOR, '')
      .toLowerCase(),
  );
  return address === shown;
}
