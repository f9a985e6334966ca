import type { InterpolationConfig } from '../config/interpolation-config';
import { refuseNode } from '../diagnostics/refuse-node';
import { AST } from '../parse/ast';
import { buildPropertyGetter } from './build-property-getter';

/** Computes a value from the context. */
export type Getter = (context: unknown) => unknown;

/** Opt-in grammar: builds the getter for the nodes it knows, and passes on the others. */
export type GrammarRule = (node: AST, walk: Walk) => Getter | undefined;

/** The state of the walk over one expression. */
export interface Walk {
  readonly expression: string;
  readonly config: InterpolationConfig;
  /** The dotted paths read so far. */
  readonly paths: string[];
  /** Those of them that are followed by `[`. */
  readonly keyedPaths: string[];
}

/**
 * Builds the getter for a node: a property path, or whatever an opt-in rule knows.
 *
 * @throws Refusal for every other node.
 */
export function buildGetter(node: AST, walk: Walk): Getter {
  let getter = buildPropertyGetter(node, walk);
  for (const rule of walk.config.rules) getter ??= rule(node, walk);
  if (!getter) throw refuseNode(node, walk.expression);
  return getter;
}
