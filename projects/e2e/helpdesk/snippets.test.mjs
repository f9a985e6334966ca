import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, waitForRender } from '../support/wait.mjs';
import {
  SIZES,
  activate,
  assertAccessible,
  button,
  field,
  link,
  moveOver,
  openDesk,
  openTab,
  shown,
  snippetLink,
  tabTo,
} from './desk.mjs';

const GREETING = 'snippets?id=sample-hi';
const KEY = 'helpdesk.snippet.sample-hi';

async function retype(page, text) {
  await tabTo(page, field(page, 'Text'));
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
  await waitForRender(page);
}

test('a snippet is added with completion and a suggestion, kept, and used', async (t) => {
  const page = await openDesk(t, 'snippets');
  await activate(page, button(page, 'New snippet'));
  await page.locator('#title:focus').waitFor();
  for (const [name, text] of Object.entries({
    Title: 'Mine',
    Shortcut: 'mine',
    Text: 'Yo {{first',
  })) {
    await tabTo(page, field(page, name));
    await page.keyboard.type(text);
  }
  assert.match(
    await page.getByRole('listbox').getByRole('option').first().textContent(),
    /First name.*Ada/,
  );
  await page.keyboard.type('\n, {{ tickt.id }}');
  await activate(page, button(page.locator('ngx-snippet-message'), /Change to/));
  await page.getByRole('region', { name: 'Preview' }).getByText('1041', { exact: true }).waitFor();
  await activate(page, button(page, 'Save'));
  await shown(page, 'Saved.');

  const desk = await openTab(page.context(), 'tickets');
  await tabTo(desk, field(desk, 'Reply'));
  await desk.keyboard.type('/mine\n');
  await field(desk, 'Reply').getByText('Yo Ada, 1041').waitFor();
});

test("a snippet's group and keywords are kept, and find it in both lists", async (t) => {
  const page = await openDesk(t, GREETING);
  for (const [name, text] of [
    ['Group', 'First words '],
    ['Keywords', 'howdy,, good day、やあ,'],
  ]) {
    await tabTo(page, field(page, name));
    await page.keyboard.type(text);
    assert.equal(await field(page, name).inputValue(), text);
  }
  await page.keyboard.press('Enter');
  await shown(page, 'Saved.');
  await page.reload();
  assert.equal(await field(page, 'Keywords').inputValue(), 'howdy, good day, やあ');
  await field(page, 'Search snippets').fill('howdy words');
  await shown(page, 'Found 1 of');

  await link(page, 'Tickets').click();
  await field(page, 'Reply').pressSequentially('/');
  await page
    .getByRole('group', { name: 'First words' })
    .getByRole('option', { name: 'Greeting' })
    .waitFor();
  await page.keyboard.type('howdy\n');
  await field(page, 'Reply').getByText('Hi Ada,').waitFor();
});

test('saving includes an edit that the page has not rendered yet', async (t) => {
  const page = await openDesk(t, GREETING);
  await field(page, 'Title').evaluate((title) => {
    title.value = 'Hello';
    title.dispatchEvent(new Event('input'));
    title.form.requestSubmit();
  });
  await shown(page, 'Saved.');
  const record = await page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY);
  assert.equal(record.title, 'Hello');
});

test('a blank to fill in by hand is reported, and its fix makes it a question', async (t) => {
  const page = await openDesk(t, GREETING);
  await retype(page, 'We refund [AMOUNT] today.');
  await moveOver(page, 'T] today.', 'ArrowLeft');
  await activate(page, button(page.locator('ngx-snippet-message'), /Change to/));
  await page
    .getByRole('region', { name: 'Preview' })
    .getByRole('textbox', { name: 'Amount' })
    .waitFor();
  assert.equal(await field(page, 'Text').inputValue(), 'We refund {{ ask.amount }} today.');
});

test('a broken snippet is not saved, and the edit is kept while another snippet is open', async (t) => {
  const page = await openDesk(t, GREETING);
  await retype(page, 'Hi {{ total() }}');
  await shown(page, 'cannot call "total()"');
  await activate(page, button(page, 'Save'));
  await shown(page, 'Not saved.');
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  await activate(page, link(page, 'Sign-off'), 'Shift+Tab');
  await activate(page, link(page, 'Greeting Unsaved'), 'Shift+Tab');
  await shown(page, 'cannot call "total()"');
});

test('an unknown variable and an unclosed placeholder each prevent saving', async (t) => {
  const page = await openDesk(t, GREETING);
  for (const text of [
    '{{ customer.fistName }} {{ agent.name',
    '{{ customer.fistName }}',
    '{{ agent.team',
  ]) {
    await retype(page, text);
    await page.getByRole('alert').waitFor({ state: 'detached' });
    await button(page, 'Save').press('Enter');
    await shown(page, 'Not saved.');
    assert.equal(await page.evaluate(() => localStorage.length), 0);
  }
  // Other warnings can be false alarms.
  await retype(page, 'Write {name} in the form.');
  await activate(page, button(page, 'Save'));
  await activate(page, button(page, 'Save anyway'));
  await shown(page, 'Saved.');
});

for (const [place, name] of [
  ['the field', 'ngx-snippet-message'],
  ['the preview', 'ngx-snippet-preview'],
]) {
  test(`a suggestion in ${place} updates a former path, and undo takes it back`, async (t) => {
    const page = await openDesk(t, GREETING);
    await retype(page, 'Due {{ order.dueDate }} or so');
    await moveOver(page, '}} or so', 'ArrowLeft');
    await button(page.locator(name), /Change to/).click();
    await page.locator('textarea:focus').waitFor();
    assert.equal(await field(page, 'Text').inputValue(), 'Due {{ order.deliveryDate }} or so');
    await page.keyboard.press('ControlOrMeta+z');
    assert.equal(await field(page, 'Text').inputValue(), 'Due {{ order.dueDate }} or so');
  });
}

