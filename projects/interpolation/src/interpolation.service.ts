// The four steps of the article "Angular 2 Interpolation Service":
//
// 1. `InterpolationService.compile` looks the snippet up in its cache.
// 2. On a miss, the binder finds the placeholders, and `parseInterpolation` has Angular's parser
//    make an `Interpolation` AST of each.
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
  ParseSourceSpan,
  Parser,
  PropertyRead,
} from '@angular/compiler';
import { Injectable } from '@angular/core';
import { DEFAULT_RULES, checkSnippet, throwIfInvalid } from './check/check-snippet';
import { buildParts } from './compile/build-parts';
import { BoundSnippet } from './compile/feature-api';
import { GetterBuilder } from './compile/getter-builder';
import { LruCache } from './compile/lru-cache';
import {
  InterpolationCheckOptions,
  InterpolationOptions,
  getEscapeMode,
  injectConfig,
  toCallOptions,
  toSnippetText,
} from './compile/service-config';
import { SnippetBinder } from './compile/snippet-binder';
import { InterpolationDiagnostic } from './errors/diagnostic';
import { SnippetVariable } from './names/snippet-variable';
import { CompiledPlaceholder, formatValue, writeValue } from './render/format-value';
import { Getter, PartFunction } from './render/scope';
import { TextInterpolation } from './render/text-interpolation';

/**
 * Fills in snippets at run time. It needs no set-up.
 *
 * @example
 * inject(InterpolationService).interpolate('Hi {{ customer.firstName }}', { customer });
 */
@Injectable({ providedIn: 'root' })
export class InterpolationService {
  private readonly config = injectConfig(DEFAULT_RULES);
  /** @internal */
  readonly binder = new SnippetBinder(this.config, { parseInterpolation, buildPropertyGetter });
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
    const source = toSnippetText(text, this.config);
    const mode = getEscapeMode(options, this.config);
    let cached = this.cache.get(source, mode); // Step 1
    if (!cached) {
      const snippet = this.binder.bindForCache(source, mode); // Step 2
      cached = buildTextInterpolation(snippet); // Step 3
      this.cache.add(snippet.text, cached, mode); // Step 4
    }
    const hasOwnOptions =
      options?.locale ||
      options?.timeZone ||
      options?.missing ||
      options?.strictConditions ||
      options?.escapeValue;
    return hasOwnOptions
      ? new TextInterpolation(cached.compiled, toCallOptions(this.config, options))
      : cached;
  }

  /** Lists the errors and warnings of a snippet. It never throws and never fills the cache. */
  check(
    text: string,
    options?: InterpolationCheckOptions<string | SnippetVariable>,
  ): InterpolationDiagnostic[] {
    return checkSnippet(this.binder, text, options);
  }
}

/** Angular's parser needs a location for its own error messages, which we do not use. */
const NO_LOCATION = { start: '' } as unknown as ParseSourceSpan;

/** Step 2. Returns the AST of the expression in one placeholder, unless Angular cannot read it. */
function parseInterpolation(placeholder: string): AST | undefined {
  const parser = new Parser(new Lexer());
  const result = parser.parseInterpolation(placeholder, NO_LOCATION, 0, null);
  // Even with errors the AST looks valid: `a b` gives the AST of `a`.
  const isValid = result && !result.errors.length;
  return isValid && result.ast instanceof Interpolation ? result.ast.expressions[0] : undefined;
}

/**
 * Step 3. Makes a part function for each static text and each placeholder.
 *
 * @throws InterpolationError with every error in the snippet.
 */
function buildTextInterpolation(snippet: BoundSnippet): TextInterpolation {
  const { text, mode, bindings, config } = snippet;
  throwIfInvalid(snippet);
  const parts = buildParts(snippet, { text: buildStaticText, placeholder: addValueFormatter });
  const placeholders = Object.freeze([...bindings.values()].map(({ placeholder }) => placeholder));
  return new TextInterpolation({ source: text, mode, parts, placeholders }, toCallOptions(config));
}

function buildStaticText(text: string): PartFunction {
  return ({ state }) => state.addText(text);
}

/** Builds the function that reads a placeholder's value from the context. */
function buildPropertyGetter(ast: AST, builder: GetterBuilder): Getter {
  const names: string[] = [];
  let receiver = ast;
  while (receiver instanceof PropertyRead) {
    names.unshift(receiver.name);
    receiver = receiver.receiver;
  }
  // The whole default grammar: a `PropertyRead` on a `PropertyRead` or on the `ImplicitReceiver`,
  // which stands for the context.
  if (!(receiver instanceof ImplicitReceiver)) {
    // This is where opt-in features get their turn. If none of them allows the AST, this throws.
    return builder.build(ast);
  }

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
function addValueFormatter({ getValue, target }: CompiledPlaceholder): PartFunction {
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
