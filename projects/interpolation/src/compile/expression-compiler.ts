import { pastLimit, totalExpressionLength } from '../errors/limits';
import { Refusal } from '../errors/refusal';
import { Grammar } from '../syntax/grammar';
import { parseExpression } from '../syntax/parse-expression';
import { Parser } from '../syntax/parser';
import { trimSpace } from '../values/spaces';
import { addValueFormatter } from './add-value-formatter';
import { buildGetter } from './build-getter';
import { CompiledExpression } from './compiled-expression';
import { InterpolationConfig, Walk } from './interpolation-config';
import { LruCache } from './lru-cache';

/** Expressions by their text. A team's snippets repeat a few, and parsing is most of the work. */
export type ExpressionCache = LruCache<CompiledExpression | Refusal>;

/** Closures weigh many times the text they come from, so this cache holds far fewer characters. */
const MAX_CACHED_CHARACTERS = 100_000;
const TOO_MUCH = 'The placeholders of the snippet are too long in all';

export function createExpressionCache({ limits }: InterpolationConfig): ExpressionCache {
  const maxLength = Math.min(limits.maxCacheLength, MAX_CACHED_CHARACTERS);
  return new LruCache(limits.maxCacheEntries, maxLength);
}

/** Parses and builds the expressions of one snippet, each once, and bounds their total length. */
export class ExpressionCompiler implements Grammar {
  private readonly compiled = new Map<string, CompiledExpression | Refusal>();
  private charactersLeft: number;

  constructor(
    private readonly parser: Parser,
    readonly config: InterpolationConfig,
    /** `check` has none, and gets the findings instead. */
    private readonly cache?: ExpressionCache,
  ) {
    this.charactersLeft = totalExpressionLength(config.limits);
  }

  /** Whether the snippet has more distinct expression text than a snippet may have. */
  get isExhausted(): boolean {
    return this.charactersLeft < 0;
  }

  /** Compiles what stands between two markers. */
  compile(inner: string): CompiledExpression | Refusal {
    let result = this.compiled.get(inner);
    if (!result) this.compiled.set(inner, (result = this.compileNew(inner)));
    return result;
  }

  parses(inner: string): boolean {
    const result = this.compile(inner);
    return !(result instanceof Refusal && result.code === 'syntax');
  }

  private compileNew(inner: string): CompiledExpression | Refusal {
    const { cache, config } = this;
    this.charactersLeft -= Math.min(inner.length, config.limits.maxExpressionLength);
    if (this.isExhausted) return pastLimit('maxPlaceholders', config.limits, TOO_MUCH);
    if (!cache) return this.build(inner);
    return cache.get(inner) ?? cache.add(inner, (own) => this.build(own));
  }

  private build(inner: string): CompiledExpression | Refusal {
    const { config } = this;
    const expression = trimSpace(inner);
    try {
      const tree = parseExpression(config.dialect.prepare(expression), this.parser, config.limits);
      const findings = this.cache ? undefined : [];
      const walk: Walk = {
        inner,
        expression,
        tree,
        config,
        paths: new Set(),
        keyedPaths: [],
        findings,
      };
      const part = addValueFormatter(buildGetter(tree, walk), config);
      return { expression, paths: [...walk.paths], keyedPaths: walk.keyedPaths, part, findings };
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
