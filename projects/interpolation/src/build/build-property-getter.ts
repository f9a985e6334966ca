import { Refusal } from '../diagnostics/refusal';
import { AST, ImplicitReceiver, PropertyRead } from '../parse/ast';
import { fromStandIn } from '../parse/stand-in';
import { createPathReader } from '../render/path-reader';
import type { Getter, Walk } from './build-getter';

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
  const path = names.join('.');
  if (!walk.paths.includes(path)) walk.paths.push(path);
  return createPathReader(names);
}
