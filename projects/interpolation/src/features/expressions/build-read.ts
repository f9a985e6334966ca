import { buildGetter } from '../../compile/build-getter';
import { buildPathGetter } from '../../compile/build-property-getter';
import { Walk } from '../../compile/interpolation-config';
import * as ast from '../../syntax/ast';
import { fromStandIn } from '../../syntax/stand-in';
import { foundAt } from '../../values/found-at';
import { Getter, Origin } from '../../values/scope';
import { Unreadable } from '../kinds/unreadable';
import { forOwner } from './going-to';

const INDEX = /^\d+$/;
const NAME = /^[\p{IDS}$_][\p{IDC}$]*$/u;

/** `(a)` and `a!` mean `a`. */
export function isWrapper(node: ast.AST): node is ast.ParenthesizedExpression | ast.NonNullAssert {
  return node instanceof ast.ParenthesizedExpression || node instanceof ast.NonNullAssert;
}

/** The node inside any brackets. */
export function unwrapNode(node: ast.AST): ast.AST {
  return isWrapper(node) ? unwrapNode(node.expression) : node;
}

/** Every read is safe, so `a?.b` means `a.b`. */
export function isNamedRead(node: ast.AST): node is ast.PropertyRead | ast.SafePropertyRead {
  return node instanceof ast.PropertyRead || node instanceof ast.SafePropertyRead;
}

/** `base.a?.b`, where the base is the context or any other value. */
export function buildNamedRead(node: ast.AST, walk: Walk): Getter {
  const [base, names] = splitNames(node);
  if (base instanceof ast.ImplicitReceiver) return buildPathGetter(names, walk);
  const getOwner = buildGetter(base, forOwner(walk));
  const { use } = walk;
  const read = use?.read ?? walk.config.read;
  const ending = `.${names.join('.')}`;
  return (scope) => {
    const value = names.reduce((owner, name) => read(owner, name, scope), getOwner(scope));
    return foundAt(scope, extend(scope.origin, ending), value, use);
  };
}

/** `owner[key]`. */
export function buildKeyedRead(
  node: ast.KeyedRead | ast.SafeKeyedRead,
  walk: Walk,
  toKeys: (key: unknown) => string[],
): Getter {
  const inside = forOwner(walk);
  const [getOwner, getKey] = [buildGetter(node.receiver, inside), buildGetter(node.key, inside)];
  const { use } = walk;
  const read = use?.read ?? walk.config.read;
  return (scope) => {
    const owner = getOwner(scope);
    const ownerOrigin = scope.origin;
    const key = getKey(scope);
    if (key instanceof Unreadable) return key;
    const keys = toKeys(key);
    const value = keys.map((name) => read(owner, name, scope)).find((each) => each !== undefined);
    // Without a key, it is the key that is missing.
    if (key === undefined || key === null || key === '') return value;
    return foundAt(scope, extend(ownerOrigin, spellKey(keys[keys.length - 1])), value, use);
  };
}

/** Splits `base.a?.b!.c` into the base and the names. */
function splitNames(node: ast.AST): [ast.AST, string[]] {
  const names: string[] = [];
  for (node = unwrapNode(node); isNamedRead(node); node = unwrapNode(node.receiver)) {
    names.push(fromStandIn(node.name));
  }
  return [node, names.reverse()];
}

function extend(origin: Origin, ending: string): Origin {
  return origin ? origin + ending : undefined;
}

function spellKey(key: string): string {
  if (INDEX.test(key)) return `[${key}]`;
  return NAME.test(key) ? `.${key}` : `['${key}']`;
}
