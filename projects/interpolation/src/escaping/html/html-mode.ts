import { closeOpenEntity, decodeEntities, escapeHtml, escapeHtmlText } from '../../html/entities';
import { ParseContext } from '../../syntax/grammar';
import { Notation } from '../../syntax/notation';
import { Placeholder } from '../../syntax/placeholder';
import { scan } from '../../syntax/scan';
import { escapeWithinLimit } from '../escape-within-limit';
import { EscapeMode, Layout, ModeSettings } from '../layout';
import { guardUrl } from '../url/guard-url';
import { decodePercent, findEncodedPlaceholders } from './mending/encoded-placeholders';
import { htmlNotation } from './mending/html-notation';
import { mendTexts } from './mending/mend';
import { extendTypedLinks } from './mending/typed-links';
import { Place, STARTED_TAG, UrlPlace, readPlaces } from './read-places';

/** A snippet's markup as a browser will get it, with one neutral character for each value. */
interface Page {
  readonly texts: readonly string[];
  readonly html: string;
  readonly offsets: readonly number[];
  readonly places: readonly Place[];
}

/**
 * The `html` mode. It mends what editors do to placeholders first, and reads the places from the
 * mended markup, because that is what a browser will get.
 */
export function htmlMode({ delimiters, entities }: ModeSettings, plain: Notation): EscapeMode {
  const notation = htmlNotation(delimiters, plain, entities);
  return (snippet, context) => {
    const { text, moveBack } = extendTypedLinks(snippet, delimiters);
    const { placeholders: found, unclosed } = scan(text, notation, context);
    const placeholders = addEncodedPlaceholders(text, found, notation, context);
    const page = readPage(mendTexts(text, placeholders, notation, context));
    const layout: Layout = { placeholders, unclosed, texts: [...page.texts], urls: new Map() };
    page.places.forEach((place, index) => {
      if (place.kind !== 'url') escapeForPlace(placeholders[index], page, index, context);
      else if (place !== page.places[index - 1]) escapeForUrl(layout, page, index, context);
    });
    moveBack(placeholders);
    moveBack(unclosed);
    return layout;
  };
}

function addEncodedPlaceholders(
  text: string,
  plain: Placeholder[],
  notation: Notation,
  context: ParseContext,
): Placeholder[] {
  const encoded = new Set(findEncodedPlaceholders(text, plain, context));
  if (!encoded.size) return plain;
  const all = [...plain, ...encoded].sort((a, b) => a.start - b.start);
  const { places } = readPage(mendTexts(text, all, notation, context));
  return all.filter((each, index) => !encoded.has(each) || places[index].kind === 'url');
}

function readPage(mended: readonly string[]): Page {
  const beforeValues = mended.slice(0, -1).map(closeOpenEntity);
  let offset = -1;
  const offsets = beforeValues.map((text) => (offset += text.length + 1));
  const texts = [...beforeValues, mended[beforeValues.length]];
  const html = texts.join('_');
  return { texts, html, offsets, places: readPlaces(html, offsets) };
}

function escapeForPlace(
  placeholder: Placeholder,
  page: Page,
  index: number,
  context: ParseContext,
): void {
  const place = (placeholder.place = page.places[index]);
  if (place.kind === 'unsafe') {
    placeholder.unsafe = place.where;
  } else if (place.kind !== 'attribute' && STARTED_TAG.test(page.texts[index])) {
    placeholder.unsafe = 'right after "<", where it could start a tag';
  }
  const { limits } = context.config;
  const escape = place.kind === 'text' ? escapeHtmlText : escapeHtml;
  // A browser drops the line break that a textarea starts with.
  const isFirst = place.kind === 'textarea' && place.start === page.offsets[index];
  placeholder.escape = (value) =>
    (isFirst && /^[\r\n]/.test(value) ? '\n' : '') + escapeWithinLimit(value, escape, limits);
}

function escapeForUrl(layout: Layout, page: Page, first: number, context: ParseContext): void {
  const { texts, html, offsets, places } = page;
  const place = places[first] as UrlPlace;
  let end = first;
  for (; places[end] === place; end++) {
    const placeholder = layout.placeholders[end];
    // In a query, browsers encode the spaces of `{{ id }}` but not its braces.
    if (placeholder.inner.includes('%') && !context.parses(placeholder.inner)) {
      placeholder.inner = decodePercent(placeholder.inner, context) ?? placeholder.inner;
    }
  }
  const head = html.slice(place.start, offsets[first]);
  const tail = html.slice(offsets[end - 1] + 1, place.end);
  const written = [head, ...texts.slice(first + 1, end), tail];
  const { isImage } = place;
  const site = {
    first,
    written,
    texts: written.map((text) => decodeEntities(text)),
    isImage,
    escape: escapeHtml,
  };
  guardUrl(layout, site, context.config.limits);
}
