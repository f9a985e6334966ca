import { DiagnosticError } from '../errors/diagnostic';
import { InterpolationLimits, maxTotalExpressionLength } from '../errors/limits';
import { msg } from '../errors/message';
import { Getter } from '../render/scope';
import { AST, LiteralPrimitive } from '../syntax/ast';
import { PlaceholderParser, parseExpression } from '../syntax/parse-expression';
import { ParseContext, SyntaxConfig } from '../syntax/tokenize';
import { memoize } from '../values/memoize';
import { trimSpace } from '../values/spaces';
import { GetterBuilder, Grammar, ParsedExpression } from './getter-builder';
import { LruCache, copyOf } from './lru-cache';

/** One expression, ready to run. All placeholders with the same text share it. */
export interface CompiledExpression {
  /** The expression as the author wrote it, trimmed. */
  readonly source: string;
  /** The dotted paths that it reads. */
  readonly paths: readonly string[];
  readonly getValue: Getter;
  /** The value of the expression, if it is a single literal. */
  readonly literal?: unknown;
  /** The AST, for the check rules. An expression in the cache has no AST, to save memory. */
  readonly parsed?: ParsedExpression;
}

export type CompileResult = CompiledExpression | DiagnosticError;

/** A service's expressions by grammar and text. Snippets repeat them, and parsing is slow. */
export type ExpressionCaches = (grammar: Grammar) => LruCache<CompileResult>;

/** A compiled expression takes many times the memory of its text, so a cache holds little text. */
const MAX_CACHED_CHARACTERS = 100_000;

export function createExpressionCaches(limits: InterpolationLimits): ExpressionCaches {
  const maxLength = Math.min(limits.maxCacheLength, MAX_CACHED_CHARACTERS);
  return memoize(() => new LruCache(limits.maxCacheEntries, maxLength));
}

/** The two steps that compile an expression. `interpolation.service.ts` defines them. */
export interface CompileSteps {
  readonly parseInterpolation: PlaceholderParser;
  buildPropertyGetter(ast: AST, builder: GetterBuilder): Getter;
}

/** Compiles the expressions of one snippet, each only once, and limits their total length. */
export class ExpressionCompiler implements ParseContext {
  private readonly byGrammar = new Map<
    Grammar,
    { results: Map<string, CompileResult>; length: number }
  >();

  constructor(
    readonly config: SyntaxConfig & GetterBuilder['config'] & { readonly grammar: Grammar },
    private readonly steps: CompileSteps,
    /** Left out by `check`, which must not fill the cache. */
    private readonly caches?: ExpressionCaches,
  ) {}

  /** Whether the snippet's placeholders have more different expression text than is allowed. */
  get isOverLimit(): boolean {
    const { grammar, limits } = this.config;
    return (this.byGrammar.get(grammar)?.length ?? 0) > maxTotalExpressionLength(limits);
  }

  /** Compiles what stands between two markers. By default, with the grammar of placeholders. */
  compile(inner: string, grammar = this.config.grammar): CompileResult {
    const known = this.findResult(inner, grammar);
    if (known) return known;
    const untrimmed = copyOf(inner);
    try {
      return this.remember(untrimmed, grammar, this.compileNew(untrimmed, grammar));
    } catch (error) {
      return this.remember(untrimmed, grammar, this.toError(error));
    }
  }

  parses(inner: string): boolean {
    const result = this.compile(inner);
    return !(result instanceof DiagnosticError && result.code === 'syntax');
  }

  private compileNew(untrimmed: string, grammar: Grammar): CompiledExpression {
    const { config, steps } = this;
    const source = trimSpace(untrimmed);
    const { ast, parsedText } = parseExpression(
      grammar.rewrite(source),
      steps.parseInterpolation,
      config.limits,
    );
    const parsed = { untrimmed, source, grammar, ast, parsedText };
    const builder = new GetterBuilder(parsed, config);
    // The grammars of tags and of AngularJS set `expected`. They build even a plain path themselves.
    const getValue = grammar.expected
      ? builder.build(ast)
      : steps.buildPropertyGetter(ast, builder);
    const literal = ast instanceof LiteralPrimitive ? ast.value : undefined;
    return { source, paths: [...builder.paths], getValue, literal, parsed };
  }

  /** Returns an earlier result for an expression, or an error if it is past the limit. */
  private findResult(untrimmed: string, grammar: Grammar): CompileResult | undefined {
    const { limits } = this.config;
    let own = this.byGrammar.get(grammar);
    if (!own) this.byGrammar.set(grammar, (own = { results: new Map(), length: 0 }));
    if (own.results.has(untrimmed)) return own.results.get(untrimmed);

    own.length += Math.min(untrimmed.length, limits.maxExpressionLength);
    const result =
      own.length > maxTotalExpressionLength(limits)
        ? new DiagnosticError(
            'limit',
            msg`The placeholders of the snippet are too long in all (maxPlaceholders is ${limits.maxPlaceholders}). Shorten it.`,
          )
        : this.caches?.(grammar).get(untrimmed);
    if (result) own.results.set(untrimmed, result);
    return result;
  }

  private remember(untrimmed: string, grammar: Grammar, result: CompileResult): CompileResult {
    const keepsAst = !this.caches || result instanceof DiagnosticError;
    const kept = keepsAst ? result : { ...result, parsed: undefined };
    this.caches?.(grammar).add(untrimmed, kept);
    this.byGrammar.get(grammar)?.results.set(untrimmed, kept);
    return kept;
  }

  /** Any error but a `DiagnosticError` is a stack overflow, which very high limits can cause. */
  private toError(thrown: unknown): DiagnosticError {
    if (thrown instanceof DiagnosticError) return thrown;
    const max = this.config.limits.maxExpressionLength;
    return new DiagnosticError(
      'limit',
      msg`This placeholder is too complex (maxExpressionLength is ${max}). Shorten it.`,
      {
        inTag: msg`This tag is too complex (maxExpressionLength is ${max}). Shorten it.`,
      },
    );
  }
}
