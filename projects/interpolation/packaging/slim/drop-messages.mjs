import { walk } from './walk-tree.mjs';

/**
 * Empties the wording of a class's errors. The library asks the parser only whether there was an
 * error, and words its own, so this text would be a kilobyte that nobody reads.
 */
export function dropMessages(classNode, { reached }, code) {
  walk(classNode, (node) => {
    if (node.type === 'MethodDefinition') return reached.has(node.key.name);
    const callee = node.type === 'CallExpression' ? node.callee : undefined;
    const isThisError =
      callee?.object?.type === 'ThisExpression' && callee.property.name === 'error';
    if (!isThisError && callee?.name !== 'getParseError') return true;
    const [message] = node.arguments;
    code.overwrite(message.start, message.end, "''");
    return false;
  });
}
