// Rollup keeps or drops a class as a whole. But the library calls only `parseInterpolation` of
// Angular's `Parser`, so its methods for actions and template bindings would be shipped for nothing.

import ts from 'typescript';

/** JavaScript calls these without naming them. */
const CALLED_IMPLICITLY = ['toString', 'valueOf', 'toJSON'];

/**
 * Returns the names of the methods that a bundle declares but never mentions. A mention inside a
 * method of the same name does not count, since nothing else would lead there.
 * @param {string} code
 */
export function findUnusedMethods(code) {
  /** @type {Set<string>} */
  const declared = new Set();
  const mentioned = new Set(CALLED_IMPLICITLY);
  /** @type {(node: ts.Node, enclosingMethod: string | undefined) => void} */
  const visit = (node, enclosingMethod) => {
    if (ts.isMethodDeclaration(node)) {
      enclosingMethod = node.name.getText();
      declared.add(enclosingMethod);
    } else if (ts.isPropertyAccessExpression(node) && node.name.text !== enclosingMethod) {
      mentioned.add(node.name.text);
    }
    ts.forEachChild(node, (child) => visit(child, enclosingMethod));
  };
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true), undefined);
  return [...declared].filter((name) => !mentioned.has(name));
}
