import { Injectable } from '@angular/core';
import { findErrors } from './check/find-errors';
import { findWarnings } from './check/find-warnings';
import { Variables } from './check/variables';
import { buildTextInterpolation } from './compile/build-text-interpolation';
import { ExpressionCompiler, createExpressionCache } from './compile/expression-compiler';
import { LruCache } from './compile/lru-cache';
import { readSnippet, readText } from './compile/read-snippet';
import { toCallOptions } from './compile/service-config';
import { InterpolationDiagnostic, toPublicDiagnostics } from './errors/diagnostic';
import { InterpolationError } from './errors/interpolation-error';
import { MODE_NAMES, createEscapeModes, indexOfMode } from './escaping/escape-modes';
import { injectConfig } from './features/interpolation-feature';
import { TextInterpolation } from './render/text-interpolation';
import { injectParser } from './syntax/parser';

/** How a snippet is filled in. */
export interface InterpolationOptions {
  /** What the result is for, which decides how values are escaped. Default: `'none'`. */
  escape?: 'none' | 'html' | 'url' | 'single-line';
  /** The snippet's language, in place of `LOCALE_ID`. A pipe's own argument still wins. */
  locale?: string;
  /** The reader's time zone: an IANA name or an offset. A pipe's own argument still wins. */
  timeZone?: string;
  /** For replies that nobody reads first: makes each missing value an error. */
  missing?: 'throw';
  /** For Markdown, JSON and the like: escapes the text of each placeholder, once, after any pipes. */
  escapeValue?: (text: string) => string;
}

/** How a snippet is checked. */
export interface InterpolationCheckOptions extends InterpolationOptions {
  /** The dotted paths that the context offers. `custom.*` lists everything under `custom`. */
  variables?: readonly string[];
}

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
  private readonly parser = injectParser();
  private readonly expressions = createExpressionCache(this.config);
  private readonly modes = createEscapeModes(this.config);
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
    const source = readText(text);
    const mode = indexOfMode(options);
    const compiled = this.cache.get(source, (own) => this.build(own, mode), mode);
    const hasSettings =
      options?.locale || options?.timeZone || options?.missing || options?.escapeValue;
    return hasSettings
      ? new TextInterpolation(compiled.compiled, toCallOptions(this.config, options))
      : compiled;
  }

  /** Lists the errors and warnings of a snippet. It never throws and never fills the cache. */
  check(text: string, options?: InterpolationCheckOptions): InterpolationDiagnostic[] {
    const compiler = new ExpressionCompiler(this.parser, this.config, undefined, {
      options: toCallOptions(this.config, options),
      variables: options?.variables,
    });
    const variables = options?.variables ? new Variables(options.variables) : undefined;
    try {
      const mode = this.modes[indexOfMode(options)];
      const snippet = readSnippet(readText(text), mode, compiler, this.config.passes.values());
      const problems = [...findErrors(snippet, variables), ...findWarnings(snippet, variables)];
      return toPublicDiagnostics(snippet.text, problems);
    } catch (error) {
      if (error instanceof InterpolationError) return [...error.diagnostics];
      throw error;
    }
  }

  private build(text: string, mode: number): TextInterpolation {
    const compiler = new ExpressionCompiler(this.parser, this.config, this.expressions);
    const snippet = readSnippet(text, this.modes[mode], compiler, this.config.passes.values());
    const errors = findErrors(snippet);
    if (errors.length) throw new InterpolationError(text, errors);
    return buildTextInterpolation(snippet, MODE_NAMES[mode]);
  }
}
