import { DiagnosticError } from '../errors/diagnostic';
import { limitError, maxTotalExpressionLength } from '../errors/limits';
import { Getter } from '../render/scope';
import { ParseContext, SyntaxConfig } from '../syntax/tokenize';
import { Grammar, ParsedExpression } from './getter-builder';
import { LruCache } from './lru-cache';

/** One expression, ready to run. All placeholders with the same text share it. */
export interface CompiledExpression {
  /** The expression as the author wrote it, trimmed. */
  readonly source: string;
  /** The dotted paths that it reads. */
  readonly paths: readonly string[];
  readonly getValue: Getter;
  /** Its value, if it is a single literal. */
  readonly literal?: unknown;
  /** Its AST, for the check rules. An expression in the cache has none, to save memory. */
  readonly parsed?: ParsedExpression;
}

type CompileResult = CompiledExpression | DiagnosticError;

/** A service's expressions by grammar and text. Snippets repeat them, and parsing is slow. */
export type ExpressionCaches = Map<Grammar, LruCache<CompileResult>>;

/** A compiled expression takes many times the memory of its text, so this cache holds little text. */
const MAX_CACHED_CHARACTERS = 100_000;

/** Compiles the expressions of one snippet. It compiles each once, and limits their total length. */
export class ExpressionCompiler implements ParseContext {
  private readonly byGrammar = new Map<
    Grammar,
    { results: Map<string, CompileResult>; length: number }
  >();

  constructor(
    readonly config: SyntaxConfig & { readonly grammar: Grammar },
    /** Parses an expression and builds its getter. It may throw a `DiagnosticError`. */
    private readonly build: (untrimmed: string, grammar: Grammar) => CompiledExpression,
    /** Left out by `check`, which must not fill the cache. */
    private readonly caches?: ExpressionCaches,
  ) {}

  /** Whether the snippet's placeholders have more different expression text than is allowed. */
  get isOverLimit(): boolean {
    const { grammar, limits } = this.config;
    return (this.byGrammar.get(grammar)?.length ?? 0) > maxTotalExpressionLength(limits);
  }

  /** Compiles what stands between two markers. */
  compile(untrimmed: string, grammar = this.config.grammar): CompileResult {
    const { limits } = this.config;
    let compiled = this.byGrammar.get(grammar);
    if (!compiled) this.byGrammar.set(grammar, (compiled = { results: new Map(), length: 0 }));
    let result = compiled.results.get(untrimmed);
    if (result) return result;

    compiled.length += Math.min(untrimmed.length, limits.maxExpressionLength);
    result =
      compiled.length > maxTotalExpressionLength(limits)
        ? limitError(
            'maxPlaceholders',
            limits,
            'The placeholders of the snippet are too long in all',
          )
        : this.buildOrReuse(untrimmed, grammar);
    compiled.results.set(untrimmed, result);
    return result;
  }

  parses(inner: string): boolean {
    const result = this.compile(inner);
    return !(result instanceof DiagnosticError && result.code === 'syntax');
  }

  private buildOrReuse(untrimmed: string, grammar: Grammar): CompileResult {
    if (!this.caches) return this.tryBuild(untrimmed, grammar);
    let cache = this.caches.get(grammar);
    if (!cache) {
      const { maxCacheEntries, maxCacheLength } = this.config.limits;
      cache = new LruCache(maxCacheEntries, Math.min(maxCacheLength, MAX_CACHED_CHARACTERS));
      this.caches.set(grammar, cache);
    }
    return cache.get(untrimmed, (key) => {
      const result = this.tryBuild(key, grammar);
      return result instanceof DiagnosticError ? result : { ...result, parsed: undefined };
    });
  }

  private tryBuild(untrimmed: string, grammar: Grammar): CompileResult {
    try {
      return this.build(untrimmed, grammar);
    } catch (error) {
      if (error instanceof DiagnosticError) return error;
      // The only other thing that can fail is the call stack, if the limits were raised too far.
      return limitError(
        'maxExpressionLength',
        this.config.limits,
        'This placeholder is too complex',
      );
    }
  }
}
