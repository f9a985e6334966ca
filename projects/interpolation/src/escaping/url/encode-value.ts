import { InterpolationLimits } from '../../errors/limits';
import { escapeWithinLimit } from '../escape-within-limit';

// These four patterns are tested on the part of the URL before the value.
const IN_PHONE_NUMBER = /^tel:[^?#]*$/i;
const IN_EMAIL_ADDRESS = /^mailto:[^?#]*$/i;
const IN_MAILTO_URL = /^mailto:/i;
const AFTER_HOST = /^(?:https?:)?\/\/[^/?#]+$/i;

/** Matches a value that starts with exactly one slash. Two slashes would start a host. */
const ABSOLUTE_PATH = /^\/(?![/\\])/;
/** Splits `example.com:8080/help` into the host, the port and the rest. */
const HOST_PORT_AND_PATH = /^([^/?#:]+)(:\d+)?([/?#][^]*)?$/;
/** Matches the encoded forms of `# & + , / : ; = ? @`, and of the `%` of an existing `%20`. */
const PATH_PUNCTUATION = /%(?:2[36BCF]|3[ABDF]|40|25(?=[\da-f]{2}))/gi;

/** Matches `http://` or `https://` alone, which an editor's link dialog puts before `{{ url }}`. */
export const BARE_SCHEME = /^https?:\/\/$/i;
/**
 * Matches the text after a value if the host ends there. It does in `http://{{ host }}/help`, but not
 * in `http://{{ team }}.example.com`.
 */
export const END_OF_HOST = /^(?:[/?#]|$)/;

/**
 * Percent-encodes a value for its position in a URL. `before` is the URL so far, and `after` is the
 * snippet's text that follows the value. Punctuation is kept only where the value needs it:
 *
 * | `before`          | Value            | Result           |
 * | ----------------- | ---------------- | ---------------- |
 * | `/search?q=`      | `a/b c`          | `a%2Fb%20c`      |
 * | `tel:`            | `+49 30 1`       | `+49301`         |
 * | `mailto:`         | `a+b@c.de`       | `a+b@c.de`       |
 * | `https://help.de` | `/a b?c=1`       | `/a%20b?c=1`     |
 * | `https://`        | `help.de:81/a b` | `help.de:81/a%20b` |
 */
export function encodeValue(
  value: string,
  before: string,
  after: string,
  limits: InterpolationLimits,
): string {
  const encode = (text: string, kept?: RegExp): string =>
    escapeWithinLimit(text, (chunk) => encodeExcept(chunk, kept), limits);

  if (IN_PHONE_NUMBER.test(before)) return encode(value.replace(/\s/g, ''), /%2B/g);
  if (IN_EMAIL_ADDRESS.test(before)) return encode(value.trim(), /%40|%2B/g);
  if (IN_MAILTO_URL.test(before)) return encode(value.replace(/\r\n?|\n/g, '\r\n'));
  if (!END_OF_HOST.test(after)) return encode(value);
  if (AFTER_HOST.test(before) && ABSOLUTE_PATH.test(value)) return encode(value, PATH_PUNCTUATION);
  const [, host, port = '', path = ''] =
    (BARE_SCHEME.test(before) && HOST_PORT_AND_PATH.exec(value.trim())) || [];
  if (!host || (after && path.length > 1)) return encode(value);
  return encode(host) + port + (after ? '' : encode(path, PATH_PUNCTUATION));
}

/** Percent-encodes a text, and then decodes the sequences that `kept` matches. */
function encodeExcept(text: string, kept: RegExp | undefined): string {
  // Half a surrogate pair would make `encodeURIComponent` throw.
  const encoded = encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  return kept ? encoded.replace(kept, decodeURIComponent) : encoded;
}
