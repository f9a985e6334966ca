// Splits HTML into tokens, without a DOM. There are two ways to read the same text:
//
// - `tokenizeHtml` follows the HTML standard, and so finds what a browser will find. Every decision
//   about safety or layout uses it.
// - The `…EditorTag` functions find only tags that are written as a rich-text editor writes them.
//   They are for the inside of a placeholder, where `a<b && c>d` is an expression, although a
//   browser would take `<b && c>` for a tag.
//
// Both take linear time and make one token at a time, so a huge snippet does not fill the memory.

import { SourceRange } from '../errors/diagnostic';
import { replaceRanges } from '../values/replace-ranges';
import { isRawTextElement, isSvgElement } from './elements';
import { decodeEntities } from './entities';

/** A piece of HTML, with its offsets. */
export interface HtmlToken extends SourceRange {
  /**
   * - `rawText` is the content of an element such as `<script>` or `<textarea>`, which has no tags.
   * - `comment` includes what a browser treats like one: `<!doctype html>`, `<?xml ?>`, `</ >`.
   * - `unfinishedTag` is a tag that the input ends in, such as `<a href="`.
   */
  readonly type: 'text' | 'rawText' | 'comment' | 'startTag' | 'endTag' | 'unfinishedTag';
  /** The token as it is written. Entities are not decoded. */
  readonly source: string;
  /** The element's name in lower case, for a tag or raw text. Otherwise it is empty. */
  readonly name: string;
  /** Whether a tag ends like `<br/>`. */
  readonly isSelfClosing: boolean;
}

/** An attribute of a tag. The offsets are those of its value, without the quotes. */
export interface HtmlAttribute extends SourceRange {
  /** The name in lower case. */
  readonly name: string;
  /** The value as it is written. Entities are not decoded. */
  readonly value: string;
  readonly isQuoted: boolean;
}

/** Matches a whole comment, or a tag up to the end of its name. Captures the slash and the name. */
const MARKUP_START = /<(?:!--(?:-?>|[^]*?(?:--!?>|$))|(\/?)([a-z][^\t\n\f\r />]*)|[!?/][^>]*>?)/gi;

/**
 * Matches the next attribute of a tag, or the end of the tag. Captures the attribute's name, and its
 * value together with any quotes.
 */
