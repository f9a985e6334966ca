import { Entities, decodeEntities, escapeHtml } from '../../../html/entities';
import {
  findEndTag,
  getEditorTagAt,
  removeEditorTags,
  tokenizeHtml,
} from '../../../html/tokenizer';
import {
  Delimiters,
  MarkerFinder,
  MarkerSyntax,
  createRegExpFinder,
  escapeRegExp,
} from '../../../syntax/markers';

/** How many tags may stand between two characters of a marker. The limit keeps the time linear. */
const MAX_TAGS_IN_MARKER = 64;
const KEEPS_LINE_BREAKS = /^<(?:pre|textarea)[\s>]|white-space: *(?:pre|break)/i;

/**
 * Describes how placeholders are written in HTML. An editor may put tags anywhere in a placeholder,
 * and write its characters as entities: `{<b>{ a &lt; 1</b> }}` is read as `{{ a < 1 }}`.
 */
export function createHtmlMarkerSyntax(delimiters: Delimiters, plain: MarkerSyntax): MarkerSyntax {
  const [findOpen, findClose] = delimiters.map(createMarkerFinder);
  return { ...plain, finderOf: createMarkerFinder, findOpen, findClose };
}

/** Creates the function that reads what stands between two markers of one snippet. */
export function createHtmlReader(
  html: string,
  entities: Entities | undefined,
): MarkerSyntax['read'] {
  let isPreformatted: Uint8Array | undefined;
  return (_, start, end) => {
    const typed = removeEditorTags(html.slice(start, end));
    const isWrapped = /[\n\r]/.test(typed) && !(isPreformatted ??= markPreformatted(html))[start];
    return decodeEntities(isWrapped ? unwrapLines(typed) : typed, entities);
  };
}

/** Returns a 1 for each character in an element such as `<pre>`, where an editor shows line breaks. */
function markPreformatted(html: string): Uint8Array {
  const marks = new Uint8Array(html.length);
  for (const tag of tokenizeHtml(html)) {
    const isStart =
      tag.type === 'startTag' && !marks[tag.start] && KEEPS_LINE_BREAKS.test(tag.source);
    if (isStart) marks.fill(1, tag.end, findEndTag(html, tag));
  }
  return marks;
}

/** Word wraps its HTML source anywhere, also in quotes. The author sees one space there. */
function unwrapLines(html: string): string {
  return html.replace(/[\t\n\r ]+/g, (spaces) => (/[\n\r]/.test(spaces) ? ' ' : spaces));
}

/** Creates a function that finds a marker even if tags split it, as in `{</b>{`. */
function createMarkerFinder(marker: string): MarkerFinder {
  // An editor writes the marker `<%` as `&lt;%`. It never escapes a brace, so `&#123;` stays text.
  const [first, ...others] = [...marker].map((character) => [escapeHtml(character), character]);
  const findFirst = createRegExpFinder(first.map(escapeRegExp).join('|'));
  return (text, from) => {
    for (let found = findFirst(text, from); found; found = findFirst(text, found.start + 1)) {
      let end: number | undefined = found.end;
      for (const forms of others) end &&= findEndOfCharacter(text, end, forms);
      if (end) return { start: found.start, end };
    }
    return undefined;
  };
}

/** Returns the offset after a character, if only tags stand between `offset` and that character. */
function findEndOfCharacter(text: string, offset: number, forms: string[]): number | undefined {
  for (let tagCount = 0; tagCount <= MAX_TAGS_IN_MARKER; tagCount++) {
    const form = forms.find((each) => text.startsWith(each, offset));
    if (form) return offset + form.length;
    const tag = getEditorTagAt(text, offset);
    if (!tag) break;
    offset = tag.end;
  }
  return undefined;
}
