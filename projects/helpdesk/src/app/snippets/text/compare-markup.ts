// Compares two versions of a snippet's markup by their meaning. The code lists only the differences
// that are harmless, such as `<b>` for `<strong>`. Any other difference counts as a change.

import { InterpolationService, analyzeSnippet } from 'ngx-snippet-interpolation';
import { parseMarkup } from '../../plain-text';

const SYNONYMS = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['del', 's'],
  ['strike', 's'],
]);
/** Elements that only format their text, so that it does not matter how they are nested or split. */
const TEXT_FORMATS = new Set(['a', 'code', 'em', 's', 'strong', 'u']);
const START_TAG = /<([a-z][^\s/>]*)/gi;
const HTML_SPACE = /[ \t\n\r\f]/;
const QUOTED_TEXT = /'[^']*'|"[^"]*"/g;
const LINE_BREAK = '\n';
const MAX_NAMED_PARTS = 4;

/**
 * Says how `after` differs in meaning from `before`, in words that can follow "would", such as
 * `remove <img> and the attribute “src”`. Returns `undefined` if both mean the same.
 */
export function describeChange(
  service: InterpolationService,
  before: string,
  after: string,
): string | undefined {
  const kept = listParts(after);
  const removed = [...listParts(before)].filter((part) => !kept.has(part));
  if (removed.length) return `remove ${formatList(removed)}`;
  if (toOutline(before) !== toOutline(after)) return 'change its layout or formatting';
  if (summarizeSyntax(service, before) !== summarizeSyntax(service, after)) {
    return 'change its placeholders or tags';
  }
  return undefined;
}

function toUsualName(name: string): string {
  return SYNONYMS.get(name) ?? name;
}

/** Names the kinds of elements and attributes in markup, and its comments. */
function listParts(markup: string): Set<string> {
  // The names come from the text, because the parser drops a misplaced tag, such as a lone `<td>`.
  const elements = Array.from(markup.matchAll(START_TAG), ([, name]) => name.toLowerCase());
  const attributes = [...parseMarkup(markup).querySelectorAll('*')].flatMap((element) =>
    element.getAttributeNames(),
  );
  return new Set([
    // A span has no meaning apart from its attributes.
    ...elements.filter((name) => name !== 'span').map((name) => `<${toUsualName(name)}>`),
    ...attributes.map((name) => `the attribute “${name}”`),
    ...(markup.includes('<!--') ? ['HTML comments'] : []),
  ]);
}

function formatList(parts: readonly string[]): string {
  const named =
    parts.length > MAX_NAMED_PARTS ? [...parts.slice(0, MAX_NAMED_PARTS - 1), 'more'] : parts;
  return new Intl.ListFormat('en-GB').format(named);
}

/**
 * Writes markup in a form that is equal for equal meanings. Each character carries its formats, and
 * white space that a browser does not show is left out.
 *
 * @example
 * toOutline('<p> a <b>b</b></p>'); // '<p>[97] [98<strong>]</p>'
 */
function toOutline(markup: string): string {
  return outlineChildren(parseMarkup(markup), [])
    .replace(/ *\n[ \n]*/g, LINE_BREAK)
    .replace(/ +/g, ' ')
    .replace(/(?<=^|>)[ \n]|[ \n](?=<|$)/g, '');
}

function outlineChildren(parent: Element, formats: readonly string[]): string {
  return Array.from(parent.childNodes, (node) => {
    if (node instanceof Element) return outlineElement(node, formats);
    if (!(node instanceof Text)) return '';
    const keepsSpace = !!parent.closest('pre');
    return Array.from(node.data, (character) =>
      HTML_SPACE.test(character) && !keepsSpace
        ? ' '
        : `[${toCodePoints(character)}${formats.join('')}]`,
    ).join('');
  }).join('');
}

function outlineElement(element: Element, formats: readonly string[]): string {
  const name = toUsualName(element.localName);
  const attributes = Array.from(
    element.attributes,
    (attribute) => `;${attribute.name}=${toCodePoints(attribute.value)}`,
  );
  const startTag = `<${name}${attributes.sort().join('')}>`;
  if (TEXT_FORMATS.has(name) && element.hasChildNodes()) {
    return outlineChildren(element, [...new Set([...formats, startTag])].sort());
  }
  const content = outlineChildren(element, formats);
  if (startTag === '<span>') return content;
  // `<li>a</li>` means the same as `<li><p>a</p></li>`.
  const isInnerParagraph = startTag === '<p>' && element.parentElement?.localName !== 'body';
  return isInnerParagraph ? LINE_BREAK + content + LINE_BREAK : `${startTag}${content}</${name}>`;
}

/** Writes text as numbers, so that it cannot be confused with the outline's own punctuation. */
function toCodePoints(text: string): string {
  return Array.from(text, (character) => character.codePointAt(0)).join();
}

/**
 * Summarizes how the library reads markup. A browser sees no difference between `&#123;&#123;` and
 * `{{`, but only the second starts a placeholder. Likewise, every space counts in `{% if a == 'b  c' %}`.
 */
function summarizeSyntax(service: InterpolationService, markup: string): string {
  const { spans, references, diagnostics } = analyzeSnippet(service, markup, { escape: 'html' });
  return JSON.stringify([
    spans.map(({ type, start, end }) => [
      type,
      parseMarkup(markup.slice(start, end)).textContent.match(QUOTED_TEXT),
    ]),
    references.map(({ path }) => path),
    diagnostics.map(({ code }) => code),
  ]);
}
