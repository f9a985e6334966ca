// A URL with placeholders. How a value is encoded, and whether the result is safe, depends on the
// other values too. So the placeholders of one URL are filled in together.

import { InterpolationLimits, withinOutputLimit } from '../../errors/limits';
import { msg } from '../../errors/message';
import { CompiledPlaceholder, FormattedValue, formatValue } from '../../render/format-value';
import { PartFunction } from '../../render/scope';
import { DelimitedNode, PlaceholderNode, UrlTemplate } from '../../syntax/syntax-tree';
import { escapeWithinLimit } from '../escape-within-limit';
import { BARE_SCHEME, END_OF_HOST, encodeValue } from './encode-value';
import { hasSafeScheme, keepsHostAndFolder, removeIgnoredCharacters } from './url-safety';

/** The static text of a URL with placeholders, and what surrounds that URL. */
export interface UrlSource {
  /** The text before, between and after its placeholders, as it is written in the snippet. */
  readonly written: readonly string[];
  /** The same texts with HTML entities decoded. */
  readonly texts: readonly string[];
  readonly isImage: boolean;
  /** Escapes an encoded value for what surrounds the URL. */
  readonly escape: (value: string) => string;
}

/** Only this much of the start of a URL decides how a value is encoded. */
const MAX_PREFIX_LENGTH = 1000;
const EXECUTABLE_SCHEME = /^(?:javascript|vbscript|data):/i;
const WHOLE_URL = /^\s*(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)/i;
/** Matches the start of `www.example.com`, which a browser would read as a relative path. */
const WITHOUT_SCHEME = /^(?=www\.)/i;
const HAS_PATH = /[/?#]|^\s*(?:mailto|tel):/i;
const EMPTY_OR_DOT = /^$|\.|%2e/gi;

/**
 * Joins the given nodes into one `UrlTemplate`, which takes over the URL's text from the text
 * nodes. In a URL that runs code, they are marked as unsafe instead.
 */
export function markAsUrl(
  nodes: readonly DelimitedNode[],
  source: UrlSource,
  limits: InterpolationLimits,
): void {
  const [scheme] = EXECUTABLE_SCHEME.exec(removeIgnoredCharacters(source.texts[0])) ?? [];
  if (scheme) {
    for (const node of nodes) node.unsafePosition = msg`in a "${scheme}" URL`;
    return;
  }
  const url = { nodes, fill: buildFillFunction(source, limits) };
  const { textBefore } = nodes[0];
  textBefore.text = textBefore.text.slice(0, textBefore.text.length - source.written[0].length);
  nodes.forEach((node, index) => {
    node.url = url;
    node.textAfter.text = node.textAfter.text.slice(source.written[index + 1].length);
  });
}

/** The first placeholder of a URL gets one part function for the whole URL, and the others none. */
export function buildUrlParts(
  node: PlaceholderNode,
  compile: (node: PlaceholderNode) => CompiledPlaceholder,
): PartFunction[] {
  if (node.url?.nodes[0] !== node) return [];
  // A tag in a URL is an error, so there are only placeholders here.
  return [buildUrlPart(node.url, (node.url.nodes as PlaceholderNode[]).map(compile))];
}

function buildUrlPart(
  { fill }: UrlTemplate,
  placeholders: readonly CompiledPlaceholder[],
): PartFunction {
  return (scope) => {
    const { state, options } = scope;
    let joined = '';
    const formatted = placeholders.map(({ getValue, target }): FormattedValue => {
      try {
        const result = formatValue(getValue(scope), target, scope);
        const value = typeof result === 'string' ? { text: result } : result;
        joined = withinOutputLimit(joined + value.text, options.config.limits);
        return value;
      } catch (error) {
        state.addError(error, target.placeholder);
        return { text: '' };
      }
    });
    try {
      const { texts, values } = fill(formatted);
      state.moveTo(placeholders[0].target.placeholder);
      let url = state.addText(texts[0]);
      placeholders.forEach(({ target }, index) => {
        url += state.addValue(values[index], target.placeholder, formatted[index].missingPaths);
        url += state.addText(texts[index + 1]);
      });
      return url;
    } catch (error) {
      state.addError(error, placeholders.at(-1)?.target.placeholder);
      return '';
    }
  };
}

/**
 * Builds the function that encodes a URL's values and checks the result. `/s?q={{ a }}` with `x&y`
 * gives `/s?q=x%26y`. An unsafe URL gets a prefix, as in Angular: `unsafe:javascript:go()`.
 */
function buildFillFunction(source: UrlSource, limits: InterpolationLimits): UrlTemplate['fill'] {
  const { written, texts, isImage, escape } = source;
  const staticStart = removeIgnoredCharacters(texts[0]);
  // For each value, the next static text that is not empty.
  const following = texts.slice(1);
  for (let index = following.length - 1; index > 0; index--) {
    following[index - 1] ||= following[index];
  }
  // An editor's link dialog turns `{{ url }}` into `http://{{ url }}`, and may add a slash.
  const [afterFirstValue] = following;
  const mayBeFromLinkDialog = BARE_SCHEME.test(staticStart) && END_OF_HOST.test(afterFirstValue);
  const endsInAddedSlash = mayBeFromLinkDialog && texts.length === 2 && afterFirstValue === '/';

  return (rawValues) => {
    const removesScheme = mayBeFromLinkDialog && WHOLE_URL.test(rawValues[0].text);
    const removesSlash = endsInAddedSlash && HAS_PATH.test(rawValues[0].text);
    const urlStart = removesScheme ? '' : staticStart;
    let url = urlStart;
    let prefix = urlStart.slice(0, MAX_PREFIX_LENGTH);
    // The URL as the author meant it: an `x` stands for each empty value, and for each dot in one.
    let intended = urlStart;
    const values = rawValues.map(({ text, isVerbatim }, index) => {
      const after = removesSlash ? '' : texts[index + 1];
      const isWholeUrl = !index && !urlStart;
      let value = text;
      if (isWholeUrl) value = text.replace(WITHOUT_SCHEME, 'https://');
      else if (!isVerbatim)
        value = encodeValue(text, prefix, removesSlash ? '' : following[index], limits);

      url = withinOutputLimit(url + value + after, limits);
      prefix = (prefix + value + after).slice(0, MAX_PREFIX_LENGTH);
      const cleaned = removeIgnoredCharacters(value);
      intended +=
        (isWholeUrl && cleaned.length > 2 ? value : cleaned.replace(EMPTY_OR_DOT, 'x')) + after;
      return escapeWithinLimit(value, escape, limits);
    });
    url = removeIgnoredCharacters(url);
    const isSafe =
      hasSafeScheme(url, urlStart, isImage) &&
      keepsHostAndFolder(url, removeIgnoredCharacters(intended));
    const start = (isSafe ? '' : 'unsafe:') + (removesScheme ? '' : written[0]);
    return { texts: [start, ...(removesSlash ? [''] : written.slice(1))], values };
  };
}
