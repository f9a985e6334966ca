import { InterpolationLimits, withinOutputLimit } from '../errors/limits';

const BLOCK_LENGTH = 65_536;
/** A block, which does not end within a CRLF or a surrogate pair. */
const BLOCK = /[^]{1,65536}(?:(?<=\r)\n|[\udc00-\udfff])?/g;

/**
 * Escapes a long value block by block. Escaping can make a value nine times as long, and this way
 * a result past the limit is refused before it fills the memory.
 */
export function escapeWithinLimit(
  value: string,
  escape: (value: string) => string,
  limits: InterpolationLimits,
): string {
  if (value.length <= BLOCK_LENGTH) return escape(value);
  let escaped = '';
  for (const [block] of value.matchAll(BLOCK)) {
    escaped = withinOutputLimit(escaped + escape(block), limits);
  }
  return escaped;
}
