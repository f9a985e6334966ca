import { Refusal } from '../errors/refusal';
import { AST, ImplicitReceiver, PropertyRead } from '../syntax/ast';
import { fromStandIn } from '../syntax/stand-in';
import { createPathReader } from '../values/path-reader';
import { Getter, Walk } from './interpolation-config';

/** The whole default grammar: `PropertyRead` on `PropertyRead` or on `ImplicitReceiver`. */
export function buildPropertyGetter(node: AST, walk: Walk): Getter | undefined {
  const names: string[] = [];
  for (; node instanceof PropertyRead; node = node.receiver) names.push(fromStandIn(node.name));
  return node instanceof ImplicitReceiver ? buildPathGetter(names.reverse(), walk) : undefined;
}

/** The getter for a path that starts at the context. */
export function buildPathGetter(names: readonly string[], walk: Walk): Getter {
  if (walk.config.dialect.reserved.test(names[0])) {
    throw new Refusal(
      'unsupported',
      `The word "${names[0]}" is reserved, so a placeholder cannot start with it. Leave it out, or use another name.`,
    );
  }
  walk.paths.add(names.join('.'));
  return createPathReader(names);
}
