import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchBrowser, serve } from '../../tools/browser/open-browser.mjs';
import { median, printTable } from './measure.mjs';
import { snippet } from './workload.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const BUILD = fileURLToPath(new URL('../../dist/helpdesk/browser', import.meta.url));
const FRAME_MS = 1000 / 60;
const LOADS = 7;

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
 * @param {import('playwright-core').Browser} browser
 * @param {string} url
 * @param {number} count
 */
async function measure(browser, url, count) {
  const page = await browser.newPage();
  await page.goto(url);
  const records = Array.from({ length: count }, (_, n) =>
    JSON.stringify({
      version: 1,
      shortcut: `s${n}`,
      title: `Réponse ${n}`,
      format: 'text',
      text: snippet(n),
    }),
  );
  await page.evaluate(
    (all) => all.forEach((json, n) => localStorage.setItem(`helpdesk.snippet.${n}`, json)),
    records,
  );
  /** @type {number[][]} */
  const loads = [];
  while (loads.length < LOADS) {
    await page.reload();
    await page.getByLabel('Reply').focus();
    const times = [];
    for (const key of ['/', 'r', 'e', ' /']) times.push(await page.evaluate(timeKey, key));
    loads.push(times);
  }
  await page.close();
  return loads[0].map((_, step) => median(loads.map((times) => times[step])));
}

/** Only this report needs the helpdesk, so the others do not wait for its build. */
function buildHelpdesk() {
  const args = ['node_modules/@angular/cli/bin/ng.js', 'build', 'helpdesk'];
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
}

export async function reportPicker() {
  buildHelpdesk();
  const [browser, server] = await Promise.all([launchBrowser(), serve(BUILD)]);
  try {
    const rows = [];
    for (const count of [50, 5000]) {
      const times = await measure(browser, server.url, count);
      rows.push([count, ...times.map((time) => (time / FRAME_MS).toFixed(1))]);
    }
    const head = ['Snippets', 'First opening', 'First letter', 'Next letter', 'Later opening'];
    printTable(`The picker in Chromium ${browser.version()}, in frames at 60 Hz`, head, rows);
  } finally {
    server.close();
    await browser.close();
  }
}
