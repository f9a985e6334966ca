import { Injectable } from '@angular/core';
import { buildTextInterpolation } from './build/build-text-interpolation';
import { ExpressionCompiler } from './build/expression-compiler';
import { readSnippet } from './build/read-snippet';
import { LruCache } from './cache/lru-cache';
import { injectConfig } from './config/interpolation-feature';
import { InterpolationDiagnostic, toDiagnostics } from './diagnostics/diagnostic';
import { findErrors } from './diagnostics/find-errors';
import { findWarnings } from './diagnostics/find-warnings';
import { InterpolationError } from './diagnostics/interpolation-error';
import { Variables } from './diagnostics/variables';
import { createEscapeModes, indexOfMode } from './escape/escape-modes';
import { injectParser } from './parse/parser';
import { TextInterpolation } from './render/text-interpolation';

/** How a snippet is filled in. */
export interface InterpolationOptions {
  /** What the result is for, which decides how values are escaped. Default: `'none'`. */
  escape?: 'none' | 'html' | 'url' | 'single-line';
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
  private readonly config = injectConfig();
  private readonly parser = injectParser();
  private readonly compiler = new ExpressionCompiler(this.parser, this.config);
  private readonly modes = createEscapeModes(this.config.delimiters);
  private readonly cache = new LruCache<TextInterpolation>(
    this.config.limits.maxCacheEntries,
    this.config.limits.maxCacheLength,
    this.modes.length,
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
    text ??= '';
    const mode = indexOfMode(options?.escape);
    const cached = this.cache.get(text, mode);
    if (cached) return cached;
    const source = typeof text === 'string' ? this.cache.detach(text) : text;
    const compiled = buildTextInterpolation(source, this.modes[mode], this.compiler);
    return this.cache.add(source, compiled, mode);
  }

  /** Lists the errors and warnings of a snippet. It never throws and never fills the cache. */
  check(text: string, options?: InterpolationCheckOptions): InterpolationDiagnostic[] {
    const compiler = new ExpressionCompiler(this.parser, this.config);
    const variables = options?.variables ? new Variables(options.variables) : undefined;
    try {
      const snippet = readSnippet(text ?? '', this.modes[indexOfMode(options?.escape)], compiler);
      return toDiagnostics(snippet.text, [
        ...findErrors(snippet, compiler, variables),
        ...findWarnings(snippet, this.config, variables),
      ]);
    } catch (error) {
      if (error instanceof InterpolationError) return [...error.diagnostics];
      throw error;
    }
  }
}
