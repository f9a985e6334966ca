// The four steps of the article "Angular 2 Interpolation Service":
//
// 1. `InterpolationService.compile` looks the snippet up in its cache.
// 2. On a miss, `bind` finds the placeholders, and `parseInterpolation` has Angular's parser make
//    an `Interpolation` AST of each.
// 3. `buildTextInterpolation` makes a part function for each static text and each expression, with
//    `buildPropertyGetter` and `addValueFormatter`.
// 4. The result is a `TextInterpolation`, which joins the parts for a context. It is cached.
//
// Unlike the article, we find the placeholders ourselves and parse each on its own.
// `syntax/tokenize.ts` says why.

import {
  AST,
  ImplicitReceiver,
  Interpolation,
  Lexer,
  LiteralPrimitive,
  ParseSourceSpan,
  Parser,
  PropertyRead,
} from '@angular/compiler';
import { Injectable } from '@angular/core';
import { checkSnippet, throwIfInvalid } from './check/check-snippet';
import {
  bindPlaceholder,
  getCompiledPlaceholder,
  parseSnippet,
  toSnippetText,
} from './compile/bind-snippet';
import {
  CompileResult,
  ExpressionCompiler,
  createExpressionCaches,
} from './compile/expression-compiler';
import { BoundSnippet, LeafBuilder } from './compile/feature-api';
import { GetterBuilder } from './compile/getter-builder';
import { LruCache, copyOf } from './compile/lru-cache';
import {
  InterpolationCheckOptions,
  InterpolationOptions,
  injectConfig,
  toCallOptions,
} from './compile/service-config';
import { InterpolationDiagnostic } from './errors/diagnostic';
import { InterpolationError } from './errors/interpolation-error';
import { InterpolationLimits } from './errors/limits';
import { EscapeMode, createSnippetParsers, getEscapeMode } from './escaping/escape-modes';
import { buildUrlParts } from './escaping/url/url-template';
import { SnippetVariable } from './names/snippet-variable';
import { Variables, toVariables } from './names/variables';
import { OutputTarget, formatValue, writeValue } from './render/format-value';
import { Getter, PartFunction } from './render/scope';
import { TextInterpolation } from './render/text-interpolation';
import { decodeName } from './syntax/encode-expression';
import { explainRejection, prepareForParser } from './syntax/parse-expression';
import { PlaceholderNode, TextNode, getDelimitedNodes } from './syntax/syntax-tree';
import { SnippetParser } from './syntax/tokenize';
import { trimSpace } from './values/spaces';

/**
 * Fills in snippets at run time. It needs no set-up.
 *
 * @example
 * inject(InterpolationService).interpolate('Hi {{ customer.firstName }}', { customer });
 */
@Injectable({ providedIn: 'root' })
export class InterpolationService {
  /** @internal */
  readonly config = injectConfig();
  /** @internal */
  readonly snippetParsers = createSnippetParsers(this.config);
  private readonly expressionCaches = createExpressionCaches(this.config.limits);
  private readonly cache = new LruCache<TextInterpolation>(
    this.config.limits.maxCacheEntries,
    this.config.limits.maxCacheLength,
  );

  /** The start marker and the end marker of a placeholder. */
  readonly delimiters: readonly [string, string] = Object.freeze(this.config.delimiters);

  /**
   * Fills a snippet in from a context.
   *
   * @throws InterpolationError with every error in the snippet.
   */
  interpolate(
    text: string | null | undefined,
    context?: unknown,
    options?: InterpolationOptions,
  ): string {
    return this.compile(text as string, options).interpolate(context);
  }

  /**
   * Compiles a snippet, or takes it from the cache.
   *
   * @throws InterpolationError with every error in the snippet.
   */
  compile(text: string, options?: InterpolationOptions): TextInterpolation {
    const source = toSnippetText(text);
    const mode = getEscapeMode(options);
    let cached = this.cache.get(source, mode); // Step 1
    if (!cached) {
      const compiler = new Compiler(this.config, this.expressionCaches);
      const snippet = this.bind(copyOf(source), mode, { compiler }); // Step 2
      cached = buildTextInterpolation(snippet); // Step 3
      this.cache.add(snippet.text, cached, mode); // Step 4
    }
    const hasOwnOptions =
      options?.locale || options?.timeZone || options?.missing || options?.escapeValue;
    return hasOwnOptions
      ? new TextInterpolation(cached.compiled, toCallOptions(this.config, options))
      : cached;
  }

  /** Lists the errors and warnings of a snippet. It never throws and never fills the cache. */
  check(
    text: string,
    options?: InterpolationCheckOptions<string | SnippetVariable>,
  ): InterpolationDiagnostic[] {
    return this.checkWith(undefined, text, options);
  }

  /**
   * The same as `check`, for a caller that has already compiled the snippet's expressions.
   *
   * @internal
   */
  checkWith(
    compiler: ExpressionCompiler | undefined,
    text: string,
    options: InterpolationCheckOptions<string | SnippetVariable> | undefined,
  ): InterpolationDiagnostic[] {
    try {
      const mode = getEscapeMode(options);
      const variables = toVariables(options?.variables);
      const snippet = this.bind(toSnippetText(text), mode, { variables, compiler });
      return checkSnippet(snippet, toCallOptions(this.config, options));
    } catch (error) {
      if (error instanceof InterpolationError) return [...error.diagnostics];
      throw error;
    }
  }

