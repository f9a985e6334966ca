import type { ExpressionCompiler } from '../build/expression-compiler';
import type { Delimiters } from '../config/interpolation-config';
import type { EscapeMode, Layout } from '../escape/escape-modes';
import { escapeWithinLimit } from '../escape/escape-within-limit';
import { guardUrl } from '../escape/guard-url';
import { Notation } from '../scan/notation';
import { Placeholder } from '../scan/placeholder';
import { scan, textsAround } from '../scan/scan';
import { decodePercent, findEncodedPlaceholders } from './encoded-placeholders';
import { closeOpenEntity, decodeEntities, escapeHtml, escapeHtmlText } from './entities';
import { htmlNotation } from './html-notation';
import { moveTagsOut } from './move-tags-out';
import { Place, readPlaces } from './read-places';

/** A snippet's markup after mending, with one neutral character where each value will stand. */
interface Mended {
  readonly texts: string[];
  readonly html: string;
  readonly offsets: readonly number[];
  readonly places: readonly Place[];
}

const STARTED_TAG = /<(?:\/[a-z]*)?$/i;

/**
 * The `html` mode. It mends what editors do to placeholders first, and reads the places from the
 * mended markup, because that is what a browser will get.
 */
export function htmlMode(delimiters: Delimiters, plain: Notation): EscapeMode {
  const notation = htmlNotation(delimiters, plain);
  return (text, compiler) => {
    const { placeholders: found, unclosed } = scan(text, notation, compiler);
    const placeholders = addEncodedPlaceholders(text, found, notation, compiler);
    const mended = mend(text, placeholders, notation);
    const layout: Layout = { placeholders, unclosed, texts: mended.texts, urls: [] };
    placeholders.forEach((_, index) => escapeForPlace(layout, mended, index, compiler));
    return layout;
  };
}

function addEncodedPlaceholders(
  text: string,
  plain: Placeholder[],
  notation: Notation,
  compiler: ExpressionCompiler,
): Placeholder[] {
  const encoded = new Set(findEncodedPlaceholders(text, plain, compiler));
  if (!encoded.size) return plain;
  const all = [...plain, ...encoded].sort((a, b) => a.start - b.start);
  const { places } = mend(text, all, notation);
  return all.filter((each, index) => !encoded.has(each) || places[index].kind === 'url');
}

function mend(text: string, placeholders: readonly Placeholder[], notation: Notation): Mended {
  const texts = textsAround(text, placeholders, notation);
  let offset = -1;
  const offsets = placeholders.map((placeholder, index) => {
    const [before, after] = moveTagsOut(text, placeholder);
    if (before || after || text.slice(placeholder.start, placeholder.end).includes('&')) {
      placeholder.markup = (plain) => before + escapeHtml(plain) + after;
    }
    texts[index] = closeOpenEntity(texts[index] + before);
    texts[index + 1] = after + texts[index + 1];
    return (offset += texts[index].length + 1);
  });
  const html = texts.join('_');
  return { texts, html, offsets, places: readPlaces(html, offsets) };
}

function escapeForPlace(
  layout: Layout,
  { texts, html, offsets, places }: Mended,
  index: number,
  compiler: ExpressionCompiler,
): void {
  const placeholder = layout.placeholders[index];
  const place = places[index];
  const { limits } = compiler.config;
  if (place.kind === 'unsafe') {
    placeholder.unsafe = place.where;
  } else if (place.kind !== 'url') {
    if (place.kind !== 'attribute' && STARTED_TAG.test(texts[index])) {
      placeholder.unsafe = 'right after "<", where it could start a tag';
    }
    const escape = place.kind === 'text' ? escapeHtmlText : escapeHtml;
    // A browser drops the line break that a textarea starts with.
    const isFirst = place.kind === 'textarea' && place.start === offsets[index];
    placeholder.escape = (value) =>
      (isFirst && /^[\r\n]/.test(value) ? '\n' : '') + escapeWithinLimit(value, escape, limits);
  } else {
    // In a query, browsers encode the spaces of `{{ id }}` but not its braces.
    if (placeholder.inner.includes('%') && !compiler.parses(placeholder.inner)) {
      placeholder.inner = decodePercent(placeholder.inner, compiler) ?? placeholder.inner;
    }
    if (index && places[index - 1] === place) return;
    let last = index;
    while (places[last + 1] === place) last++;
    const head = html.slice(place.start, offsets[index]);
    const tail = html.slice(offsets[last] + 1, place.end);
    guardUrl(layout, {
      first: index,
      offset: texts[index].length - head.length,
      texts: [head, ...texts.slice(index + 1, last + 1), tail].map(decodeEntities),
      isImage: place.isImage,
      escape: escapeHtml,
      limits,
    });
  }
}
