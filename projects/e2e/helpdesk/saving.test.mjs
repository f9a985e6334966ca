// What keeps an author from saving a broken snippet, and from losing a good one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, waitForRender } from '../support/wait.mjs';
import {
  PHONE,
  activate,
  assertInView,
  button,
  field,
  link,
  openDesk,
  openTab,
  shown,
  snippetLink,
} from './desk.mjs';

const countRecords = (page) => page.evaluate(() => localStorage.length);

async function saveWith(page, name, text) {
  await field(page, name).fill(text);
  await button(page, 'Save').press('Enter');
}

test('a snippet that could not be inserted is refused, with the reason in view on a phone', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-hi', { viewport: PHONE });
  for (const [text, reason] of [
    ['{{ ticket.subject | currency }}', 'currency'],
    ['{{ snippets.sig }}', 'formatted'],
    ['{{ snippets.hi }}', 'itself'],
    ['  \n ', 'Write the text'],
  ]) {
    await saveWith(page, 'Text', text);
    await assertInView(page, page.getByRole('alert').filter({ hasText: reason }));
  }
  await saveWith(page, 'Shortcut', 'BYE');
  await shown(page, '“Sign-off” already has the shortcut');
  assert.equal(await countRecords(page), 0);
});

test('on a phone, the reason for a refusal does not cover the focused control', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-hi', { viewport: { ...PHONE, height: 500 } });
  const shortcut = field(page, 'Shortcut');
  await shortcut.fill('bye');
  await shortcut.evaluate((input) => scrollBy(0, input.getBoundingClientRect().top - 60));
  await page.keyboard.press('Enter');
  await eventually(async () => {
    const notice = await page.getByRole('alert').boundingBox();
    assert.ok((await shortcut.boundingBox()).y >= notice.y + notice.height);
  });
});

test('Delete, Undo and Save keep what another tab has saved', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-hi');
  await field(page, 'Text').fill('Mine');
  const other = await openTab(page.context(), 'snippets?id=sample-hi');
  await saveWith(other, 'Text', 'Theirs');
  await shown(other, 'Saved.');
  await button(page, 'Delete').click();
  await button(page, /Undo deleting/).click();
  await button(page, 'Save').click();
  await shown(page, 'saved as a copy');
  await snippetLink(other, 'Greeting (copy)').waitFor();
  assert.equal(await field(other, 'Text').inputValue(), 'Theirs');
});

test('Undo keeps unsaved text if another tab has saved the snippet since its deletion', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-hi');
  await field(page, 'Text').fill('Mine');
  const other = await openTab(page.context(), 'snippets?id=sample-hi');
  await field(other, 'Text').fill('Theirs');
  await button(page, 'Delete').click();
  await button(page, /Undo deleting/).waitFor();
  await button(other, 'Save').click();
  await shown(other, 'Saved.');
  await button(page, /Undo deleting/).click();
  await shown(page, 'Restored as a copy');
  await eventually(async () => assert.equal(await field(page, 'Text').inputValue(), 'Mine'));
  await button(page, 'Save').click();
  await shown(page, 'Saved.');
  assert.equal(await field(other, 'Text').inputValue(), 'Theirs');
});

test('a snippet with a warning is saved only after a question', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-hi');
  for (const [text, reason] of [
    ["{% if ticket.status == 'opne' %}a{% endif %}", 'opne'],
    ['Pay [AMOUNT].', '“[AMOUNT]”: '],
  ]) {
    await saveWith(page, 'Text', text);
    await shown(page.getByRole('dialog'), reason);
    await page.keyboard.press('Enter');
  }
  assert.equal(await countRecords(page), 0);
});

test('the app asks before it breaks a snippet that includes this one', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-bye');
  for (const change of [
    () => button(page, 'Delete').click(),
    () => saveWith(page, 'Shortcut', 'ciao'),
    async () => {
      await field(page, 'Format').selectOption('Formatted');
      await saveWith(page, 'Shortcut', 'bye');
    },
  ]) {
    await change();
    await shown(page.getByRole('dialog'), '“Thank-you note” includes this snippet');
    await page.keyboard.press('Escape');
  }
  assert.equal(await countRecords(page), 0);
});

