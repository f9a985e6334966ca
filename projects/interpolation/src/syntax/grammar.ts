import { SourceRange } from '../errors/diagnostic';
import { InterpolationLimits } from '../errors/limits';
import { Delimiters, Notation } from './notation';
import { Placeholder } from './placeholder';

/** What those who look for placeholders need to know of a service's grammar. */
export interface ParseContext {
  readonly config: {
    readonly delimiters: Delimiters;
    readonly limits: InterpolationLimits;
    readonly blocks?: TagSyntax;
    readonly extend?: Extender;
  };
  /** Whether what stands between two markers is an expression at all, allowed or not. */
  parses(inner: string): boolean;
}

/** Gives a longer placeholder, where opt-in grammar finds that its first end marker is none. */
export type Extender = (
  text: string,
  placeholder: Placeholder,
  notation: Notation,
  context: ParseContext,
) => Placeholder | undefined;

/** What the scanner found in a snippet. */
export interface Scan {
  /** In the order of the text. Scanning stops at the first one past `maxPlaceholders`. */
  readonly placeholders: Placeholder[];
  /** The start markers that have no end marker after them. */
  readonly unclosed: SourceRange[];
}

/** How `withBlocks` takes part in laying a snippet out. */
export interface TagSyntax {
  /** Finds the placeholders, and the tags among them. */
  scan(text: string, notation: Notation, context: ParseContext): Scan;
  /** Takes out of the texts between them what belongs to the tags. */
  tidy(texts: string[], placeholders: readonly Placeholder[], isHtml: boolean): void;
}
