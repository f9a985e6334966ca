import { unwrap } from '../values/read-property';
import { Scope } from '../values/scope';
import { ValueSettings } from '../values/value-settings';
import { InterpolationPlaceholder, RenderedPart } from './parts';
import { Piece, Reply, Source } from './reply';

/** What is kept of a snippet. */
interface Compiled {
  readonly source: string;
  /** Its `escape` option. */
  readonly mode: string;
  readonly pieces: readonly Piece[];
  /** The placeholders, in the order of the text. */
  readonly slots: readonly Source[];
}

/** A service's config, with the options of one call. */
export interface RenderSettings extends ValueSettings {
  readonly missing?: 'throw';
  readonly blocks?: { readonly maxSteps: number };
}

/** A compiled snippet, from `InterpolationService.compile`. */
export class TextInterpolation {
  private described: readonly InterpolationPlaceholder[] | undefined;

  /** The snippet as it was given. */
  readonly source: string;

  /** @internal */
  readonly compiled: Compiled;

  /** @internal */
  readonly settings: RenderSettings;

  /** @internal */
  constructor(compiled: Compiled, settings: RenderSettings) {
    this.source = compiled.source;
    this.compiled = compiled;
    this.settings = settings;
  }

  /** The placeholders, in the order of the text. They are frozen, since the cache shares them. */
  get placeholders(): readonly InterpolationPlaceholder[] {
    return (this.described ??= Object.freeze(this.compiled.slots.map((slot) => slot.placeholder)));
  }

  /**
   * Fills the snippet in.
   *
   * @throws InterpolationError if a getter, pipe or `toString` throws, or the result is too long.
   */
  interpolate(context?: unknown): string {
    return this.render(context);
  }

  /** Fills the snippet in, piece by piece. The pieces' texts, joined, equal `interpolate`. */
  toParts(context?: unknown): RenderedPart[] {
    const parts: RenderedPart[] = [];
    this.render(context, parts);
    return parts;
  }

  /**
   * The same part functions, under other settings.
   * @internal
   */
  under(settings: RenderSettings): TextInterpolation {
    return new TextInterpolation(this.compiled, settings);
  }

  private render(context: unknown, parts?: RenderedPart[]): string {
    const refusesGaps = !!this.settings.missing;
    const scope = new Scope(unwrap(context), this.settings, parts || refusesGaps ? [] : undefined);
    return new Reply(scope, parts, refusesGaps).render(this.source, this.compiled.pieces);
  }
}
