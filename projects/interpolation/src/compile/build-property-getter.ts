import { DiagnosticError } from '../errors/diagnostic';
import { AST, ImplicitReceiver, PropertyRead } from '../syntax/ast';
import { fromStandIn } from '../syntax/stand-in';
import { foundAt } from '../values/found-at';
import { Getter } from '../values/scope';
import { Walk } from './interpolation-config';

/** The whole default grammar: `PropertyRead` on `PropertyRead` or on `ImplicitReceiver`. */
export function buildPropertyGetter(node: AST, walk: Walk): Getter | undefined {
  const names: string[] = [];
  for (; node instanceof PropertyRead; node = node.receiver) names.push(fromStandIn(node.name));
  return node instanceof ImplicitReceiver ? buildPathGetter(names.reverse(), walk) : undefined;
}

/** The getter for a path that starts at the context. */
export function buildPathGetter(names: readonly string[], { config, paths, use }: Walk): Getter {
  if (config.dialect.reserved.test(names[0])) {
    throw new DiagnosticError(
      'unsupported',
      `The word "${names[0]}" is reserved, so a placeholder cannot start with it. Leave it out, or use another name.`,
    );
  }
  const path = names.join('.');
  const keys = names.map(intern);
  const read = use?.read ?? config.read;
  paths.add(path);
  return (scope) => {
    let value = scope.context;
    for (const key of keys) value = read(value, key, scope);
    return foundAt(scope, path, value, use);
  };
}

/** An object's key is the engine's shared copy of a name, which it looks up without comparing. */
function intern(name: string): string {
  return Object.keys({ [name]: true })[0];
}
