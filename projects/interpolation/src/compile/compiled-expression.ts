import { Finding } from '../errors/diagnostic';
import { Scope } from '../values/scope';

/** Gives a placeholder's text, and notes in the scope what was missing for it. */
export type PartFunction = (scope: Scope) => string;

/** One expression, ready to run. Every placeholder that is spelt the same shares it. */
export interface CompiledExpression {
  readonly expression: string;
  readonly paths: readonly string[];
  readonly keyedPaths: readonly string[];
  readonly part: PartFunction;
  readonly findings: readonly Finding[] | undefined;
}
