import { Getter, Scope } from '../render/scope';
import { AST } from '../syntax/ast';
import { CallOptions } from '../values/call-options';

/** A pipe as the walk sees it. */
export interface RegisteredPipe {
  /** What it works on, if it is one of the library's. `default` passes `any` value on. */
  readonly input?: 'text' | 'number' | 'date' | 'any';
  /** The arguments that it takes, if it is one of the library's and their number is fixed. */
  readonly parameters?: readonly Parameter[];
  /** Whether it shows the time of its date, given the arguments that are literals. */
  showsTime?(...args: unknown[]): boolean;
  /** Returns a wrapper for the getters inside one argument. `plural` uses it to fill in `#`. */
  wrapArgument?(argument: AST): (node: AST, getter: Getter) => Getter;
  /** Evaluates the arguments, for a pipe whose arguments depend on its input. */
  evaluateArguments?(scope: Scope, value: unknown, getArguments: readonly Getter[]): unknown[];
  transform(options: CallOptions, value: unknown, ...args: unknown[]): unknown;
  /** A warning about literal arguments that it accepts. */
  doubt?(options: CallOptions, ...args: unknown[]): string | undefined;
}

/** An argument of one of the library's pipes. */
export interface Parameter {
  readonly name: string;
  /** What it must be. A setting, such as a format, has no kind. */
  readonly takes?: 'number' | 'date' | 'any';
  /** Whether the text may be wrong without it. */
  readonly isNeeded?: boolean;
}
