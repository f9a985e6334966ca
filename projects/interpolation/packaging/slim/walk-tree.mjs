/** Calls `enter` for each node of an ESTree, and goes into those for which it returns true. */
export function walk(node, enter) {
  if (!enter(node)) return;
  for (const child of Object.values(node).flat()) if (child?.type) walk(child, enter);
}
