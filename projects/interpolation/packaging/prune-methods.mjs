import { parseAst } from 'rollup/parseAst';
import { walk } from './walk-tree.mjs';

/** Methods that the engine calls without naming them. */
const IMPLICIT = ['constructor', 'toString', 'valueOf'];

/**
 * The names of the methods that running `code` can reach. Rollup keeps or drops a class whole, but
 * the parser's classes also serve actions, host bindings and visitors, which nothing here calls.
 * A method counts as reached if reached code reads any property of that name.
 */
export function findReachedMethods(code) {
  const reached = new Set(IMPLICIT);
  const waiting = new Map();

  const reach = (name) => {
    if (reached.has(name)) return;
    reached.add(name);
    for (const method of waiting.get(name) ?? []) visit(method.value);
  };
  const visit = (root) =>
    walk(root, (node) => {
      const name = methodName(node);
      if (name && !reached.has(name)) {
        waiting.set(name, [...(waiting.get(name) ?? []), node]);
        return false;
      }
      if (node.type === 'MemberExpression' && !node.computed) reach(node.property.name);
      if (node.type === 'Property' && !node.computed) reach(node.key.name);
      return true;
    });

  visit(parseAst(code));
  return reached;
}

/** Removes the methods that are not among `reached` from a class. */
export function pruneMethods(classNode, reached, code) {
  for (const member of classNode.body.body) {
    const name = methodName(member);
    if (name && !reached.has(name)) code.remove(member.start, member.end);
  }
}

function methodName(node) {
  return node.type === 'MethodDefinition' && !node.computed ? node.key.name : undefined;
}
