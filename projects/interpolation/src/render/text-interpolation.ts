import { CallOptions } from '../values/call-options';
import { unwrap } from '../values/read-property';
import { InterpolationPlaceholder, RenderedPart } from './parts';
import { RenderState } from './render-state';
import { PartFunction, joinParts } from './scope';
import { DEFAULT_TRACER, Tracer } from './tracing';

/** Everything about a compiled snippet that does not depend on the options of a call. */
export interface CompiledSnippet {
  readonly source: string;
  /** The `escape` option that it was compiled for. */
  readonly mode: string;
  readonly parts: readonly PartFunction[];
  readonly placeholders: readonly InterpolationPlaceholder[];
}

/** A compiled snippet, from `InterpolationService.compile`. */
export class TextInterpolation {
  /** The snippet as it was given. */
  readonly source: string;

  /** @internal */
  readonly compiled: CompiledSnippet;

  /** @internal */
  readonly options: CallOptions;

  /** @internal */
  constructor(compiled: CompiledSnippet, options: CallOptions) {
    this.source = compiled.source;
    this.compiled = compiled;
    this.options = options;
  }

  /** The placeholders, in the order of the text. They are frozen, since the cache shares them. */
  get placeholders(): readonly InterpolationPlaceholder[] {
    return this.compiled.placeholders;
  }

  /**
   * Fills the snippet in.
   *
   * @throws InterpolationError if a getter, pipe or `toString` throws, or the result is too long.
   */
  interpolate(context?: unknown): string {
    const { missing, strictConditions } = this.options;
    return this.render(context, missing || strictConditions ? DEFAULT_TRACER : undefined);
  }

  /** Fills the snippet in and returns the result as parts. Their texts, joined, equal `interpolate`. */
  toParts(context?: unknown): RenderedPart[] {
    const parts: RenderedPart[] = [];
    this.render(context, DEFAULT_TRACER, parts);
    return parts;
  }

  /** @internal */
  render(context: unknown, tracer: Tracer | undefined, parts?: RenderedPart[]): string {
    const { source, compiled } = this;
    const { config, locale, timeZone, missing, strictConditions, escapeValue } = this.options;
    const options = {
      config,
      locale,
      timeZone,
      missing,
      strictConditions,
      escapeValue,
      resolvedLocale: undefined,
    };
    const state = new RenderState(source, options, parts);
    try {
      context = unwrap(context);
    } catch (error) {
      // A signal may throw, as the value of a failed resource does. Plain text does not need it.
      if (compiled.placeholders.length) state.addError(error, compiled.placeholders[0]);
      state.throwIfFailed();
    }
    const text = joinParts(compiled.parts, { context, options, state, tracer });
    state.throwIfFailed();
    return text;
  }
}
