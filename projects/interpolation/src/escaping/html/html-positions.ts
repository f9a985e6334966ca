// Finds out what surrounds a value in HTML, because that decides how the value is escaped.
//
// This code sees tokens and builds no tree. In a few cases only a tree could tell how a browser
// continues, such as raw text inside SVG. Every value after such markup counts as unsafe.

import { SourceRange } from '../../errors/diagnostic';
import { Message, msg } from '../../errors/message';
import { isRawTextElement } from '../../html/elements';
import { HtmlAttribute, HtmlToken, tokenizeAttributes, tokenizeHtml } from '../../html/tokenizer';

/** What surrounds a value in HTML. */
export type HtmlPosition =
  | { readonly kind: 'text' | 'attribute' }
  /** `start` is the offset of the element's content. */
  | { readonly kind: 'title' | 'textarea'; readonly start: number }
  | UrlPosition
  /** No escaping makes a value safe here. `where` is part of the message: "in a comment". */
  | { readonly kind: 'unsafe'; readonly where: () => Message };

/** An attribute that holds a URL. The offsets are those of the attribute's value. */
export interface UrlPosition extends SourceRange {
  readonly kind: 'url';
  readonly isImage: boolean;
}

/** The elements that contain other elements, and in which a value is unsafe at any depth. */
const UNSAFE_CONTAINER = /^(?:svg|math|object|noscript)$/;
const UNSAFE_VOID_ELEMENT = /^(?:base|link|meta|embed|frame)$/;
const UNSAFE_ATTRIBUTE = /^(?:on.*|style|srcdoc|srcset)$/;
const URL_ATTRIBUTE = /^(?:href|src|action|formaction|poster|cite|background)$/;

const IN_TEXT: HtmlPosition = { kind: 'text' };
const IN_TAG: HtmlPosition = {
  kind: 'unsafe',
  where: () => msg`in a tag, outside the quotes of an attribute`,
};
const AFTER_AMBIGUOUS_MARKUP: HtmlPosition = {
  kind: 'unsafe',
  where: () => msg`after markup that browsers read in different ways`,
};

/**
 * Finds what surrounds the character at each offset. The offsets must be in ascending order.
 * Offsets in the same attribute get the same object, and so do all offsets in ordinary text.
 *
 * @example
 * findPositions('<a href="_" title="_">_', [9, 19, 22]); // url, attribute, text
 */
export function findPositions(html: string, offsets: readonly number[]): HtmlPosition[] {
  const positions: HtmlPosition[] = [];
  /** The names of the unsafe containers that are open, outermost first. */
  const containers: string[] = [];

  // The next offset to classify is the one at the index `positions.length`.
  const hasOffsetBefore = (end: number): boolean => offsets[positions.length] < end;
  const assignUpTo = (end: number, position: HtmlPosition): void => {
    while (hasOffsetBefore(end))
      positions.push(containers.length ? inElement(containers[0]) : position);
  };

  for (const token of tokenizeHtml(html)) {
    if (positions.length === offsets.length) break;
    if (hasOffsetBefore(token.end) && isStartTag(token)) {
      for (const attribute of tokenizeAttributes(token)) {
        if (!attribute.isQuoted) continue;
        assignUpTo(attribute.start, IN_TAG);
        assignUpTo(attribute.end, classifyAttribute(token.name, attribute));
      }
    }
    assignUpTo(token.end, classifyToken(token));

    if (isAmbiguous(token, containers.length > 0)) assignUpTo(Infinity, AFTER_AMBIGUOUS_MARKUP);
    else if (opensUnsafeContainer(token)) containers.push(token.name);
    else if (token.type === 'endTag' && token.name === containers.at(-1)) containers.pop();
  }
  return positions;
}

/** Whether a token is a start tag, finished or not. */
function isStartTag({ type, source }: HtmlToken): boolean {
  return type === 'startTag' || (type === 'unfinishedTag' && source[1] !== '/');
}

function classifyToken({ type, name, start }: HtmlToken): HtmlPosition {
  if (type === 'text') return IN_TEXT;
  if (type === 'comment') return unsafe(() => msg`in a comment`);
  if (type !== 'rawText') return IN_TAG;
  return name === 'title' || name === 'textarea' ? { kind: name, start } : inElement(name);
}

function classifyAttribute(element: string, { name, start, end }: HtmlAttribute): HtmlPosition {
  if (isUnsafeElement(element)) return inElement(element);
  if (UNSAFE_ATTRIBUTE.test(name)) return unsafe(() => msg`in the attribute "${name}"`);
  if (!URL_ATTRIBUTE.test(name)) return { kind: 'attribute' };
  return { kind: 'url', start, end, isImage: element === 'img' && name === 'src' };
}

/** Whether a value is unsafe in every attribute of an element. */
function isUnsafeElement(name: string): boolean {
  if (name === 'title' || name === 'textarea') return false;
  return isRawTextElement(name) || UNSAFE_CONTAINER.test(name) || UNSAFE_VOID_ELEMENT.test(name);
}

function opensUnsafeContainer({ type, name, isSelfClosing }: HtmlToken): boolean {
  // Browsers honor the slash of `<svg/>` and `<math/>`, but ignore that of `<object/>`.
  const isEmpty = isSelfClosing && (name === 'svg' || name === 'math');
  return type === 'startTag' && UNSAFE_CONTAINER.test(name) && !isEmpty;
}

/** Whether a browser may end this token somewhere else than the tokenizer did. */
function isAmbiguous({ type, name, source }: HtmlToken, isInContainer: boolean): boolean {
  if (type === 'comment') {
    // In SVG, `<![CDATA[` runs up to `]]>`. In HTML it ends at the first `>`.
    return isInContainer && source.startsWith('<![CDATA[') && !source.endsWith(']]>');
  }
  if (type !== 'rawText') return false;
  // In SVG, the content of `<style>` or `<title>` is markup and not raw text.
  if (isInContainer) return /<(?:[a-z/]|!--)/i.test(source);
  // After `<!--<script>` in a script, the next `</script>` does not end the element.
  return name === 'script' && source.includes('<!--') && /<script/i.test(source);
}

function inElement(name: string): HtmlPosition {
  return unsafe(() => msg`in a <${name}> element`);
}

function unsafe(where: () => Message): HtmlPosition {
  return { kind: 'unsafe', where };
}
