import assert from 'node:assert/strict';
import axe from 'axe-core';

/**
 * Fails if axe finds an accessibility violation.
 * @param {import('playwright-core').Page} page
 * @param {string | import('axe-core').RunOptions} [scope] A selector for the part of the page to
 *   check, or options that choose axe's rules. By default, all rules check the whole page.
 */
export async function assertPassesAxe(page, scope = {}) {
  await page.evaluate(axe.source);
  /** @type {import('axe-core').AxeResults} */
  const { violations } = await page.evaluate(
    (scope) => Reflect.get(window, 'axe').run(scope),
    scope,
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}
