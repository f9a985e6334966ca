// Each figure is the median of seven page loads.
import { join } from 'node:path';
import { bundlePage, JIT_POLICY } from '../e2e/support/bundle-page.mjs';
import { launchBrowser, serve } from '../e2e/support/open-browser.mjs';
import { median, printTable } from './measure.mjs';

const LOADS = 7;

/**
 * Inserts the snippet with the picker, and then the same text with the browser's `insertText`.
 * For each, returns the time until the text is laid out and the number of `input` events.
 */
function timeBoth() {
  const field = /** @type {HTMLTextAreaElement} */ (document.activeElement);
  /** @param {() => unknown} insert */
  const time = (insert) => {
    let events = 0;
    field.oninput = () => events++;
    const start = performance.now();
    insert();
    field.getBoundingClientRect();
    return { milliseconds: performance.now() - start, events };
  };
  const ours = time(() => field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' })));
  const text = field.value;
  field.value = '';
  return [ours, time(() => document.execCommand('insertText', false, text))];
}

export async function reportInsertion() {
  const folder = await bundlePage(join(import.meta.dirname, 'insertion-page.mjs'));
  const [browser, server] = await Promise.all([launchBrowser(), serve(folder, JIT_POLICY)]);
  try {
    const page = await browser.newPage();
    /** @type {ReturnType<typeof timeBoth>[]} */
    const loads = [];
    while (loads.length < LOADS) {
      await page.goto(server.url);
      await page.locator('textarea').pressSequentially('/');
      loads.push(await page.evaluate(timeBoth));
    }
    const times = [0, 1].map((way) => median(loads.map((load) => load[way].milliseconds)));
    const rows = ['The picker', 'Typed with insertText'].map((name, way) => [
      name,
      `${(times[way] / times[0]).toFixed(1)} (${times[way].toFixed(0)} ms)`,
      loads[0][way].events,
    ]);
    printTable('A snippet of 400 lines into a textarea', ['Way', 'Time', '`input` events'], rows);
  } finally {
    server.close();
    await browser.close();
  }
}
