import { parseAst } from 'rollup/parseAst';
import { walk } from './walk-tree.mjs';

// Rollup keeps or drops a class whole, and minifiers leave the names of methods alone. But the
// parser's classes also serve actions, host bindings and visitors, which nothing here calls.

/** Methods that the engine calls without naming them. */
const IMPLICIT = ['constructor', 'toString', 'valueOf'];

/**
 * Finds out which methods running `code` can reach: those of which reached code reads a property
 * of the same name. A name that is only ever read from `this` is given a short one.
 */
export function studyMethods(code) {
  const reached = new Set(IMPLICIT);
  const readFromOutside = new Set(IMPLICIT);
  const methods = new Map();

  const reach = (name, owner) => {
    if (owner?.type !== 'ThisExpression') readFromOutside.add(name);
    if (reached.has(name)) return;
    reached.add(name);
    for (const method of methods.get(name) ?? []) visit(method.value);
  };
  const visit = (root) =>
    walk(root, (node) => {
      if (node.computed) return true;
      if (node.type === 'MemberExpression') reach(node.property.name, node.object);
      if (node.type === 'Property') reach(node.key.name);
      if (node.type !== 'MethodDefinition') return true;
      methods.set(node.key.name, [...(methods.get(node.key.name) ?? []), node]);
      return reached.has(node.key.name);
    });
  visit(parseAst(code));

  const inner = [...methods.keys()].filter((name) => !readFromOutside.has(name));
  const shortNames = new Map(inner.map((name, index) => [name, `$${index.toString(36)}`]));
  return { reached, shortNames };
}

/** Removes a class's methods that are not reached, and shortens the names of the inner ones. */
export function slimMethods(classNode, { reached, shortNames }, code) {
  walk(classNode, (node) => {
    if (node.computed) return true;
    if (node.type === 'MethodDefinition' && !reached.has(node.key.name)) {
      code.remove(node.start, node.end);
      return false;
    }
    const isOwn = node.type.endsWith('Definition') || node.object?.type === 'ThisExpression';
    const { name, start, end } = node.key ?? node.property ?? {};
    if (isOwn && shortNames.has(name)) code.overwrite(start, end, shortNames.get(name));
    return true;
  });
}
