// Runs the examples of docs/helpdesk.md in the app.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { waitForRender } from '../support/wait.mjs';
import { codeBlocks } from '../docs/doc-examples.mjs';
import { readRows } from '../docs/doc-tables.mjs';
import { button, field, openDesk, shown, snippetLink } from './desk.mjs';

const PAGE = 'docs/helpdesk.md';
const RECORDS = codeBlocks(PAGE, 'json');

/** Opens the sample "Greeting", and then stores a record under its id. */
async function openWithRecord(t, json) {
  const page = await openDesk(t, 'snippets?id=sample-hi');
  await snippetLink(page, 'Greeting').waitFor();
  await page.evaluate((json) => localStorage.setItem('helpdesk.snippet.sample-hi', json), json);
  await page.reload();
  return page;
}

for (const version of [1, 2, 3]) {
  test(`the page's record of version ${version} opens with all of its fields`, async (t) => {
    const json = RECORDS.find((each) => JSON.parse(each).version === version);
    const record = JSON.parse(json);
    const page = await openWithRecord(t, json);
    const expected = {
      Title: record.title,
      Shortcut: record.shortcut,
      Group: record.group ?? '',
      Keywords: record.keywords?.join(', ') ?? '',
      Format: record.format,
      Language: record.language ?? 'en-US',
      Text: record.text,
    };
    await shown(page.getByRole('region', { name: 'Preview' }), record.text);
    for (const [name, value] of Object.entries(expected)) {
      assert.equal(await field(page, name).inputValue(), value, name);
    }
  });
}

test("the page's record of a deletion deletes a sample", async (t) => {
  const json = RECORDS.find((each) => JSON.parse(each).deleted);
  const page = await openWithRecord(t, json);
  await snippetLink(page, 'Sign-off').waitFor();
  assert.equal(await snippetLink(page, 'Greeting').count(), 0);
  assert.equal(await page.getByText('The stored snippet').count(), 0);
});

test('each text to type in a reply selects the snippet that the page names', async (t) => {
  const page = await openDesk(t, 'tickets');
  for (const [typed, title] of readRows(PAGE, 'Type in a reply')) {
    await field(page, 'Reply').press('ControlOrMeta+a');
    await page.keyboard.press('Backspace');
    await page.keyboard.type(typed);
    await page.getByRole('option', { name: title, selected: true }).waitFor();
  }
});

test('each text to type in a snippet shows what the page says', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-hi');
  const message = page.locator('ngx-snippet-message');
  // What each row of the table shows, and how far inside the text the caret must be for that.
  const expected = [
    [page.getByRole('option', { name: "'open'" }), 0],
    [message.getByText('is text, so the pipe "currency"'), 5],
    [button(message, /order\.deliveryDate/), 5],
    [button(message, /ask\.amount/), 2],
  ];
  const rows = readRows(PAGE, 'Type in the "Text" field');
  assert.equal(rows.length, expected.length);
  for (const [index, [typed]] of rows.entries()) {
    const [locator, presses] = expected[index];
    await field(page, 'Text').fill('');
    await page.keyboard.insertText(typed);
    // If the caret enters a placeholder before the edit is painted, the placeholder counts as still
    // being typed, and its warning is not shown.
    await waitForRender(page);
    for (let count = 0; count < presses; count++) await page.keyboard.press('ArrowLeft');
    await locator.waitFor();
  }
});
