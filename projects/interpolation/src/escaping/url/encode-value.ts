// How a value is written into a URL, by what stands before and after it.

import { InterpolationLimits } from '../../errors/limits';
import { escapeWithinLimit } from '../escape-within-limit';

const IN_PHONE_NUMBER = /^tel:[^?#]*$/i;
const IN_ADDRESS = /^mailto:[^?#]*$/i;
const IN_MAIL = /^mailto:/i;
const AFTER_HOST = /^(?:https?:)?\/\/[^/?#]+$/i;
const PATH = /^\/(?![/\\])/;
/** A host, its port, and what follows them. */
const SITE = /^([^/?#:]+)(:\d+)?([/?#][^]*)?$/;
/** The escapes of the signs that give a path its shape, and of an escape that it already had. */
const PATH_SIGNS = /%(?:2[36BCF]|3[ABDF]|40|25(?=[\da-f]{2}))/gi;

/** What a link dialog puts before a placeholder. */
export const BARE_SCHEME = /^https?:\/\/$/i;
/** What may follow a host. In `http://{{ sub }}.example.com` the author goes on with it. */
export const END_OF_HOST = /^(?:[/?#]|$)/;

/** Encodes a value, given the URL so far and the author's text after the value. */
export function encodeValue(
  value: string,
  before: string,
  after: string,
  limits: InterpolationLimits,
): string {
  const encode = (text: string, kept?: RegExp): string =>
    escapeWithinLimit(text, (block) => encodeExcept(block, kept), limits);

  if (IN_PHONE_NUMBER.test(before)) return encode(value.replace(/\s/g, ''), /%2B/g);
  if (IN_ADDRESS.test(before)) return encode(value.trim(), /%40|%2B/g);
  if (IN_MAIL.test(before)) return encode(value.replace(/\r\n?|\n/g, '\r\n'));
  if (!END_OF_HOST.test(after)) return encode(value);
  if (AFTER_HOST.test(before) && PATH.test(value)) return encode(value, PATH_SIGNS);
  const [, host, port = '', path = ''] =
    (BARE_SCHEME.test(before) && SITE.exec(value.trim())) || [];
  if (!host || (after && path.length > 1)) return encode(value);
  return encode(host) + port + (after ? '' : encode(path, PATH_SIGNS));
}

function encodeExcept(text: string, kept: RegExp | undefined): string {
  // Half a surrogate pair would make `encodeURIComponent` throw.
  const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  return kept ? encoded.replace(kept, decodeURIComponent) : encoded;
}
