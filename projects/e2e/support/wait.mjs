// Angular updates the page shortly after an event, and editors update their models with a delay
// too. A test that reads the page straight after a key press must use one of these functions,
// or a method of Playwright that waits by itself.
import { setTimeout as wait } from 'node:timers/promises';
import { TIMEOUT_MS } from './open-browser.mjs';

const RETRY_PAUSE_MS = 50;

/**
 * Repeats an assertion until it passes. If it never does, its last error is thrown.
 * @template T
 * @param {() => Promise<T>} assertion
 */
export async function eventually(assertion) {
  const deadline = Date.now() + TIMEOUT_MS;
  while (Date.now() < deadline) {
    try {
      return await assertion();
    } catch {
      await wait(RETRY_PAUSE_MS);
    }
  }
  return assertion();
}

/**
 * Waits until the page has rendered what has happened so far. Use it before you assert that
 * something is absent. `eventually` would succeed at once, before the page has rendered.
 * @param {import('playwright-core').Page} page
 */
export async function waitForRender(page) {
  await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  });
}

/**
 * Runs `change` in the page to set a signal. Then waits until the bindings have the new value.
 * @template T
 * @param {import('playwright-core').Page} page
 * @param {(value: T) => void} change
 * @param {T} [value] The argument of `change`.
 */
export async function updateApp(page, change, value = undefined) {
  await page.evaluate(/** @type {(value: unknown) => void} */ (change), value);
  await waitForRender(page);
}
