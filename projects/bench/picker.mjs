// The field is a textarea, and the snippets have keywords and groups. Each figure is the slowest
// keystroke of its row, as the median of the page loads.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { bundlePage, JIT_POLICY } from '../e2e/support/bundle-page.mjs';
import { launchBrowser, serve } from '../e2e/support/open-browser.mjs';
import { median, printTable } from './measure.mjs';

const FRAME_MS = 1000 / 60;
const LOADS = 7;
const COUNTS = [50, 5000];
/** The time between two keystrokes of a fast typist. */
const PAUSE_MS = 80;
/** What is typed, one character at a time. A row reports the slowest of its keystrokes. */
const STEPS = [
  { name: 'First opening', keys: '/' },
  { name: 'One word: `refund`', keys: 'refund' },
  { name: 'Later opening', keys: '/', clears: true },
  { name: 'Several words: `link reset team`', keys: 'link reset team' },
  { name: 'A keyword: `/warranty`', keys: '/warranty', clears: true },
  { name: 'A typo: `/pasword`', keys: '/pasword', clears: true },
  { name: 'Words after the typo: `reset link`', keys: ' reset link' },
  { name: 'No match: `/qzxwvk`', keys: '/qzxwvk', clears: true, findsNothing: true },
];

/**
 * Types text in the page, and returns the time until the list is drawn and laid out.
 * @param {string} text
 */
function timeKey(text) {
  const start = performance.now();
  document.execCommand('insertText', false, text);
  document.querySelector('[role=option]')?.getBoundingClientRect();
  return performance.now() - start;
}

/**
 * Returns the time of each step, in frames.
 * @param {import('playwright-core').Page} page
 * @param {string} url
 */
async function measure(page, url) {
  /** @type {number[][][]} The times by step, by key and by page load. */
  const times = STEPS.map(({ keys }) => [...keys].map(() => []));
  for (let load = 0; load < LOADS; load++) {
    await page.goto(url);
    const field = page.locator('textarea');
    await field.focus();
    for (const [step, { keys, clears, findsNothing }] of STEPS.entries()) {
      if (clears) await field.clear();
      for (const [index, key] of [...keys].entries()) {
        await page.waitForTimeout(PAUSE_MS);
        times[step][index].push(await page.evaluate(timeKey, key));
      }
      assert.equal((await page.locator('[role=option]').count()) === 0, !!findsNothing);
    }
  }
  return times.map((byKey) => Math.max(...byKey.map(median)) / FRAME_MS);
}

export async function reportPicker() {
  const folder = await bundlePage(join(import.meta.dirname, 'picker-page.mjs'));
  const [browser, server] = await Promise.all([launchBrowser(), serve(folder, JIT_POLICY)]);
  try {
    const page = await browser.newPage();
    /** @type {number[][]} */
    const columns = [];
    for (const count of COUNTS) columns.push(await measure(page, `${server.url}?count=${count}`));
    printTable(
      `The picker's slowest keystroke in Chromium ${browser.version()}, in frames at 60 Hz`,
      ['Typed', ...COUNTS.map((count) => `${count} snippets`)],
      STEPS.map(({ name }, step) => [name, ...columns.map((frames) => frames[step].toFixed(1))]),
    );
  } finally {
    server.close();
    await browser.close();
  }
}
