import { Getter } from '../render/scope';
import { AST, ImplicitReceiver, PropertyRead } from '../syntax/ast';
import { fromStandIn } from '../syntax/stand-in';
import { GetterBuilder } from './getter-builder';

/** The whole default grammar: a `PropertyRead` on a `PropertyRead` or on the `ImplicitReceiver`. */
export function buildPropertyGetter(node: AST, builder: GetterBuilder): Getter | undefined {
  const names: string[] = [];
  for (; node instanceof PropertyRead; node = node.receiver) names.unshift(fromStandIn(node.name));
  if (!(node instanceof ImplicitReceiver)) return undefined;

  const path = builder.addPath(names);
  const { readProperty } = builder.config;
  return ({ context, state, tracer }) => {
    let value = context;
    for (const name of names) value = readProperty(value, name, state);
    return tracer ? tracer.trace(value, tracer.toFullPath(path)) : value;
  };
}