  /**
   * Makes the syntax tree of a snippet, and compiles each expression in it.
   *
   * @internal
   */
  bind(text: string, mode: EscapeMode, options: BindOptions): BoundSnippet {
    const { config } = this;
    const { compiler = new Compiler(config), variables } = options;
    const tree = parseSnippet(text, options.parse ?? this.snippetParsers[mode], compiler);
    const rebind = (other: string): BoundSnippet =>
      this.bind(other, mode, { ...options, compiler });
    const snippet = { text, mode, tree, bindings: new Map(), config, compiler, variables, rebind };
    if (config.blocks) {
      config.blocks.bind(snippet);
    } else {
      for (const node of getDelimitedNodes(tree) as PlaceholderNode[]) {
        bindPlaceholder(snippet, node, compiler.compile(node.inner));
      }
    }
    return snippet;
  }
}

/** What `compile`, `check` and `analyzeSnippet` each do differently when they bind a snippet. */
interface BindOptions {
  /** By default, a new one that caches nothing. */
  readonly compiler?: ExpressionCompiler;
  readonly variables?: Variables;
  /** Replaces the parser of the escape mode. */
  readonly parse?: SnippetParser;
}

/** Takes each expression of a snippet through Angular's parser, and builds its getter. */
class Compiler extends ExpressionCompiler {
  compile(inner: string, grammar = this.config.grammar): CompileResult {
    const known = this.findResult(inner, grammar);
    if (known) return known;
    const untrimmed = copyOf(inner);
    const source = trimSpace(untrimmed);
    try {
      const { ast, parsedText } = parseInterpolation(grammar.rewrite(source), this.config.limits);
      decodeNames(ast);
      const parsed = { untrimmed, source, grammar, ast, parsedText };
      const builder = new GetterBuilder(parsed, this.config);
      // Anything but a path to print needs the grammar of an opt-in feature, or is an error.
      const getValue =
        (!grammar.expected && buildPropertyGetter(ast, builder)) || builder.build(ast);
      const literal = ast instanceof LiteralPrimitive ? ast.value : undefined;
      const compiled = { source, paths: [...builder.paths], getValue, literal, parsed };
      return this.remember(untrimmed, grammar, compiled);
    } catch (error) {
      return this.remember(untrimmed, grammar, this.toError(error));
    }
  }
}

/** Angular's parser needs a location for its own error messages, which we do not use. */
const NO_LOCATION = { start: '' } as unknown as ParseSourceSpan;

/** Step 2. Returns the AST of one expression, or throws a `DiagnosticError`. */
function parseInterpolation(
  expression: string,
  limits: InterpolationLimits,
): { ast: AST; parsedText: string } {
  const parser = new Parser(new Lexer());
  for (const parsedText of prepareForParser(expression, limits)) {
    const result = parser.parseInterpolation(parsedText, NO_LOCATION, 0, null);
    // Even with errors the AST looks valid: `a b` gives the AST of `a`.
    if (result?.ast instanceof Interpolation && !result.errors.length) {
      return { ast: result.ast.expressions[0], parsedText };
    }
  }
  throw explainRejection(expression);
}

/**
 * Step 3. Makes a part function for each static text and each placeholder.
 *
 * @throws InterpolationError with every error in the snippet.
 */
function buildTextInterpolation(snippet: BoundSnippet): TextInterpolation {
  const { text, mode, tree, bindings, config } = snippet;
  throwIfInvalid(snippet);

  const buildLeaf: LeafBuilder = (node) => {
    if (node.type === 'text') return node.text ? [buildStaticText(node.text)] : [];
    if (node.url) return buildUrlParts(node, (inUrl) => getCompiledPlaceholder(snippet, inUrl));
    const { getValue, target } = getCompiledPlaceholder(snippet, node);
    return [addValueFormatter(getValue, target)];
  };
  // Without `withBlocks`, the tree has only texts and placeholders.
  const parts =
    config.blocks?.buildParts(snippet, buildLeaf) ??
    (tree.nodes as (TextNode | PlaceholderNode)[]).flatMap(buildLeaf);
  const placeholders = Object.freeze([...bindings.values()].map(({ placeholder }) => placeholder));
  return new TextInterpolation({ source: text, mode, parts, placeholders }, toCallOptions(config));
}

function buildStaticText(text: string): PartFunction {
  return ({ state }) => state.addText(text);
}

/**
 * The whole default grammar: a `PropertyRead` on a `PropertyRead` or on the `ImplicitReceiver`,
 * which stands for the context. Returns `undefined` for any other AST.
 */
function buildPropertyGetter(ast: AST, builder: GetterBuilder): Getter | undefined {
  const names: string[] = [];
  for (; ast instanceof PropertyRead; ast = ast.receiver) names.unshift(ast.name);
  if (!(ast instanceof ImplicitReceiver)) return undefined;

  const path = builder.addPath(names);
  const { readProperty } = builder.config;
  return ({ context, state, tracer }) => {
    let value = context;
    for (const name of names) value = readProperty(value, name, state);
    // There is a tracer only if the caller wants to know which values are missing.
    return tracer ? tracer.trace(value, tracer.toFullPath(path)) : value;
  };
}

/** Wraps a getter in a part function that prints its value. `null` and `undefined` print nothing. */
function addValueFormatter(getValue: Getter, target: OutputTarget): PartFunction {
  return (scope) => {
    try {
      const formatted = formatValue(getValue(scope), target, scope);
      return writeValue(formatted, target, scope);
    } catch (error) {
      scope.state.addError(error, target.placeholder);
      return '';
    }
  };
}
