// Lets a test see what highlighting has painted.
import assert from 'node:assert/strict';
import { eventually } from './wait.mjs';

/**
 * Opens the overlays' closed shadow roots to the test. Call it before the page loads.
 * @param {import('playwright-core').Page} page
 */
export async function exposeOverlays(page) {
  await page.addInitScript(() => {
    const { attachShadow } = Element.prototype;
    Element.prototype.attachShadow = function (/** @type {ShadowRootInit} */ options) {
      return attachShadow.call(this, { ...options, mode: 'open' });
    };
  });
}

/**
 * Returns the painted texts of all fields by their kind, as in `{ tag: ['{% if a %}'] }`.
 * @param {import('playwright-core').Page} page
 */
export async function readPaint(page) {
  const inOverlays = await page
    .locator('ngx-snippet-overlay span')
    .evaluateAll((spans) =>
      spans.flatMap((span) => [...span.classList].map((name) => [name, span.textContent])),
    );
  const inEditors = await Promise.all(page.frames().map((frame) => frame.evaluate(readHighlights)));
  /** @type {Record<string, string[]>} */
  const paint = {};
  for (const [name, text] of [...inOverlays, ...inEditors.flat()]) {
    (paint[name.replace('ngx-snippet-', '')] ??= []).push(text.replaceAll('\u00a0', ' '));
  }
  return paint;
}

function readHighlights() {
  return [...(CSS.highlights ?? [])].flatMap(([name, highlight]) =>
    [...highlight].map(({ startContainer, startOffset, endContainer, endOffset }) => {
      const range = new Range();
      range.setStart(
        startContainer,
        Math.min(startOffset, startContainer.textContent?.length ?? 0),
      );
      range.setEnd(endContainer, Math.min(endOffset, endContainer.textContent?.length ?? 0));
      return [name, range.toString()];
    }),
  );
}

/**
 * Waits until exactly this is painted.
 * @param {import('playwright-core').Page} page
 * @param {Record<string, string[]>} expected
 */
export async function expectPaint(page, expected) {
  await eventually(async () => assert.deepEqual(await readPaint(page), expected));
}
