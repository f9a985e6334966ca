// Tells what surrounds given offsets of a piece of HTML, by the tokenizer rules of the HTML
// standard and without a DOM. It builds no tree. Where only a tree could tell how a browser goes
// on (raw text inside SVG, a script that hides its own end tag), everything after is unsafe.

import { SourceRange } from '../../errors/diagnostic';

/** What surrounds an offset. */
export type Place =
  | { readonly kind: 'text' | 'attribute' }
  | { readonly kind: 'title' | 'textarea'; readonly start: number }
  | UrlPlace
  | { readonly kind: 'unsafe'; readonly where: string };

/** The value of an attribute that holds a URL. */
export interface UrlPlace extends SourceRange {
  readonly kind: 'url';
  readonly isImage: boolean;
}

/** The end of a text that a value could make a tag of. */
export const STARTED_TAG = /<(?:\/[a-z]*)?$/i;
/** A comment, the start of a tag, or what a browser takes for a comment. */
const MARKUP = /<(?:!--(?:-?>|[^]*?(?:--!?>|$))|(\/?)([a-z][^\t\n\f\r />]*)|[!?/][^>]*>?)/gi;
/** The end of a tag, or its next attribute. */
const ATTRIBUTE =
  /[\t\n\f\r /]*(?:>|$|([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|[^\t\n\f\r >]*))?)/y;

const TAG_OR_COMMENT = /<(?:[a-z/]|!--)/i;
const UNENDED_CDATA = /^<!\[CDATA\[(?![^]*\]\]>$)/;

const RAW_TEXT = /^(?:script|style|xmp|iframe|noembed|noframes|plaintext|title|textarea)$/;
/** Elements that hold markup, none of which may hold a value. */
const UNSAFE_CONTAINER = /^(?:svg|math|object|noscript)$/;
const UNSAFE_VOID = /^(?:base|link|meta|embed|frame)$/;
const UNSAFE_ATTRIBUTE = /^(?:on.*|style|srcdoc|srcset)$/;
const URL_ATTRIBUTE = /^(?:href|src|action|formaction|poster|cite|background)$/;

const TEXT: Place = { kind: 'text' };
const IN_TAG: Place = { kind: 'unsafe', where: 'in a tag, outside the quotes of an attribute' };
const AMBIGUOUS: Place = {
  kind: 'unsafe',
  where: 'after markup that browsers read in different ways',
};

/** The place of each offset. The offsets must be in ascending order. */
export function readPlaces(html: string, offsets: readonly number[]): Place[] {
  const places: Place[] = [];
  const containers: string[] = [];
  let at = 0;

  /** Moves on to `end`, giving the offsets on the way their place. */
  const passTo = (end: number, place: Place): void => {
    while (places.length < offsets.length && offsets[places.length] < end) {
      places.push(containers.length ? inElement(containers[0]) : place);
    }
    at = end;
  };

  /** Reads to the end of a tag, and tells whether it closed itself. */
  const passAttributes = (tag: string, forAll: Place | undefined): boolean => {
    for (;;) {
      ATTRIBUTE.lastIndex = at;
      const [all, name, doubleQuoted, singleQuoted] = ATTRIBUTE.exec(html) as RegExpExecArray;
      const end = at + all.length;
      const value: string | undefined = doubleQuoted ?? singleQuoted;
      if (value) {
        const valueEnd = all.endsWith(doubleQuoted ? '"' : "'") ? end - 1 : end;
        passTo(valueEnd - value.length, IN_TAG);
        passTo(valueEnd, forAll ?? placeOfValue(tag, name.toLowerCase(), at, valueEnd));
      }
      passTo(end, IN_TAG);
      if (!name) return all.endsWith('/>');
    }
  };

  const passRawText = (tag: string): void => {
    const endTag = new RegExp(`</${tag}[\t\n\f\r />]`, 'gi');
    endTag.lastIndex = at;
    const end = (tag !== 'plaintext' && endTag.exec(html)?.index) || html.length;
    const content = html.slice(at, end);
    const isAmbiguous = containers.length
      ? TAG_OR_COMMENT.test(content)
      : tag === 'script' && content.includes('<!--') && /<script/i.test(content);
    passTo(end, tag === 'title' || tag === 'textarea' ? { kind: tag, start: at } : inElement(tag));
    if (isAmbiguous) passTo(Infinity, AMBIGUOUS);
  };

  while (places.length < offsets.length) {
    MARKUP.lastIndex = at;
    const match = MARKUP.exec(html);
    passTo(match?.index ?? Infinity, TEXT);
    if (!match) break;
    const [all, slash, name] = match;
    passTo(at + all.length, name ? IN_TAG : unsafe('in a comment'));
    const tag = name?.toLowerCase();
    if (!tag) {
      if (containers.length && UNENDED_CDATA.test(all)) passTo(Infinity, AMBIGUOUS);
    } else if (slash) {
      passAttributes(tag, IN_TAG);
      if (tag === containers.at(-1)) containers.pop();
    } else {
      const closedItself = passAttributes(tag, isUnsafeElement(tag) ? inElement(tag) : undefined);
      if (RAW_TEXT.test(tag)) passRawText(tag);
      else if (UNSAFE_CONTAINER.test(tag) && !(closedItself && /svg|math/.test(tag))) {
        containers.push(tag);
      }
    }
  }
  return places;
}

function placeOfValue(tag: string, attribute: string, start: number, end: number): Place {
  if (UNSAFE_ATTRIBUTE.test(attribute)) return unsafe(`in the attribute "${attribute}"`);
  if (!URL_ATTRIBUTE.test(attribute)) return { kind: 'attribute' };
  return { kind: 'url', start, end, isImage: tag === 'img' && attribute === 'src' };
}

function isUnsafeElement(tag: string): boolean {
  const isRaw = RAW_TEXT.test(tag) && tag !== 'title' && tag !== 'textarea';
  return isRaw || UNSAFE_CONTAINER.test(tag) || UNSAFE_VOID.test(tag);
}

function inElement(tag: string): Place {
  return unsafe(`in a <${tag}> element`);
}

function unsafe(where: string): Place {
  return { kind: 'unsafe', where };
}
