import { DiagnosticError } from '../errors/diagnostic';
import { limitError, totalExpressionLength } from '../errors/limits';
import { LiteralPrimitive } from '../syntax/ast';
import { Grammar } from '../syntax/grammar';
import { parseExpression } from '../syntax/parse-expression';
import { Parser } from '../syntax/parser';
import { trimSpace } from '../values/spaces';
import { addValueFormatter } from './add-value-formatter';
import { buildGetter } from './build-getter';
import { CompiledExpression } from './compiled-expression';
import { InterpolationConfig } from './interpolation-config';
import { LruCache } from './lru-cache';

/** Expressions by their text. A team's snippets repeat a few, and parsing is most of the work. */
export type ExpressionCache = LruCache<CompiledExpression | DiagnosticError>;

/** Closures weigh many times the text they come from, so this cache holds far fewer characters. */
const MAX_CACHED_CHARACTERS = 100_000;
const TOO_MUCH = 'The placeholders of the snippet are too long in all';

export function createExpressionCache({ limits }: InterpolationConfig): ExpressionCache {
  const maxLength = Math.min(limits.maxCacheLength, MAX_CACHED_CHARACTERS);
  return new LruCache(limits.maxCacheEntries, maxLength);
}

/** Parses and builds the expressions of one snippet, each once, and bounds their total length. */
export class ExpressionCompiler implements Grammar {
  readonly #compiled = new Map<string, CompiledExpression | DiagnosticError>();
  #charactersLeft: number;

  constructor(
    private readonly parser: Parser,
    readonly config: InterpolationConfig,
    private readonly cache?: ExpressionCache,
  ) {
    this.#charactersLeft = totalExpressionLength(config.limits);
  }

  /** `check` keeps no cache, and wants the findings. */
  get isChecking(): boolean {
    return !this.cache;
  }

  /** Whether the snippet has more distinct expression text than a snippet may have. */
  get isExhausted(): boolean {
    return this.#charactersLeft < 0;
  }

  /** Compiles what stands between two markers. */
  compile(inner: string): CompiledExpression | DiagnosticError {
    let result = this.#compiled.get(inner);
    if (!result) this.#compiled.set(inner, (result = this.#compileNew(inner)));
    return result;
  }

  parses(inner: string): boolean {
    const result = this.compile(inner);
    return !(result instanceof DiagnosticError && result.code === 'syntax');
  }

  #compileNew(inner: string): CompiledExpression | DiagnosticError {
    const { cache, config } = this;
    this.#charactersLeft -= Math.min(inner.length, config.limits.maxExpressionLength);
    if (this.isExhausted) return limitError('maxPlaceholders', config.limits, TOO_MUCH);
    return cache ? cache.get(inner, (own) => this.#build(own)) : this.#build(inner);
  }

  #build(inner: string): CompiledExpression | DiagnosticError {
    const { config } = this;
    const expression = trimSpace(inner);
    try {
      const tree = parseExpression(config.dialect.prepare(expression), this.parser, config.limits);
      const findings = this.isChecking ? [] : undefined;
      const paths = new Set<string>();
      const walk = { inner, expression, tree, config, paths, findings, use: config.use };
      const get = buildGetter(tree, walk);
      const part = addValueFormatter(get, config);
      const literal = tree instanceof LiteralPrimitive ? tree.value : undefined;
      return { expression, paths: [...paths], get, part, literal, findings };
    } catch (error) {
      if (error instanceof DiagnosticError) return error;
      // Only the call stack is left to fail, under limits that were raised too far.
      return limitError('maxExpressionLength', config.limits, 'This placeholder is too involved');
    }
  }
}
