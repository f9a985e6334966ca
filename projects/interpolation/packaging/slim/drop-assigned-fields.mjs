/**
 * Removes the bare field declarations of a class whose constructor assigns them anyway. Each one
 * costs bytes, and a second write for every token and node.
 */
export function dropAssignedFields(classNode, code) {
  const members = classNode.body.body;
  const statements = members.find(({ kind }) => kind === 'constructor')?.value.body.body ?? [];
  const assigned = statements
    .map(({ expression }) => expression?.operator === '=' && expression.left)
    .filter((target) => target && target.object?.type === 'ThisExpression')
    .map((target) => target.property.name);
  for (const { type, key, value, start, end } of members) {
    if (type === 'PropertyDefinition' && !value && assigned.includes(key.name)) {
      code.remove(start, end);
    }
  }
}
