import assert from 'node:assert/strict';
import { after } from 'node:test';
import { JIT_POLICY } from '../support/bundle-page.mjs';
import { launchBrowser, openPage, serve } from '../support/open-browser.mjs';
import { eventually, updateApp } from '../support/wait.mjs';
import { buildPage } from './build-page.mjs';

export const EDITORS = ['quill', 'tiptap', 'tinymce', 'ckeditor', 'bare'];

// This is not in a `before` hook. When a name pattern excludes every test of a file, Node 24 runs
// `after` without waiting for `before`, and the open browser would keep the process alive.
const server = await serve(await buildPage(), JIT_POLICY);
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the page with the caret in its field. Any error on the page fails the test. */
export async function openEditor(test, editor, flags = '') {
  const { page } = await openPage(test, browser);
  await page.goto(`${server.url}?editor=${editor}&${flags}`);
  await page.waitForFunction(() => window.app);
  const field =
    editor === 'tinymce'
      ? page.frameLocator('iframe').locator('body')
      : page.locator('textarea, input, [contenteditable=true]').first();
  await field.click();
  // For 200 ms after it gets the focus, Tiptap undoes a move of the caret to the start of its text.
  if (editor === 'tiptap') await page.waitForTimeout(200);

  /** What the editor or form would save, with plain spaces. */
  const saved = async () =>
    (await page.evaluate(() => window.app.read())).replace(/&nbsp;|\u00a0/g, ' ');
  /** Waits for the saved content to match, since editors take a moment. */
  const expectSaved = (pattern) => eventually(async () => assert.match(await saved(), pattern));
  /** Waits for the saved content without its HTML tags. */
  const expectText = (expected) =>
    eventually(async () => assert.equal(toText(await saved()), expected));
  return { page, field, keys: page.keyboard, saved, expectSaved, expectText };
}

/** Opens the page with one snippet, whose shortcut is `x`. It is HTML if it starts with a tag. */
export async function openWithSnippet(test, editor, text, flags = 'marks') {
  const opened = await openEditor(test, editor, flags);
  const snippet = { shortcut: 'x', title: 'Sample', text, isHtml: text.startsWith('<') };
  await updateApp(opened.page, (each) => window.app.snippets.set([each]), snippet);
  return opened;
}

function toText(markup) {
  // Quill saves an apostrophe as an entity.
  const text = markup.replace(/<[^>]+>/g, '').replaceAll('&#39;', "'");
  return text.replaceAll('&gt;', '>').replaceAll('&lt;', '<').replaceAll('&amp;', '&');
}
