/**
 * Gives a component its styles inside a shadow root that Angular does not add them to, such as that
 * of `ExperimentalIsolatedShadowDom`. The component cannot have a shadow root of its own, because a
 * field could then not refer to the ids of its options.
 *
 * Angular puts the styles in the document's head, and scopes them with an attribute on the host
 * element. The copies match only that component, so they stay in the root for its next instance.
 */
export function copyStylesToShadowRoot(element: HTMLElement): void {
  const root = element.getRootNode();
  if (!(root instanceof ShadowRoot)) return;
  const hostAttribute = element.getAttributeNames().find((name) => name.startsWith('_nghost-'));
  if (!hostAttribute) return;
  // The selectors end in `[_nghost-ng-c123]` or in `[_ngcontent-ng-c123]`.
  const scope = `${hostAttribute.slice('_nghost'.length)}]`;
  const stylesIn = (parent: ParentNode): HTMLStyleElement[] =>
    [...parent.querySelectorAll('style')].filter((style) =>
      style.textContent?.toLowerCase().includes(scope),
    );
  if (stylesIn(root).length) return;
  // A clone keeps the nonce that a Content-Security-Policy may require.
  root.append(...stylesIn(element.ownerDocument.head).map((style) => style.cloneNode(true)));
}
