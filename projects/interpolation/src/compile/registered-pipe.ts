import { Message, Slot } from '../errors/message';
import { Getter, Scope } from '../render/scope';
import { AST, BindingPipe } from '../syntax/ast';
import { CallOptions } from '../values/call-options';

/** A pipe that snippets may use. An app's pipe has only `transform`. The rest is for built-in pipes. */
export interface RegisteredPipe {
  /** The kind of value that the pipe takes. `any` is for `default`, which passes its value on. */
  readonly input?: 'text' | 'number' | 'date' | 'any';
  /** The pipe's parameters, if their number is fixed. */
  readonly parameters?: readonly Parameter[];
  /** Whether the pipe formats a number for display, such as `1,250` or `$5.00`. */
  readonly formatsNumber?: boolean;
  /** Whether the pipe's input is meant to be a list. */
  readonly takesList?: boolean;
  /** Whether the pipe accepts only an input that equals one of its arguments, as `oneOf` does. */
  readonly takesChoices?: boolean;
  /** Whether the pipe prints the time of a date. `args` are the arguments that are literals. */
  showsTime?(...args: unknown[]): boolean;
  /** Returns a pattern for the sign that the pipe prints with these arguments, such as `%` or `$`. */
  getSign?(...args: unknown[]): RegExp | undefined;
  /** Returns a wrapper for the getters inside one argument. `plural` uses it to fill in `#`. */
  wrapArgument?(argument: AST): (node: AST, getter: Getter) => Getter;
  /** Evaluates the arguments, for a pipe whose arguments depend on its input. */
  evaluateArguments?(scope: Scope, value: unknown, getArguments: readonly Getter[]): unknown[];
  transform(options: CallOptions, value: unknown, ...args: unknown[]): unknown;
  /** Returns the `transform` for one placeholder, which remembers its last format. */
  forPlaceholder?(): Pick<RegisteredPipe, 'transform'>;
  /** Returns a warning for literal arguments that are valid, but probably not what was meant. */
  getWarning?(options: CallOptions, ...args: unknown[]): Message | undefined;
}

/** A parameter of one of the library's pipes. */
export interface Parameter {
  /** The parameter's name, for messages. */
  readonly name: Slot;
  /** The kind of value that the argument must be. Not set for an option such as a date format. */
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
