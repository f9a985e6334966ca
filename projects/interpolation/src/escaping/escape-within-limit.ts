import { InterpolationLimits, withinOutputLimit } from '../errors/limits';

const CHUNK_LENGTH = 65_536;
/** Matches the next chunk, with one more character if it would split a CRLF or a surrogate pair. */
const CHUNK = /[^]{1,65536}(?:(?<=\r)\n|[\udc00-\udfff])?/g;

/**
 * Escapes a value, and throws if a long one grows past `maxOutputLength`. Escaping can make a value
 * nine times as long (`名` becomes `%E5%90%8D`), so a long value is escaped in chunks, and the error
 * comes before the result fills the memory.
 */
export function escapeWithinLimit(
  value: string,
  escape: (value: string) => string,
  limits: InterpolationLimits,
): string {
  if (value.length <= CHUNK_LENGTH) return escape(value);
  let escaped = '';
  for (const [chunk] of value.matchAll(CHUNK)) {
    escaped = withinOutputLimit(escaped + escape(chunk), limits);
  }
  return escaped;
}