test('a double click deletes one snippet, and undo is still there after a visit to the tickets', async (t) => {
  const page = await openDesk(t, 'snippets');
  await button(page, 'Delete').dblclick({ delay: 60 });
  await link(page, 'Tickets').click();
  await field(page, 'Reply').waitFor();
  assert.equal(await countRecords(page), 1);
  await link(page, 'Snippets').click();
  await button(page, /Undo deleting/).click();
  await shown(page, 'Restored.');
  assert.equal(await countRecords(page), 0);
});

test('a second click that comes before the page is updated does nothing', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-ack');
  const clickTwice = (name) =>
    button(page, name).evaluate((element) => {
      element.click();
      element.click();
    });
  await clickTwice('Delete');
  await snippetLink(page, 'Amount due').click();
  await clickTwice('Delete');
  await clickTwice('Undo deleting “Amount due”');
  await button(page, 'Undo deleting “Acknowledge the ticket”').click();
  await button(page, /Undo deleting/).waitFor({ state: 'detached' });
  assert.equal(await countRecords(page), 0);
});

test('a formatted snippet becomes plain text without HTML, and the change can be taken back', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-items');
  await field(page, 'Format').selectOption('Plain text');
  await shown(
    page.getByRole('region', { name: 'Preview' }),
    /contains:\s+- 1 × Desk lamp\s+- 1 × Floor lamp/,
  );
  assert.doesNotMatch(await field(page, 'Text').inputValue(), /</);
  await field(page, 'Format').selectOption('Formatted');
  await page.getByText('Unsaved').waitFor({ state: 'detached' });
});

test('an edit is discarded only after a question', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-sig');
  await field(page, 'Title').fill('Changed');
  await field(page, 'Text').pressSequentially('Oops');
  await button(page, 'Discard changes').press('Enter');
  await page.getByRole('dialog', { name: 'Discard your changes?' }).waitFor();
  await page.keyboard.press('Enter');
  assert.equal(await field(page, 'Title').inputValue(), 'Changed');
  await button(page, 'Discard changes').click();
  await button(page, 'Discard').click();
  await snippetLink(page, 'Signature').waitFor();
  await waitForRender(page);
  assert.equal(await field(page, 'Text').textContent(), '{{ agent.signature }}');
});

test('the link button links the selected text, or inserts the address', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-sig');
  await field(page, 'Text').press('ControlOrMeta+a');
  await page.keyboard.type('Help');
  await page.keyboard.press('Shift+Home');
  await waitForRender(page);
  // The first address is not whole, so the app asks again.
  const addresses = ['/help', 'example.com/{{ ticket.id }}', 'help@example.com'];
  page.on('dialog', (dialog) => dialog.accept(addresses.shift()));
  for (let clicks = 0; clicks < 2; clicks++) {
    await button(page, 'Link').click();
    await page.keyboard.type(', ');
  }
  const links = page.locator('.rendered a');
  await shown(links, 'help@example.com');
  assert.deepEqual(await links.evaluateAll((all) => all.map(({ text, href }) => [text, href])), [
    ['Help', 'https://example.com/1041'],
    ['help@example.com', 'mailto:help@example.com'],
  ]);
});

test('the keyboard goes from the list straight to the editor, and stays on Save', async (t) => {
  const page = await openDesk(t, 'snippets');
  await activate(page, snippetLink(page, 'Amount due'));
  await waitForRender(page);
  await page.keyboard.press('Tab');
  await page.locator('#title:focus').waitFor();
  await button(page, 'New snippet').click();
  await snippetLink(page, 'Untitled').waitFor();
  await waitForRender(page);
  await field(page, 'Title').fill('Zebra');
  await saveWith(page, 'Text', 'Stripes');
  await shown(page, 'Saved.');
  assert.equal(await button(page, 'Save').and(page.locator(':focus')).count(), 1);
});

test('on a phone, the open snippet is in view, and a long shortcut leaves room for its title', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-track', { viewport: PHONE });
  const item = snippetLink(page, 'Tracking link');
  await eventually(() => assertInView(page, item));
  await saveWith(page, 'Shortcut', 'a-very-long-shortcut-that-goes-on-and-on');
  await assertInView(page, page.getByText('Saved.', { exact: true }));
  assert.ok((await item.locator('strong').boundingBox()).width > 80);
});
