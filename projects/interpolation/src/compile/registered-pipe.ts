import { Getter, Scope } from '../render/scope';
import { AST, BindingPipe } from '../syntax/ast';
import { decodeName } from '../syntax/encode-expression';
import { CallOptions } from '../values/call-options';

/** A pipe that snippets may use. An app's pipe has only `transform`. The rest is for built-in pipes. */
export interface RegisteredPipe {
  /** The kind of value that it takes. `any` is for `default`, which passes its value on. */
  readonly input?: 'text' | 'number' | 'date' | 'any';
  /** Its parameters, if their number is fixed. */
  readonly parameters?: readonly Parameter[];
  /** Whether it formats a number for display, such as `1,250` or `$5.00`. */
  readonly formatsNumber?: boolean;
  /** Whether its input is meant to be a list. */
  readonly takesList?: boolean;
  /** Whether its arguments are the only inputs that it accepts. It passes those on unchanged. */
  readonly takesChoices?: boolean;
  /** Whether it prints the time of its date. It receives the arguments that are literals. */
  showsTime?(...args: unknown[]): boolean;
  /** Returns a pattern for the kind of sign that it prints, if any. It receives the same arguments. */
  getSign?(...args: unknown[]): RegExp | undefined;
  /** Returns a wrapper for the getters inside one argument. `plural` uses it to fill in `#`. */
  wrapArgument?(argument: AST): (node: AST, getter: Getter) => Getter;
  /** Evaluates the arguments, for a pipe whose arguments depend on its input. */
  evaluateArguments?(scope: Scope, value: unknown, getArguments: readonly Getter[]): unknown[];
  transform(options: CallOptions, value: unknown, ...args: unknown[]): unknown;
  /** Returns the `transform` for one placeholder, which keeps what it makes of its arguments. */
  forPlaceholder?(): Pick<RegisteredPipe, 'transform'>;
  /** Returns a warning for literal arguments that are valid, but probably not what was meant. */
  getWarning?(options: CallOptions, ...args: unknown[]): string | undefined;
}

/** A parameter of one of the library's pipes. */
export interface Parameter {
  readonly name: string;
  /** The kind of value that it takes. It is not set for an option such as a date format. */
  readonly takes?: 'number' | 'date' | 'any';
  /** Whether the result may be wrong if this argument is given, but its value is missing. */
  readonly affectsResult?: boolean;
}

/** The part of a service's configuration that holds its pipes. */
export interface PipeConfig {
  readonly pipes: ReadonlyMap<string, RegisteredPipe>;
}

/** Returns the pipe that a node applies, if it is a pipe and the service has it. */
export function findPipe(node: AST, { pipes }: PipeConfig): RegisteredPipe | undefined {
  return node instanceof BindingPipe ? pipes.get(node.name) : undefined;
}
