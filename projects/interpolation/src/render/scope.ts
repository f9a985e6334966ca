import { CallOptions } from '../values/call-options';
import { RenderState } from './render-state';
import { Tracer } from './tracing';

/** What an expression is evaluated in. It never changes: a block makes a new scope for its body. */
export interface Scope {
  /** The object that a path starts at. */
  readonly context: unknown;
  readonly options: CallOptions;
  readonly state: RenderState;
  /** Set only if the caller needs to know which values are missing. See `tracing.ts`. */
  readonly tracer: Tracer | undefined;
  /** Inside a block: the scope of the whole snippet, in which an included snippet is rendered. */
  readonly root?: Scope;
}

/** Evaluates an expression. If the scope has a tracer, the value may come inside a `TracedValue`. */
export type Getter = (scope: Scope) => unknown;

/** Returns the text for one part of a snippet: static text, a placeholder or a block. */
export type PartFunction = (scope: Scope) => string;

/** Runs part functions in order and joins their texts. */
export function joinParts(parts: readonly PartFunction[], scope: Scope): string {
  let text = '';
  for (const part of parts) text += part(scope);
  return text;
}
