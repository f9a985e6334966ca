import { DiagnosticError } from '../errors/diagnostic';
import { InterpolationLimits, limitError, maxTotalExpressionLength } from '../errors/limits';
import { Getter } from '../render/scope';
import { ParseContext, SyntaxConfig } from '../syntax/tokenize';
import { memoize } from '../values/memoize';
import { GetterBuilder, Grammar, ParsedExpression } from './getter-builder';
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

export type CompileResult = CompiledExpression | DiagnosticError;

/** A service's expressions by grammar and text. Snippets repeat them, and parsing is slow. */
export type ExpressionCaches = (grammar: Grammar) => LruCache<CompileResult>;

/** A compiled expression takes many times the memory of its text, so a cache holds little text. */
const MAX_CACHED_CHARACTERS = 100_000;
const TOO_LONG_IN_ALL = 'The placeholders of the snippet are too long in all';

export function createExpressionCaches(limits: InterpolationLimits): ExpressionCaches {
  const maxLength = Math.min(limits.maxCacheLength, MAX_CACHED_CHARACTERS);
  return memoize(() => new LruCache(limits.maxCacheEntries, maxLength));
}

/**
 * Remembers the expressions of one snippet, so that each is compiled once, and limits their total
 * length. The compiling itself is in `interpolation.service.ts`.
 */
export abstract class ExpressionCompiler implements ParseContext {
  private readonly byGrammar = new Map<
    Grammar,
    { results: Map<string, CompileResult>; length: number }
  >();

  constructor(
    readonly config: SyntaxConfig & GetterBuilder['config'] & { readonly grammar: Grammar },
    /** Left out by `check`, which must not fill the cache. */
    private readonly caches?: ExpressionCaches,
  ) {}

  /** Whether the snippet's placeholders have more different expression text than is allowed. */
  get isOverLimit(): boolean {
    const { grammar, limits } = this.config;
    return (this.byGrammar.get(grammar)?.length ?? 0) > maxTotalExpressionLength(limits);
  }

  /** Compiles what stands between two markers. By default, with the grammar of placeholders. */
  abstract compile(untrimmed: string, grammar?: Grammar): CompileResult;

  parses(inner: string): boolean {
    const result = this.compile(inner);
    return !(result instanceof DiagnosticError && result.code === 'syntax');
  }

  /** Returns an earlier result for an expression, or an error if it is past the limit. */
  protected findResult(untrimmed: string, grammar: Grammar): CompileResult | undefined {
    const { limits } = this.config;
    let own = this.byGrammar.get(grammar);
    if (!own) this.byGrammar.set(grammar, (own = { results: new Map(), length: 0 }));
    if (own.results.has(untrimmed)) return own.results.get(untrimmed);

    own.length += Math.min(untrimmed.length, limits.maxExpressionLength);
    const result =
      own.length > maxTotalExpressionLength(limits)
        ? limitError('maxPlaceholders', limits, TOO_LONG_IN_ALL)
        : this.caches?.(grammar).get(untrimmed);
    if (result) own.results.set(untrimmed, result);
    return result;
  }

  protected remember(untrimmed: string, grammar: Grammar, result: CompileResult): CompileResult {
    const keepsAst = !this.caches || result instanceof DiagnosticError;
    const kept = keepsAst ? result : { ...result, parsed: undefined };
    this.caches?.(grammar).add(untrimmed, kept);
    this.byGrammar.get(grammar)?.results.set(untrimmed, kept);
    return kept;
  }

  /** Apart from a `DiagnosticError`, only the call stack can fail, if limits were raised too far. */
  protected toError(thrown: unknown): DiagnosticError {
    if (thrown instanceof DiagnosticError) return thrown;
    return limitError('maxExpressionLength', this.config.limits, 'This placeholder is too complex');
  }
}
