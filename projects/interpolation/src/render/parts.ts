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

/** A piece of a result: the snippet's own text, a value, or a text for which a value was missing. */
export type InterpolationPart =
  | { type: 'text'; text: string }
  | {
      type: 'value' | 'missing';
      text: string;
      placeholder: InterpolationPlaceholder;
      /** Of a `missing` part: the paths that had no value. */
      paths?: readonly string[];
    };

/** A part as `toParts` gives it, where a `missing` one always has its `paths`. */
export type RenderedPart = InterpolationPart &
  ({ type: 'text' | 'value' } | { type: 'missing'; paths: readonly string[] });
