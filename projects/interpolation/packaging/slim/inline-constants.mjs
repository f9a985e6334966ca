import { walk } from './walk-tree.mjs';

/** The numbers that a module names: its `$CHARACTER` codes, and its enums' members. */
export function findConstants(body) {
  const constants = new Map();
  const add = (name, node) => typeof node?.value === 'number' && constants.set(name, node.value);
  for (const { kind, declarations, expression } of body) {
    const [{ id, init } = {}] = declarations ?? [];
    if (kind === 'const' && id.name?.startsWith('$')) add(id.name, init);
    // A member is defined as `Kind[Kind['Member'] = 0] = 'Member'`.
    for (const member of expression?.callee?.body?.body ?? []) {
      const { left, right } = member.expression?.left?.property ?? {};
      if (left) add(`${left.object.name}.${left.property.value}`, right);
    }
  }
  return constants;
}

/** Writes the numbers in place of their names, which an app's minifier does not do. */
export function inlineConstants(root, constants, code) {
  walk(root, (node) => {
    const isMember = node.type === 'MemberExpression' && !node.computed;
    const name = isMember ? `${node.object.name}.${node.property.name}` : node.name;
    if (!constants.has(name)) return true;
    code.overwrite(node.start, node.end, `${constants.get(name)}`);
    return false;
  });
}
