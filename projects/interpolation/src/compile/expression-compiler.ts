import { Diagnostic, DiagnosticError } from '../errors/diagnostic';
import { limitError, totalExpressionLength } from '../errors/limits';
import { Getter } from '../render/scope';
import { LiteralPrimitive } from '../syntax/ast';
import { ParseContext } from '../syntax/grammar';
import { parseExpression } from '../syntax/parse-expression';
import { Parser, parseInterpolation } from '../syntax/parser';
import { trimSpace } from '../values/spaces';
import { buildPropertyGetter } from './build-property-getter';
import { ExpressionContext, checkExpression } from './check-rule';
import { GetterBuilder } from './getter-builder';
import { LruCache } from './lru-cache';
import { ServiceConfig } from './service-config';

/** One expression, ready to run. Placeholders with the same text share it. */
export interface CompiledExpression {
  readonly expression: string;
  readonly paths: readonly string[];
  readonly get: Getter;
  /** Its value, if it is one literal. */
  readonly literal?: unknown;
  readonly findings: readonly Diagnostic[] | undefined;
}

/** Expressions by their text. A team's snippets repeat a few, and parsing is most of the work. */
export type ExpressionCache = LruCache<CompiledExpression | DiagnosticError>;

/** Closures weigh many times the text they come from, so this cache holds far fewer characters. */
const MAX_CACHED_CHARACTERS = 100_000;
const TOO_MUCH = 'The placeholders of the snippet are too long in all';

export function createExpressionCache({ limits }: ServiceConfig): ExpressionCache {
  const maxLength = Math.min(limits.maxCacheLength, MAX_CACHED_CHARACTERS);
  return new LruCache(limits.maxCacheEntries, maxLength);
}

/** Parses and builds the expressions of one snippet, each once, and bounds their total length. */
export class ExpressionCompiler implements ParseContext {
  readonly #compiled = new Map<string, CompiledExpression | DiagnosticError>();
  #charactersLeft: number;

  constructor(
    private readonly parser: Parser,
    readonly config: ServiceConfig,
    private readonly cache?: ExpressionCache,
    readonly check?: Pick<ExpressionContext, 'options' | 'variables'>,
    private readonly grammar = config.grammar,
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
      const { grammar, parser, check } = this;
      const result = parseExpression(
        grammar.rewrite(expression),
        config.limits,
        parseInterpolation.bind(undefined, parser),
      );
      const parsed = { ...result, untrimmed: inner, source: expression, grammar };
      const builder = new GetterBuilder(parsed, config, buildPropertyGetter);
      const get = builder.build(parsed.ast);
      const findings = check && checkExpression({ ...check, config, expression: parsed });
      const literal = parsed.ast instanceof LiteralPrimitive ? parsed.ast.value : undefined;
      return { expression, paths: [...builder.paths], get, literal, findings };
    } catch (error) {
      if (error instanceof DiagnosticError) return error;
      // Only the call stack is left to fail, under limits that were raised too far.
      return limitError('maxExpressionLength', config.limits, 'This placeholder is too involved');
    }
  }
}
