import { LruCache } from '../cache/lru-cache';
import type { InterpolationConfig } from '../config/interpolation-config';
import { Refusal } from '../diagnostics/refusal';
import { parseExpression } from '../parse/parse-expression';
import { Parser } from '../parse/parser';
import { trimSpace } from '../scan/spaces';
import { PartFunction, addValueFormatter } from './add-value-formatter';
import { Walk, buildGetter } from './build-getter';

/** One expression, ready to run. Every placeholder that is spelt the same shares it. */
export interface CompiledExpression {
  readonly expression: string;
  readonly paths: readonly string[];
  readonly keyedPaths: readonly string[];
  readonly part: PartFunction;
}

/** Closures weigh many times the text they come from, so this cache holds far fewer characters. */
const MAX_CACHED_CHARACTERS = 100_000;

/**
 * Parses and builds what stands between two markers. It remembers the results, because a team's
 * snippets repeat a few expressions and parsing is most of the cost of a new snippet.
 */
export class ExpressionCompiler {
  private readonly cache: LruCache<CompiledExpression | Refusal>;

  constructor(
    private readonly parser: Parser,
    readonly config: InterpolationConfig,
  ) {
    const { maxCacheEntries, maxCacheLength } = config.limits;
    this.cache = new LruCache(maxCacheEntries, Math.min(maxCacheLength, MAX_CACHED_CHARACTERS));
  }

  compile(inner: string): CompiledExpression | Refusal {
    const cached = this.cache.get(inner);
    if (cached) return cached;
    const own = this.cache.detach(inner);
    return this.cache.add(own, this.build(trimSpace(own)));
  }

  /** Whether it is an expression at all, allowed or not. */
  parses(inner: string): boolean {
    const result = this.compile(inner);
    return !(result instanceof Refusal && result.code === 'syntax');
  }

  private build(expression: string): CompiledExpression | Refusal {
    const { config } = this;
    const walk: Walk = { expression, config, paths: [], keyedPaths: [] };
    try {
      const tree = parseExpression(config.dialect.prepare(expression), this.parser, config.limits);
      const part = addValueFormatter(buildGetter(tree, walk), config);
      return { expression, paths: walk.paths, keyedPaths: walk.keyedPaths, part };
    } catch (error) {
      if (error instanceof Refusal) return error;
      // Only the call stack is left to fail, under limits that were raised too far.
      return new Refusal(
        'limit',
        'This placeholder is too involved (maxExpressionLength or maxNesting is too high). Shorten it.',
      );
    }
  }
}
