import type { PartFunction } from '../build/add-value-formatter';
import type { CompiledExpression } from '../build/expression-compiler';
import { InterpolationLimits, pastLimit, withinOutputLimit } from '../config/limits';
import { NO_SPAN, Problem, problemAt } from '../diagnostics/diagnostic';
import { InterpolationError } from '../diagnostics/interpolation-error';
import { Refusal } from '../diagnostics/refusal';
import type { UrlFinisher } from '../escape/guard-url';

/** One placeholder of a snippet. */
export interface InterpolationPlaceholder {
  /** The expression, trimmed and without the delimiters. */
  expression: string;
  /** The dotted paths that it reads, each up to its first `[`. */
  paths: readonly string[];
  /** Where it starts in the source, delimiter included. */
  start: number;
  /** Where it ends in the source, delimiter included. */
  end: number;
}

/** A piece of a result: the snippet's own text, a value, or the place of a missing value. */
export type InterpolationPart =
  | { type: 'text'; text: string }
  | { type: 'value' | 'missing'; text: string; placeholder: InterpolationPlaceholder };

/** A compiled snippet, from `InterpolationService.compile`. */
export class TextInterpolation {
  private described: readonly InterpolationPlaceholder[] | undefined = undefined;

  /** The snippet as it was given. */
  readonly source: string;

  /** @internal */
  constructor(
    source: string,
    private readonly parts: readonly PartFunction[],
    /** The text before, between and after the parts. */
    private readonly texts: readonly string[],
    private readonly urls: readonly UrlFinisher[],
    private readonly expressions: readonly CompiledExpression[],
    /** The start and end of each placeholder. Numbers cost the cache far less than objects. */
    private readonly offsets: readonly number[],
    private readonly limits: InterpolationLimits,
  ) {
    this.source = source;
  }

  /** The placeholders, in the order of the text. They are frozen, since the cache shares them. */
  get placeholders(): readonly InterpolationPlaceholder[] {
    return (this.described ??= Object.freeze(
      this.expressions.map(({ expression, paths }, index) => {
        const [start, end] = this.offsets.slice(2 * index, 2 * index + 2);
        return Object.freeze({ expression, paths: Object.freeze(paths), start, end });
      }),
    ));
  }

  /**
   * Fills the snippet in.
   *
   * @throws InterpolationError if a getter, pipe or `toString` throws, or the result is too long.
   */
  interpolate(context?: unknown): string {
    const { parts, texts, urls, limits } = this;
    if (urls.length) return this.toChunks(context).join('');
    let index = 0;
    try {
      let result = texts[0];
      for (; index < parts.length; index++) {
        const value = parts[index](context);
        if (typeof value === 'string') result += value;
        result += texts[index + 1];
        if (result.length > limits.maxOutputLength) break;
      }
      return withinOutputLimit(result, limits);
    } catch (error) {
      throw this.failure(error, index, context);
    }
  }

  /** Fills the snippet in, piece by piece. The pieces' texts, joined, equal `interpolate`. */
  toParts(context?: unknown): InterpolationPart[] {
    return this.toChunks(context).flatMap((text, index): InterpolationPart | [] => {
      if (index % 2 === 0) return text ? { type: 'text', text } : [];
      const placeholder = this.placeholders[index >> 1];
      return { type: text === undefined ? 'missing' : 'value', text: text ?? '', placeholder };
    });
  }

  /** Text, value, text and so on, in a list: a URL can be judged only when all of it is known. */
  private toChunks(context: unknown): (string | undefined)[] {
    const { parts, texts, urls, limits } = this;
    const chunks: (string | undefined)[] = [texts[0]];
    let length = texts[0].length;
    let index = 0;
    try {
      for (; index < parts.length; index++) {
        const value = parts[index](context);
        chunks.push(value, texts[index + 1]);
        length += (value?.length ?? 0) + texts[index + 1].length;
        if (length > limits.maxOutputLength) break;
      }
      for (const finish of urls) if (length <= limits.maxOutputLength) length += finish(chunks);
      if (length > limits.maxOutputLength) throw pastLimit('maxOutputLength', limits);
      return chunks;
    } catch (error) {
      throw this.failure(error, index, context);
    }
  }

  /** Runs the remaining parts too, so that one error holds everything that is wrong. */
  private failure(cause: unknown, failed: number, context: unknown): InterpolationError {
    const problems = [this.describe(cause, failed)];
    if (cause instanceof Refusal) return new InterpolationError(this.source, problems);
    for (let index = failed + 1; index < this.parts.length; index++) {
      try {
        this.parts[index](context);
      } catch (error) {
        problems.push(this.describe(error, index));
        if (error instanceof Refusal) break;
      }
    }
    return new InterpolationError(this.source, problems, { cause });
  }

  private describe(error: unknown, index: number): Problem {
    const placeholder = this.placeholders[Math.min(index, this.parts.length - 1)];
    if (error instanceof Refusal) return problemAt(placeholder ?? NO_SPAN, error);
    const reason = (error as Partial<Error> | undefined)?.message ?? error;
    const message = `The value of "${placeholder.expression}" could not be filled in. ${
      typeof reason === 'string' ? reason : 'Tell a developer.'
    }`;
    return problemAt(placeholder, { code: 'render', message });
  }
}
