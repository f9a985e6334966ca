// The snippet of 5 kB has 50 names, of which ten are misspelled. That of 50 kB has ten times as
// many. The letters are typed at the start of the text, so that every offset changes.
//
// The time covers reading the field, `analyzeSnippet`, updating the highlights, and their layout.
// It leaves out the browser's own work for the edit, and drawing the pixels. The options are the
// same object for every keystroke, as in an app. The median does not show the first analysis,
// which starts with empty caches.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { bundlePage, JIT_POLICY } from '../e2e/support/bundle-page.mjs';
import { launchBrowser, serve } from '../e2e/support/open-browser.mjs';
import { exposeOverlays, readPaint } from '../e2e/support/read-paint.mjs';
import { median, printTable } from './measure.mjs';

const FRAME_MS = 1000 / 60;
const KEYSTROKES = 25;

/**
 * Types a letter, and returns the time that analysis and highlighting then take, with their layout.
 * The directive works in the next animation frame, so it runs between two callbacks of that frame.
 * @returns {Promise<number>}
 */
function timeKeystroke() {
  return new Promise((resolve) => {
    // A task that is started from a frame runs after it, when no update is waiting any more.
    requestAnimationFrame(() =>
      setTimeout(() => {
        let start = 0;
        requestAnimationFrame(() => {
          document.body.getBoundingClientRect();
          start = performance.now();
        });
        document.execCommand('insertText', false, 'a');
        requestAnimationFrame(() => {
          document.body.getBoundingClientRect();
          resolve(performance.now() - start);
        });
      }),
    );
  });
}

export async function reportHighlight() {
  const folder = await bundlePage(join(import.meta.dirname, 'long-snippet-page.mjs'));
  const [browser, server] = await Promise.all([launchBrowser(), serve(folder, JIT_POLICY)]);
  try {
    const page = await browser.newPage();
    await exposeOverlays(page);
    /** @type {(field: string, size: number) => Promise<number>} */
    const measure = async (field, size) => {
      await page.goto(`${server.url}?field=${field}&size=${size}`);
      await page.locator('#field').press('ControlOrMeta+Home');
      const times = [];
      while (times.length < KEYSTROKES) times.push(await page.evaluate(timeKeystroke));
      assert.equal((await readPaint(page)).warning.length, 10 * size);
      return median(times);
    };
    const rows = [];
    for (const field of ['textarea', 'contenteditable']) {
      const [small, large] = [await measure(field, 1), await measure(field, 10)];
      rows.push([
        field,
        `${(small / FRAME_MS).toFixed(2)} (${small.toFixed(1)} ms)`,
        `${(large / small).toFixed(1)} (${large.toFixed(0)} ms)`,
      ]);
    }
    const head = ['Field', 'Frames for 5 kB', '50 kB as a multiple'];
    printTable('Analysis and highlighting after a keystroke', head, rows);
  } finally {
    server.close();
    await browser.close();
  }
}
