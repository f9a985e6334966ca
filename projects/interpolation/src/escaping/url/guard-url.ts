import { InterpolationLimits, withinOutputLimit } from '../../errors/limits';
import { escapeWithinLimit } from '../escape-within-limit';
import { GuardedUrl, Layout } from '../layout';
import { asBrowserReads, hasSafeScheme, keepsItsShape } from './judge-url';

/** Where a URL with placeholders stands in a snippet. */
export interface UrlSite {
  /** The index of its first placeholder. */
  readonly first: number;
  /** Its own text before, between and after its placeholders, as it is written. */
  readonly written: readonly string[];
  /** The same, with entities decoded. */
  readonly texts: readonly string[];
  readonly isImage: boolean;
  /** Escapes an encoded value for what surrounds the URL. */
  readonly escape: (value: string) => string;
}

const PROGRAM = /^(?:javascript|vbscript|data):/i;
const BARE_SCHEME = /^https?:\/\/$/i;
const END_OF_HOST = /^(?:[/?#]|$)/;
const WHOLE_URL = /^\s*(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)/i;
const EMPTY_OR_DOTS = /^(?:\.|%2e){0,2}$/i;

/** Moves a URL from the layout's texts to its URLs, or refuses its placeholders if it is a program. */
export function guardUrl(layout: Layout, site: UrlSite, limits: InterpolationLimits): void {
  const { placeholders, texts, urls } = layout;
  const { first, written } = site;
  const count = written.length - 1;
  const [program] = PROGRAM.exec(asBrowserReads(site.texts[0])) ?? [];
  if (program) {
    for (const each of placeholders.slice(first, first + count)) {
      each.unsafe = `in a "${program}" URL`;
    }
    return;
  }
  texts[first] = texts[first].slice(0, texts[first].length - written[0].length);
  texts[first + count] = texts[first + count].slice(written[count].length);
  urls.set(first, { count, finish: buildFinisher(site, limits) });
}

function buildFinisher(site: UrlSite, limits: InterpolationLimits): GuardedUrl['finish'] {
  const { written, texts, isImage, escape } = site;
  const head = asBrowserReads(texts[0]);
  // In `http://{{ sub }}.example.com` the scheme is the author's own, and so is the host.
  const mayBeEditors = BARE_SCHEME.test(head) && END_OF_HOST.test(texts.slice(1).join(''));
  let inAddress = /^(?:mailto|tel):/i.test(head);
  const encoders = texts.slice(0, -1).map((text) => {
    inAddress &&= !/[?#]/.test(text);
    return inAddress ? encodeAddress : encodeComponent;
  });

  return (rawValues) => {
    const dropsHead = mayBeEditors && WHOLE_URL.test(rawValues[0]);
    const ownHead = dropsHead ? '' : head;
    let url = ownHead;
    // The same URL with a harmless letter for each value that is empty or all dots.
    let intended = ownHead;
    const values = rawValues.map((raw, index) => {
      const value = index || ownHead ? escapeWithinLimit(raw, encoders[index], limits) : raw;
      url = withinOutputLimit(url + value + texts[index + 1], limits);
      intended += (EMPTY_OR_DOTS.test(asBrowserReads(value)) ? 'x' : value) + texts[index + 1];
      return escapeWithinLimit(value, escape, limits);
    });
    url = asBrowserReads(url);
    const isSafe =
      hasSafeScheme(url, ownHead, isImage) && keepsItsShape(url, asBrowserReads(intended));
    const start = (isSafe ? '' : 'unsafe:') + (dropsHead ? '' : written[0]);
    return { texts: [start, ...written.slice(1)], values };
  };
}

function encodeComponent(value: string): string {
  // Half a surrogate pair would make `encodeURIComponent` throw.
  return encodeURIComponent(value.replace(/\p{Cs}/gu, '\ufffd'));
}

function encodeAddress(value: string): string {
  return encodeComponent(value).replace(/%40|%2B/g, decodeURIComponent);
}
