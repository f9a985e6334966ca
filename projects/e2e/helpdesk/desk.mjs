import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { after } from 'node:test';
import { assertPassesAxe } from '../support/accessibility.mjs';
import { TIMEOUT_MS, launchBrowser, serve, watchErrors } from '../support/open-browser.mjs';

const BUILD = fileURLToPath(new URL('../../../dist/helpdesk/browser', import.meta.url));

export const PHONE = { width: 390, height: 844 };
export const SIZES = { wide: { width: 1280, height: 760 }, narrow: { width: 375, height: 720 } };

// This is not in a `before` hook. When a name pattern excludes every test of a file, Node 24 runs
// `after` without waiting for `before`, and the open browser would keep the process alive.
const browser = await launchBrowser();
const server = await serve(BUILD);
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the production build in a new profile. Any error on the page fails the test. */
export async function openDesk(test, route = '', options = {}) {
  const profile = await browser.newContext(options);
  profile.setDefaultTimeout(TIMEOUT_MS);
  const errors = [];
  profile.on('page', (page) => watchErrors(page, errors));
  test.after(async () => {
    await profile.close();
    assert.deepEqual(errors, []);
  });
  return openTab(profile, route);
}

export async function openTab(profile, route) {
  const page = await profile.newPage();
  await page.goto(`${server.url}#/${route}`);
  await page.getByRole('main').waitFor();
  return page;
}

/** Presses Tab until the element has the focus. */
export async function tabTo(page, locator, key = 'Tab') {
  for (let presses = 0; presses < 60; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  assert.fail(`The keyboard does not reach ${locator}.`);
}

export async function activate(page, locator, key) {
  await tabTo(page, locator, key);
  await page.keyboard.press('Enter');
}

/** Moves the caret over a text, with one press of an arrow key for each character. */
export async function moveOver(page, text, key) {
  for (let presses = 0; presses < text.length; presses++) await page.keyboard.press(key);
}

export async function assertAccessible(page) {
  await assertPassesAxe(page);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  assert.ok(overflow <= 0, 'The page scrolls sideways.');
}

/** Checks the page with axe. With SCREENSHOTS set to a folder, it saves a picture there too. */
export async function inspectPage(page, name, options = {}) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}.png`, ...options });
  await assertAccessible(page);
}

export const field = (page, name) => page.getByLabel(name, { exact: true });
export const button = (page, name) =>
  page.getByRole('button', { name, exact: typeof name === 'string' });
export const link = (page, name) => page.getByRole('link', { name });
/** A snippet in the list, by its whole title. Its link also names its shortcut and its group. */
export const snippetLink = (page, title) =>
  page.getByRole('link').filter({ has: page.getByText(title, { exact: true }) });
export const shown = (page, text) => page.getByText(text).first().waitFor();

export async function startReply(t, ticket, typed, options) {
  const page = await openDesk(t, `tickets?id=${ticket}`, options);
  const reply = field(page, 'Reply');
  await tabTo(page, reply);
  await page.keyboard.type(typed);
  return { page, reply, keys: page.keyboard };
}

export const sent = (page) =>
  page.getByRole('list', { name: 'Conversation' }).locator('.formatted');
export const textOf = async (locator) =>
  (await locator.innerText()).replaceAll('\u00a0', ' ').trimEnd();

export async function assertInView(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const view = page.viewportSize();
  const isInView =
    x >= 0 && y >= 0 && Math.floor(x + width) <= view.width && y + height <= view.height;
  assert.ok(isInView, `${locator} is out of view.`);
}
