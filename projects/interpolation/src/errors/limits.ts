import { DiagnosticError } from './diagnostic';
import { msg } from './message';

/** Bounds on the work that a snippet can cause. Change them with `withLimits`. */
export interface InterpolationLimits {
  /** Characters in a snippet. The default, 5,000,000, leaves room for pasted `data:` images. */
  maxTextLength: number;
  /** Placeholders in a snippet. Default: 10,000. */
  maxPlaceholders: number;
  /** Characters in one expression. Default: 1,000. */
  maxExpressionLength: number;
  /** Depth of brackets in one expression. Default: 32. */
  maxNesting: number;
  /** Characters in a result. Default: 20,000,000. */
  maxOutputLength: number;
  /** Snippets in the cache; the least recently used are dropped. Default: 1,000. */
  maxCacheEntries: number;
  /** Characters of all the snippets in the cache. Default: 10,000,000. */
  maxCacheLength: number;
}

export const DEFAULT_LIMITS: Readonly<InterpolationLimits> = {
  maxTextLength: 5_000_000,
  maxPlaceholders: 10_000,
  maxExpressionLength: 1_000,
  maxNesting: 32,
  maxOutputLength: 20_000_000,
  maxCacheEntries: 1_000,
  maxCacheLength: 10_000_000,
};

/** The message for each exceeded limit. It names the limit and its value. */
const MESSAGES = {
  maxTextLength: (max: number) =>
    msg`The snippet is too long (maxTextLength is ${max}). Shorten it.`,
  maxPlaceholders: (max: number) =>
    msg`The snippet has too many placeholders (maxPlaceholders is ${max}). Shorten it.`,
  maxExpressionLength: (max: number) =>
    msg`This placeholder is too long (maxExpressionLength is ${max}). Shorten it.`,
  maxOutputLength: (max: number) =>
    msg`The result is too long (maxOutputLength is ${max}). Shorten it.`,
};

/** Creates the error for an exceeded limit. */
export function limitError(
  key: keyof typeof MESSAGES,
  limits: InterpolationLimits,
): DiagnosticError {
  return new DiagnosticError('limit', MESSAGES[key](limits[key]));
}

const AVERAGE_EXPRESSION_LENGTH = 40;

/**
 * Returns the limit on the total length of a snippet's distinct expressions. A compiled expression
 * takes hundreds of times more memory than its text, so megabytes of them would fill the heap.
 */
export function maxTotalExpressionLength(limits: InterpolationLimits): number {
  const placeholders = Math.max(limits.maxPlaceholders, DEFAULT_LIMITS.maxPlaceholders);
  return placeholders * AVERAGE_EXPRESSION_LENGTH + limits.maxExpressionLength;
}

/** Returns `text`, or throws if it alone is longer than `maxOutputLength`. */
export function withinOutputLimit(text: string, limits: InterpolationLimits): string {
  if (text.length > limits.maxOutputLength) throw limitError('maxOutputLength', limits);
  return text;
}
