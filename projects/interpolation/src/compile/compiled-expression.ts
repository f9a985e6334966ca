import { Diagnostic } from '../errors/diagnostic';
import { Markup } from '../values/markup';
import { Getter, Scope } from '../values/scope';

/** Gives a placeholder's text, and notes in the scope what was missing for it. */
export type PartFunction = (scope: Scope) => string | Markup;

/** One expression, ready to run. Every placeholder that is spelt the same shares it. */
export interface CompiledExpression {
  readonly expression: string;
  readonly paths: readonly string[];
  readonly get: Getter;
  readonly part: PartFunction;
  /** Its value, if it is one literal. */
  readonly literal?: unknown;
  readonly findings: readonly Diagnostic[] | undefined;
}
