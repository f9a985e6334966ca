import { Scope } from './scope';

/** The place of a placeholder. */
export interface Site {
  /** The `escape` option of its snippet. */
  readonly mode: string;
  /** Whether it is in the ordinary text of HTML. */
  readonly takesMarkup: boolean;
  /** Makes a value safe there. A URL is encoded later, as a whole. */
  escape(value: string): string;
}

/** What a placeholder is filled with. */
export interface Insertion {
  readonly text: string;
  /** Whether it was not escaped, and a URL must not encode it either. */
  readonly isAsIs: boolean;
  /** Its stretches, if they are wanted one by one. `gaps` are the paths that one of them missed. */
  readonly stretches?: readonly Stretch[];
}

export interface Stretch {
  readonly text: string;
  readonly gaps?: readonly string[];
  /** Of a value: its own expression. */
  readonly expression?: string;
}

/** A value that can go into a reply as it is. Only the app can make one: see `trustedHtml`. */
export abstract class Markup {
  abstract insert(scope: Scope, site: Site): Insertion;
  abstract isEmpty(): boolean;

  /** What stands for it where it goes to an operator or a pipe. */
  toOperand?(scope: Scope): unknown;
}
