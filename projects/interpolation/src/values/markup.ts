import { Scope } from './scope';

/** A value that is more than text in the running text of HTML. `trustedHtml` makes them. */
export abstract class Markup {
  /** Gives its markup there, and elsewhere its plain text. */
  abstract write(scope: Scope, asMarkup: boolean): string;
  abstract isEmpty(): boolean;
}
