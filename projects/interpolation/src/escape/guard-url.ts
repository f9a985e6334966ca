import { InterpolationLimits, withinOutputLimit } from '../config/limits';
import type { Layout } from './escape-modes';
import { escapeWithinLimit } from './escape-within-limit';

/**
 * Encodes the values of one URL in a result's chunks (text, value, text…) and marks the URL if it
 * has become unsafe. Returns the number of characters that this added.
 */
export type UrlFinisher = (chunks: (string | undefined)[]) => number;

/** Where a URL with placeholders stands in a snippet. */
export interface UrlSite {
  /** The index of its first placeholder. */
  readonly first: number;
  /** Where it starts in the text before that placeholder. */
  readonly offset: number;
  /** Its own text before, between and after its placeholders, with entities decoded. */
  readonly texts: readonly string[];
  readonly isImage: boolean;
  /** Escapes an encoded value for what surrounds the URL. */
  readonly escape: (value: string) => string;
  readonly limits: InterpolationLimits;
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const SAFE = /^(?:https?|mailto|tel):/i;
const SAFE_IMAGE = /^(?:cid:|data:image\/(?:a?png|gif|jpe?g|webp|avif|bmp|tiff|x-icon)[;,])/i;
const WHOLE_URL = /^\s*(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)/i;
const EMPTY_OR_DOTS = /^(?:\.|%2e){0,2}$/i;
const PARENT_SEGMENT = /(?:^|[/\\])(?:\.|%2e){2}(?=[/\\]|[\0- ]*$)/gi;

/** Adds a finisher for the URL to the layout, or refuses its placeholders if it is a program. */
export function guardUrl({ placeholders, urls }: Layout, site: UrlSite): void {
  const [program] = /^(?:javascript|vbscript|data):/i.exec(asBrowserReads(site.texts[0])) ?? [];
  if (!program) {
    urls.push(buildFinisher(site));
    return;
  }
  for (const placeholder of placeholders.slice(site.first, site.first + site.texts.length - 1)) {
    placeholder.unsafe = `in a "${program}" URL`;
  }
}

function buildFinisher({ first, offset, texts, isImage, escape, limits }: UrlSite): UrlFinisher {
  const head = asBrowserReads(texts[0]);
  // In `http://{{ sub }}.example.com` the scheme is the author's own, and so is the host.
  const mayBeEditors = /^https?:\/\/$/i.test(head) && /^(?:[/?#]|$)/.test(texts.slice(1).join(''));
  let inAddress = /^(?:mailto|tel):/i.test(head);
  const encoders = texts.slice(0, -1).map((text) => {
    inAddress &&= !/[?#]/.test(text);
    return inAddress ? encodeAddress : encodeComponent;
  });

  return (chunks) => {
    const before = chunks[2 * first] as string;
    const dropsHead = mayBeEditors && WHOLE_URL.test(chunks[2 * first + 1] ?? '');
    const ownHead = dropsHead ? '' : head;
    let url = ownHead;
    // The same URL with a harmless letter for each value that is empty or all dots.
    let intended = ownHead;
    let added = 0;
    encoders.forEach((encode, index) => {
      const at = 2 * (first + index) + 1;
      const raw = chunks[at] ?? '';
      const value = index || ownHead ? escapeWithinLimit(raw, encode, limits) : raw;
      url = withinOutputLimit(url + value + texts[index + 1], limits);
      intended += (EMPTY_OR_DOTS.test(asBrowserReads(value)) ? 'x' : value) + texts[index + 1];
      if (raw) added += (chunks[at] = escapeWithinLimit(value, escape, limits)).length - raw.length;
    });
    url = asBrowserReads(url);
    const hasOwnScheme = SCHEME.test(ownHead);
    const isSafe =
      (hasOwnScheme || !SCHEME.test(url) || SAFE.test(url) || (isImage && SAFE_IMAGE.test(url))) &&
      keepsItsShape(url, asBrowserReads(intended));
    const start =
      before.slice(0, offset) + (isSafe ? '' : 'unsafe:') + (dropsHead ? '' : before.slice(offset));
    chunks[2 * first] = start;
    return added + start.length - before.length;
  };
}

/** Whether no value has turned a path into a host, or climbed out of a folder. */
function keepsItsShape(url: string, intended: string): boolean {
  const slashes = (text: string): number => text.replace(SCHEME, '').search(/[^/\\]|$/);
  const climbs = (text: string): number =>
    text.split(/[?#]/, 1)[0].match(PARENT_SEGMENT)?.length ?? 0;
  return slashes(url) <= Math.max(slashes(intended), 1) && climbs(url) <= climbs(intended);
}

/** A browser skips leading spaces and control characters, and tabs and line breaks anywhere. */
function asBrowserReads(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]+/g, '');
}

function encodeComponent(value: string): string {
  // Half a surrogate pair would make `encodeURIComponent` throw.
  return encodeURIComponent(value.replace(/\p{Cs}/gu, '\ufffd'));
}

function encodeAddress(value: string): string {
  return encodeComponent(value).replace(/%40|%2B/g, decodeURIComponent);
}
