/**
 * Resolves in the next animation frame. The callbacks that were requested earlier have then run,
 * however slow the machine is.
 */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => resolve()));
}
