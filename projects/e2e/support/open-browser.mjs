import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../../tools/browser/find-browser.mjs';
import { slowDownRendering } from './slow-rendering.mjs';

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** No `unsafe-eval`, and no inline script. Angular adds its components' styles inline. */
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

/** How long a test waits for something on a page. It is long, because the machine may be busy. */
export const TIMEOUT_MS = 30_000;

export async function launchBrowser() {
  const browser = await chromium.launch(findBrowser());
  const delayMs = Number(process.env.RENDER_DELAY_MS);
  if (delayMs) slowDownRendering(browser, delayMs);
  return browser;
}

/**
 * Opens an empty page, which is closed when the test ends. Any error on the page fails the test,
 * unless the test expects it and removes it from `errors`.
 * @param {import('node:test').TestContext} test
 * @param {import('playwright-core').Browser} browser
 * @param {import('playwright-core').BrowserContextOptions} [options]
 */
export async function openPage(test, browser, options = undefined) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(TIMEOUT_MS);
  const errors = watchErrors(page);
  test.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  return { page, errors };
}

/**
 * Serves a production build on a free local port, under a strict Content-Security-Policy.
 * @param {string} folder
 * @param {string} policy Another policy, for a page that is no production build.
 * @param {(url: URL) => Promise<unknown>} [api] Gives the JSON for a request under `/api/`.
 */
export async function serve(folder, policy = POLICY, api = undefined) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url ?? '/', 'http://localhost');
    const { pathname } = url;
    if (api && pathname.startsWith('/api/')) {
      const json = await api(url).then(JSON.stringify, () => undefined);
      response.writeHead(json ? 200 : 500).end(json);
      return;
    }
    const file = join(folder, pathname === '/' ? 'index.html' : pathname);
    const body = await readFile(file).catch(() => undefined);
    response.writeHead(body ? 200 : pathname === '/favicon.ico' ? 204 : 404, {
      'Content-Type': `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`,
      'Content-Security-Policy': policy,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(null)));
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/**
 * Collects a page's uncaught errors and console errors, violations of the policy among them.
 * @param {import('playwright-core').Page} page
 * @param {string[]} errors
 */
export function watchErrors(page, errors = []) {
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}

/**
 * Types a text, with the Tab key for each tab. Playwright would insert the character.
 * @param {import('playwright-core').Keyboard} keys
 * @param {string} text
 */
export async function typeWithTabs(keys, text) {
  for (const piece of text.split(/(\t)/))
    await (piece === '\t' ? keys.press('Tab') : keys.type(piece));
}

/**
 * Presses a key of a phone or an input method. Its event does not name the key, and the browser
 * runs the given editing commands, such as `insertLineBreak`.
 * @param {import('playwright-core').Page} page
 * @param {string[]} commands
 */
export async function pressUnnamedKey(page, commands = []) {
  const session = await page.context().newCDPSession(page);
  const key = { key: 'Unidentified', windowsVirtualKeyCode: 229 };
  await session.send('Input.dispatchKeyEvent', { ...key, type: 'rawKeyDown', commands });
  await session.send('Input.dispatchKeyEvent', { ...key, type: 'keyUp' });
}

/**
 * Pastes plain text from the browser's clipboard.
 * @param {import('playwright-core').Page} page
 * @param {string} text
 */
export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}
