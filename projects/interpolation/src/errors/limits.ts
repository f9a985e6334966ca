import { DiagnosticError } from './diagnostic';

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

const CAUSES = {
  maxTextLength: 'The snippet is too long',
  maxPlaceholders: 'The snippet has too many placeholders',
  maxExpressionLength: 'This placeholder is too long',
  maxNesting: 'This placeholder has too many brackets inside each other',
  maxOutputLength: 'The result is too long',
};

/** Creates the error for an exceeded limit. Its message names the limit and its value. */
export function limitError(
  key: keyof typeof CAUSES,
  limits: InterpolationLimits,
  cause = CAUSES[key],
): DiagnosticError {
  return new DiagnosticError('limit', `${cause} (${key} is ${limits[key]}). Shorten it.`);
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
