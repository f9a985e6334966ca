import { InterpolationLimits, withinOutputLimit } from '../../errors/limits';
import { escapeWithinLimit } from '../escape-within-limit';
import { GuardedUrl, Layout } from '../layout';
import { BARE_SCHEME, END_OF_HOST, encodeValue } from './encode-value';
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

const LEAD_LENGTH = 1000;
const PROGRAM = /^(?:javascript|vbscript|data):/i;
const WHOLE_URL = /^\s*(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)/i;
/** A browser would take `www.example.com` for a file beside the page. */
const WITHOUT_SCHEME = /^(?=www\.)/i;
const HAS_PATH = /[/?#]|^\s*(?:mailto|tel):/i;
const DOTS = /^$|\.|%2e/gi;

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
  // For each value, the author's next text that is not empty.
  const following = texts.slice(1);
  for (let index = following.length - 1; index > 0; index--) {
    following[index - 1] ||= following[index];
  }
  // A link dialog turns `{{ url }}` into `http://{{ url }}`, and may add a slash.
  const [tail] = following;
  const mayBeEditors = BARE_SCHEME.test(head) && END_OF_HOST.test(tail);
  const hasLoneSlash = mayBeEditors && texts.length === 2 && tail === '/';

  return (rawValues) => {
    const dropsHead = mayBeEditors && WHOLE_URL.test(rawValues[0].text);
    const dropsSlash = hasLoneSlash && HAS_PATH.test(rawValues[0].text);
    const ownHead = dropsHead ? '' : head;
    let url = ownHead;
    // Its beginning, which is all that decides how a value is encoded.
    let lead = ownHead.slice(0, LEAD_LENGTH);
    // The same URL with a harmless letter for each value that is empty, and for each dot in one.
    let intended = ownHead;
    const values = rawValues.map(({ text: raw, isAsIs }, index) => {
      const after = dropsSlash ? '' : texts[index + 1];
      const isWhole = !index && !ownHead;
      const value = isWhole
        ? raw.replace(WITHOUT_SCHEME, 'https://')
        : isAsIs
          ? raw
          : encodeValue(raw, lead, dropsSlash ? '' : following[index], limits);
      url = withinOutputLimit(url + value + after, limits);
      lead = (lead + value + after).slice(0, LEAD_LENGTH);
      const read = asBrowserReads(value);
      intended += (isWhole && read.length > 2 ? value : read.replace(DOTS, 'x')) + after;
      return escapeWithinLimit(value, escape, limits);
    });
    url = asBrowserReads(url);
    const isSafe =
      hasSafeScheme(url, ownHead, isImage) && keepsItsShape(url, asBrowserReads(intended));
    const start = (isSafe ? '' : 'unsafe:') + (dropsHead ? '' : written[0]);
    return { texts: [start, ...(dropsSlash ? [''] : written.slice(1))], values };
  };
}