const ATTRIBUTE_OR_TAG_END =
  /[\t\n\f\r /]*(?:>|$|([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*("[^"]*"?|'[^']*'?|[^\t\n\f\r >]*))?)/y;

/**
 * Matches a comment or a tag as an editor writes it. Captures the slash and the name. A match never
 * contains a second `<`, which keeps the time of a search linear.
 */
const TAG_FROM_EDITOR =
  /<!--[^<>]*-->|<(\/?)([a-z][\w:-]*)(?:\s+[\w:-]+(?: ?= ?(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?){0,64}\s*\/?>/gi;
const TAG_FROM_EDITOR_AT_OFFSET = /* @__PURE__ */ new RegExp(TAG_FROM_EDITOR, 'iy');

/**
 * Splits HTML into the tokens that a browser finds. Together they cover the whole input.
 *
 * @example
 * tokenizeHtml('<p id="a">1 < 2</p>'); // startTag `<p id="a">`, text `1 < 2`, endTag `</p>`
 */
export function* tokenizeHtml(html: string): Generator<HtmlToken> {
  const openInSvg: string[] = [];
  for (let offset = 0; offset < html.length;) {
    const match = matchFrom(MARKUP_START, html, offset);
    const textEnd = match?.index ?? html.length;
    if (textEnd > offset) yield createToken('text', html.slice(offset, textEnd), offset);
    if (!match) return;

    const token = match[2] ? finishTag(html, match) : createToken('comment', match[0], textEnd);
    yield token;
    offset = token.end;

    if (token.name) trackSvgElements(openInSvg, token);
    // In SVG, `<title/>` is a whole element. In HTML, the slash is ignored.
    const isEmpty = openInSvg.length > 0 && token.isSelfClosing;
    if (token.type === 'startTag' && isRawTextElement(token.name) && !isEmpty) {
      // Nothing ends a `<plaintext>` element.
      const end = token.name === 'plaintext' ? html.length : findEndTag(html, token);
      yield createToken('rawText', html.slice(offset, end), offset, token.name);
      offset = end;
    }
  }
}

/**
 * Lists the attributes of a tag. `<a HREF="/x" download>` has `href` with the value `/x`, and
 * `download` with an empty value.
 */
export function* tokenizeAttributes({ source, start }: HtmlToken): Generator<HtmlAttribute> {
  let offset = matchFrom(MARKUP_START, source, 0)?.[0].length ?? source.length;
  for (;;) {
    const [all, name, written = ''] = matchAttribute(source, offset);
    if (!name) return;
    offset += all.length;
    const isQuoted = /^["']/.test(written);
    // In an unfinished tag, the closing quote may be missing.
    const value = isQuoted ? written.split(written[0])[1] : written;
    const valueStart = start + offset - written.length + (isQuoted ? 1 : 0);
    const end = valueStart + value.length;
    yield { name: name.toLowerCase(), value, isQuoted, start: valueStart, end };
  }
}

/**
 * Lists the tags and comments that an editor could have written.
 *
 * @example
 * findEditorTags('<i>a</i><b && c>d'); // `<i>` and `</i>`
 */
export function* findEditorTags(html: string): Generator<HtmlToken> {
  let match = matchFrom(TAG_FROM_EDITOR, html, 0);
  while (match) {
    const tag = toEditorTag(match);
    yield tag;
    match = matchFrom(TAG_FROM_EDITOR, html, tag.end);
  }
}

/** Returns the editor's tag or comment that starts exactly at `offset`, if there is one. */
export function getEditorTagAt(html: string, offset: number): HtmlToken | undefined {
  const match = matchFrom(TAG_FROM_EDITOR_AT_OFFSET, html, offset);
  return match ? toEditorTag(match) : undefined;
}

/** Replaces each tag or comment that an editor could have written with what `replace` returns. */
export function replaceEditorTags(html: string, replace: (tag: HtmlToken) => string): string {
  return replaceRanges(html, findEditorTags(html), replace);
}

/** Removes the tags and comments that an editor could have written: `<b>a</b>.b` gives `a.b`. */
export function removeEditorTags(html: string): string {
  return html.replace(TAG_FROM_EDITOR, '');
}

/** Returns the text that a short piece of markup on one line shows: `<b>&lt;</b>` gives `<`. */
export function readMarkup(markup: string): string {
  return decodeEntities(removeEditorTags(markup));
}

/**
 * Returns the offset of the next end tag of an element, or the length of the input if there is none.
 * It does not count nested elements of the same name.
 */
export function findEndTag(html: string, { name, end }: HtmlToken): number {
  return matchFrom(new RegExp(`</${name}[\t\n\f\r />]`, 'gi'), html, end)?.index ?? html.length;
}

/** Whether a text ends in `<` or `</tit`, so that whatever follows it could complete a tag. */
export function endsInTagOpening(html: string): boolean {
  return /<(?:\/[a-z]*)?$/i.test(html);
}

/** Whether a token is a complete start tag or end tag. */
export function isTag({ type }: HtmlToken): boolean {
  return type === 'startTag' || type === 'endTag';
}

/** Whether a token is text that has only white space. An `&nbsp;` does not count as such. */
export function isWhiteSpace({ type, source }: HtmlToken): boolean {
  return type === 'text' && !source.trim();
}

/** Whether a token is text that has only white space and `&nbsp;`. */
export function isSpaceToken({ type, source }: HtmlToken): boolean {
  return type === 'text' && !source.replaceAll('&nbsp;', '').trim();
}

/**
 * Updates the list of the SVG elements that are open. Any tag that is not part of a well-formed
 * image empties the list, because a browser may switch back to HTML there.
 */
function trackSvgElements(open: string[], { type, name, isSelfClosing }: HtmlToken): void {
  const parent = open.at(-1);
  // The content of `<desc>` is HTML.
  const isSvg = name === 'svg' || (parent && parent !== 'desc' && isSvgElement(name));
  if (type === 'endTag' && name === parent) open.pop();
  else if (type !== 'startTag' || !isSvg) open.length = 0;
  else if (!isSelfClosing) open.push(name);
}

/** Reads from the name of a tag, which `MARKUP_START` has matched, to the end of the tag. */
function finishTag(
  html: string,
  { 0: opening, 1: slash, 2: name, index }: RegExpExecArray,
): HtmlToken {
  let end = index + opening.length;
  for (;;) {
    const [all, attributeName] = matchAttribute(html, end);
    end += all.length;
    if (attributeName) continue;
    const type = !all.endsWith('>') ? 'unfinishedTag' : slash ? 'endTag' : 'startTag';
    return createToken(type, html.slice(index, end), index, name, all.endsWith('/>'));
  }
}

function toEditorTag({ 0: source, 1: slash, 2: name, index }: RegExpExecArray): HtmlToken {
  const type = !name ? 'comment' : slash ? 'endTag' : 'startTag';
  return createToken(type, source, index, name, source.endsWith('/>'));
}

function createToken(
  type: HtmlToken['type'],
  source: string,
  start: number,
  name = '',
  isSelfClosing = false,
): HtmlToken {
  const end = start + source.length;
  return { type, source, name: name.toLowerCase(), isSelfClosing, start, end };
}

function matchAttribute(html: string, offset: number): RegExpExecArray {
  // The pattern matches at every offset, even at the end of the input.
  return matchFrom(ATTRIBUTE_OR_TAG_END, html, offset) as RegExpExecArray;
}

function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
