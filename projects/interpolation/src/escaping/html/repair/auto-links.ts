// While an author types, an editor turns whatever looks like an address into a link: a name such as
// `ticket.id`, or the first part of `https://example.com/t/{{ id }}`. Such an auto-link can be
// recognized because its text repeats its address.

import { SourceRange } from '../../../errors/diagnostic';
import { decodeEntities } from '../../../html/entities';
import { HtmlToken, findEditorTags, tokenizeAttributes } from '../../../html/tokenizer';
import { Delimiters, escapeRegExp } from '../../../syntax/markers';
import { SyntaxTree, getDelimitedNodes, getTextNodes } from '../../../syntax/syntax-tree';
import { replaceRanges } from '../../../values/replace-ranges';

/** A link whose text repeats its address. The range includes its start tag and its end tag. */
interface AutoLink extends SourceRange {
  readonly startTag: HtmlToken;
  readonly href: SourceRange & { readonly value: string };
  /** The text between its tags. */
  readonly label: string;
}

/** The range of an extended link in the repaired text, and the range that it had in the snippet. */
interface ExtendedLink extends SourceRange {
  readonly original: SourceRange;
}

/** A snippet after `extendAutoLinks`. */
export interface ExtendedSnippet {
  readonly text: string;
  /** Changes the ranges in a tree of that text into ranges in the original snippet. */
  restoreRanges(tree: SyntaxTree): void;
}

/** Matches what an editor adds to the typed text to make an address of it. */
const ADDED_BY_EDITOR = /^(?:https?:\/\/|mailto:)|\/$/gi;
const WEB_ADDRESS = /^(?:https?:\/\/|(www\.))/i;
const PERCENT_ENCODED_ASCII = /%[2-7][\da-f]/gi;
// These two limits keep the time linear.
const MAX_LABEL_LENGTH = 2000;
const MAX_EXTENSION_LENGTH = 1000;

/** Replaces each auto-link with its text: `<a href="http://t.id/">t.id</a>` gives `t.id`. */
export function removeAutoLinks(html: string): string {
  return replaceRanges(html, findAutoLinks(html), ({ label }) => label);
}

/**
 * Extends each auto-link that ends inside a placeholder, or right before one, to the whole address.
 *
 * @example
 * // Before: <a href="https://a.example/">https://a.example/</a>{{ id }}
 * // After:  <a href="https://a.example/{{ id }}">https://a.example/{{ id }}</a>
 */
export function extendAutoLinks(snippet: string, delimiters: Delimiters): ExtendedSnippet {
  const [open, close] = delimiters.map(escapeRegExp);
  const upToPlaceholder = `(?:(?!${open})[^\\s"<>])*${open}[^<]*?${close}`;
  const addressWithPlaceholders = new RegExp(`^(?:${upToPlaceholder})+(?:[\\w/.?#=&;%-]*[\\w/])?`);
  // An editor leaves final punctuation out of its link, such as the `=` of `?id={{ id }}`.
  const startsWithPlaceholder = new RegExp(`^(?:[/?#=_-]|&amp;)*${open}`);
  const links: ExtendedLink[] = [];
  let text = '';
  let offset = 0;

  for (const { start, end, startTag, href, label } of findAutoLinks(snippet)) {
    const [isWebAddress, www] = WEB_ADDRESS.exec(label) ?? [];
    if (!isWebAddress) continue;
    const [following] = snippet.slice(end, end + MAX_EXTENSION_LENGTH).split('<', 1);
    const [address = ''] = addressWithPlaceholders.exec(label + following) ?? [];
    const extension = address.slice(label.length);
    const touchesPlaceholder =
      label.includes(delimiters[0]) || startsWithPlaceholder.test(extension);
    if (!extension || !touchesPlaceholder) continue;

    text += snippet.slice(offset, start);
    const newStart = text.length;
    const scheme = www ? href.value.split('www.', 1)[0] : '';
    text += snippet.slice(start, href.start) + scheme + address;
    text += `${snippet.slice(href.end, startTag.end)}${address}</a>`;
    offset = end + extension.length;
    links.push({ start: newStart, end: text.length, original: { start, end: offset } });
  }

  return {
    text: text + snippet.slice(offset),
    restoreRanges(tree) {
      if (!links.length) return;
      const nodes = getDelimitedNodes(tree);
      const insides = nodes.map((node) => ({ start: node.innerStart, end: node.innerEnd }));
      for (const ranges of [nodes, insides, getTextNodes(tree), tree.unclosedMarkers]) {
        moveToOriginalOffsets(ranges, links);
      }
      insides.forEach(({ start, end }, index) =>
        Object.assign(nodes[index], { innerStart: start, innerEnd: end }),
      );
    },
  };
}

function* findAutoLinks(html: string): Generator<AutoLink> {
  let previous: HtmlToken | undefined;
  for (const tag of findEditorTags(html)) {
    if (tag.type === 'endTag' && tag.name === 'a' && previous?.name === 'a') {
      const link = toAutoLink(html, previous, tag);
      if (link) yield link;
    }
    previous = tag.type === 'startTag' ? tag : undefined;
  }
}

function toAutoLink(html: string, startTag: HtmlToken, endTag: HtmlToken): AutoLink | undefined {
  const label = html.slice(startTag.end, endTag.start);
  if (!label || label.length > MAX_LABEL_LENGTH || label.includes('<')) return undefined;
  const href = [...tokenizeAttributes(startTag)].find(({ name }) => name === 'href');
  // Editors write double quotes, and an extended address may contain an apostrophe.
  if (!href || html[href.end] !== '"') return undefined;
  if (normalizeAddress(href.value) !== normalizeAddress(label)) return undefined;
  return { start: startTag.start, end: endTag.end, startTag, href, label };
}

/** `https://A.example/%7B/` gives `a.example/{`. */
function normalizeAddress(address: string): string {
  return decodeEntities(address)
    .replace(PERCENT_ENCODED_ASCII, decodeURIComponent)
    .replace(ADDED_BY_EDITOR, '')
    .toLowerCase();
}

/**
 * Changes ranges in the repaired text, which must be in ascending order, into ranges in the snippet.
 * A range that starts or ends inside an extended link grows to include that whole link.
 */
function moveToOriginalOffsets(
  ranges: readonly SourceRange[],
  links: readonly ExtendedLink[],
): void {
  let linksBeforeStart = 0;
  let linksBeforeEnd = 0;
  for (const range of ranges) {
    const { start, end } = range;
    while (links[linksBeforeStart]?.start <= start) linksBeforeStart++;
    while (links[linksBeforeEnd]?.start < end) linksBeforeEnd++;
    const first: ExtendedLink | undefined = links[linksBeforeStart - 1];
    const last: ExtendedLink | undefined = links[linksBeforeEnd - 1];
    if (last && start < last.end) Object.assign(range, { isInExtendedLink: true });
    Object.assign(range, {
      start: first && start < first.end ? first.original.start : toOriginalOffset(start, first),
      end: last && end < last.end ? last.original.end : toOriginalOffset(end, last),
    });
  }
}

function toOriginalOffset(offset: number, previousLink: ExtendedLink | undefined): number {
  return previousLink ? offset + previousLink.original.end - previousLink.end : offset;
}
