import { ValueSettings } from '../values/value-settings';
import { InterpolationPart, InterpolationPlaceholder } from './parts';
import { Piece, Reply, Source } from './reply';

/** What is kept of a snippet. */
interface Compiled {
  readonly source: string;
  readonly pieces: readonly Piece[];
  /** The placeholders, in the order of the text. */
  readonly slots: readonly Source[];
}

/** A compiled snippet, from `InterpolationService.compile`. */
export class TextInterpolation {
  private described: readonly InterpolationPlaceholder[] | undefined;

  /** The snippet as it was given. */
  readonly source: string;

  /** @internal */
  constructor(
    private readonly compiled: Compiled,
    private readonly settings: ValueSettings,
  ) {
    this.source = compiled.source;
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
  toParts(context?: unknown): InterpolationPart[] {
    const parts: InterpolationPart[] = [];
    this.render(context, parts);
    return parts;
  }

  private render(context: unknown, parts?: InterpolationPart[]): string {
    const reply = new Reply(context, this.settings.limits, parts);
    return reply.render(this.source, this.compiled.pieces);
  }
}