test('the branches of a question are tried in the preview, without editing', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-outcome');
  const preview = page.getByRole('region', { name: 'Preview' });
  await tabTo(page, preview.getByRole('radio', { name: 'refund' }));
  await page.keyboard.press('Space');
  await tabTo(page, preview.getByLabel('Refund amount'));
  await page.keyboard.type('12');
  await shown(preview, 'I have refunded £12.00.');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowDown');
  await shown(preview, 'A new one leaves on');
  await assertAccessible(page);
  assert.equal(await page.getByText('Unsaved').count(), 0);
});

test('the search narrows the list, and leaves the open snippet open', async (t) => {
  const page = await openDesk(t, GREETING);
  const titles = page.getByRole('navigation', { name: 'Snippets' }).locator('a strong');
  await tabTo(page, field(page, 'Search snippets'));
  await page.keyboard.type('ruckruf');
  await shown(page, 'Found 1 of');
  assert.deepEqual(await titles.allTextContents(), ['Rückruf bestätigen']);
  assert.equal(await field(page, 'Title').inputValue(), 'Greeting');
  await page.keyboard.type(' xyz');
  await shown(page, 'No snippet matches.');
  await assertAccessible(page);
  await activate(page, button(page, 'New snippet'));
  await link(page, 'Untitled').waitFor();
});

test('choosing a snippet at the end of the list leaves the editor in view', async (t) => {
  const page = await openDesk(t, GREETING, { viewport: SIZES.wide });
  await link(page, 'Tracking link').click();
  await eventually(async () =>
    assert.equal(await field(page, 'Title').inputValue(), 'Tracking link'),
  );
  assert.ok((await field(page, 'Title').boundingBox()).y > 0);
});

test('a deleted snippet comes back with undo', async (t) => {
  const page = await openDesk(t, GREETING);
  await activate(page, button(page, 'Delete'));
  await snippetLink(page, 'Greeting').waitFor({ state: 'detached' });
  await activate(page, button(page, /Undo/));
  await shown(page, 'Restored.');
  await page.reload();
  await snippetLink(page, 'Greeting').waitFor();
});

test("the HTML snippet shows a customer's markup as text, on any ticket", async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-survey');
  await tabTo(page, field(page, 'Preview on ticket'));
  await page.keyboard.type('#1045');
  await page.locator('.rendered').getByText('<b>Hi {{ name }}</b> & nothing else').waitFor();
  assert.deepEqual(await page.locator('.rendered b').allTextContents(), [
    '“Your mail said <b>Hi {{ name }}</b> & nothing else”',
  ]);
});

test("a snippet's language is kept, and formats its dates", async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-late');
  await field(page, 'Language').selectOption('French');
  await activate(page, button(page, 'Save'));
  await shown(page, 'Saved.');
  await page.reload();
  await page.getByRole('region', { name: 'Preview' }).getByText('2 mars').waitFor();
});

test('two tabs that edit one snippet keep both versions', async (t) => {
  const first = await openDesk(t, GREETING);
  const second = await openTab(first.context(), GREETING);
  await retype(first, 'From the first');
  await retype(second, 'From the second');
  await activate(first, button(first, 'Save'));
  await shown(first, 'Saved.');
  await activate(second, button(second, 'Save'));
  await shown(second, 'saved as a copy');
  await eventually(async () => assert.equal(await field(second, 'Shortcut').inputValue(), ''));
  await link(first, 'Greeting (copy)').waitFor();
  assert.equal(await field(first, 'Text').inputValue(), 'From the first');
});

test('data from a newer version is reported and kept', async (t) => {
  const page = await openDesk(t, 'snippets');
  await page.evaluate((key) => localStorage.setItem(key, '{"version":9}'), KEY);
  await page.reload();
  await shown(page, 'was saved by a newer version');
  await retype(page, 'Changed');
  await activate(page, button(page, 'Save'));
  await shown(page, 'Saved.');
  assert.equal(await page.evaluate((key) => localStorage.getItem(key), KEY), '{"version":9}');
});

test('full storage is reported, the edit stays, and deleting works', async (t) => {
  const page = await openDesk(t, GREETING);
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, 'x'.repeat(size));
      } catch {
        // Too large: half of it may fit.
      }
    }
  });
  await retype(page, 'Changed');
  await activate(page, button(page, 'Save'));
  await shown(page, 'storage is full');
  assert.equal(await field(page, 'Text').inputValue(), 'Changed');

  await activate(page, button(page, 'Delete'));
  await shown(page, 'Deleted “Greeting”');
  const other = await openTab(page.context(), 'snippets');
  await link(other, 'Sign-off').waitFor();
  assert.equal(await snippetLink(other, 'Greeting').count(), 0);
  await page.bringToFront();
  await activate(page, button(page, /Undo/));
  await shown(page, 'Restored.');
  await other.reload();
  await snippetLink(other, 'Greeting').waitFor();
});

test('a stored snippet that is broken shows its error and leaves the draft', async (t) => {
  const page = await openDesk(t);
  const record = { version: 1, shortcut: 'hi', title: 'Bad', format: 'text', text: '{{ a b }}' };
  await page.evaluate((entry) => localStorage.setItem(...entry), [KEY, JSON.stringify(record)]);
  await page.reload();
  await tabTo(page, field(page, 'Reply'));
  await page.keyboard.type('Dear /hi\n');
  assert.match(await page.getByRole('alert').textContent(), /line 1, column 1.*space/);
  assert.equal(await field(page, 'Reply').textContent(), 'Dear /hi');
});
