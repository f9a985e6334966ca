import { AST } from '../syntax/ast';
import { Getter } from '../values/scope';
import { buildPropertyGetter } from './build-property-getter';
import { Walk } from './interpolation-config';
import { refuseNode } from './refuse-node';

/**
 * Builds the getter for a node: a property path, or whatever an opt-in rule knows.
 *
 * @throws DiagnosticError for every other node.
 */
export function buildGetter(node: AST, walk: Walk): Getter {
  let getter = buildPropertyGetter(node, walk);
  for (const rule of walk.config.rules) getter ??= rule(node, walk);
  if (!getter) throw refuseNode(node, walk.expression);
  return getter;
}
