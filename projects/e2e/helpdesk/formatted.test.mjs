import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  activate,
  assertAccessible,
  button,
  field,
  link,
  moveOver,
  openDesk,
  shown,
  snippetLink,
  tabTo,
} from './desk.mjs';

const KEY = 'helpdesk.snippet.mine';
const TABLE = '<table><tr><td style="color: red">{{ ticket.id }}</td></tr></table>';
/** Tiptap would keep the meaning of this markup, but write it differently. */
const LIST = '<P>Hi <b>{{ customer.firstName }}</b> &copy;</P>\r\n<ul>\r\n  <li>One</li>\r\n</ul>';

const tiptap = (page) => page.locator('.tiptap');
const source = (page) => page.locator('textarea[aria-labelledby=text-label]');

async function openStored(t, text) {
  const page = await openDesk(t, 'snippets?id=mine');
  const record = { version: 2, shortcut: '', title: 'Mine', format: 'html', language: 'en', text };
  await page.evaluate((entry) => localStorage.setItem(...entry), [KEY, JSON.stringify(record)]);
  await page.reload();
  await link(page, 'Mine').waitFor();
  return page;
}

/** Saves the open snippet, and returns its stored text. */
async function save(page) {
  await activate(page, button(page, 'Save'));
  await shown(page, 'Saved.');
  return page.evaluate((key) => JSON.parse(localStorage.getItem(key)).text, KEY);
}

for (const [view, text, locate] of [
  ['in Tiptap', LIST, tiptap],
  ['as source', `${TABLE}\r\n`, source],
]) {
  test(`a snippet that opens ${view} keeps its text when only the title changes`, async (t) => {
    const page = await openStored(t, text);
    await locate(page).click();
    await page.keyboard.press('ControlOrMeta+End');
    await activate(page, button(page, 'Source'), 'Shift+Tab');
    await source(page).waitFor();
    await page.keyboard.press('Enter');
    await locate(page).waitFor();
    assert.equal(await page.getByText('Unsaved').count(), 0);
    await field(page, 'Title').fill('Renamed');
    assert.equal(await save(page), text);
  });
}

test('undoing an edit in Tiptap brings the stored text back', async (t) => {
  const page = await openStored(t, LIST);
  await tabTo(page, tiptap(page));
  await page.keyboard.type('x');
  await shown(page, 'Unsaved');
  await page.keyboard.press('ControlOrMeta+z');
  await page.getByText('Unsaved').waitFor({ state: 'detached' });
  assert.equal(await save(page), LIST);
});

test('markup that Tiptap would change is converted only on request, with undo', async (t) => {
  const page = await openStored(t, '<p>Hi</p>');
  await button(page, 'Source').click();
  await source(page).fill(TABLE);
  await activate(page, button(page, 'Source'), 'Shift+Tab');
  await shown(page, 'would remove <table>, <tr>, <td> and the attribute “style”.');
  assert.equal(await source(page).inputValue(), TABLE);
  await assertAccessible(page);

  await activate(page, button(page, 'Convert anyway'));
  await page.locator('.tiptap:focus').getByText('{{ ticket.id }}').waitFor();
  await activate(page, button(page, 'Undo conversion'));
  await source(page).and(page.locator(':focus')).waitFor();
  assert.equal(await save(page), TABLE);
});

test('the toolbar formats text, and Tiptap leaves paths and stars as they are typed', async (t) => {
  const page = await openStored(t, '');
  await activate(page, button(page, 'Bold'));
  await page.keyboard.type('Hi');
  await page.getByRole('button', { name: 'Bold', pressed: true }).waitFor();
  await page.keyboard.press('ControlOrMeta+b');
  await page.keyboard.type(' *a* ticket.id b');
  await activate(page, button(page, 'Bullets'), 'Shift+Tab');
  assert.equal(await save(page), '<ul><li><p><strong>Hi</strong> *a* ticket.id b</p></li></ul>');
});

test('Tiptap highlights placeholders and mistakes, and stores no trace of it', async (t) => {
  const page = await openStored(t, '<p>Due <b>{{ order.dueDate }}</b> for {{ ticket.id }}</p>');
  await page.waitForFunction(() => CSS.highlights.get('ngx-snippet-warning')?.size);
  const highlighted = (name) =>
    page.evaluate(
      (key) =>
        Array.from(CSS.highlights.get(key), (range) =>
          range.startContainer.data.slice(range.startOffset, range.endOffset),
        ),
      `ngx-snippet-${name}`,
    );
  assert.deepEqual(await highlighted('placeholder'), ['{{ order.dueDate }}', '{{ ticket.id }}']);
  assert.deepEqual(await highlighted('warning'), ['{{ order.dueDate }}']);

  await tabTo(page, tiptap(page));
  await moveOver(page, 'Due {{ order', 'ArrowRight');
  await button(page.locator('ngx-snippet-message'), /Change to/).click();
  await tiptap(page).getByText('{{ order.deliveryDate }}').waitFor();
  assert.equal(
    await save(page),
    '<p>Due <strong>{{ order.deliveryDate }}</strong> for {{ ticket.id }}</p>',
  );
});

test('a suggestion from the preview reaches Tiptap', async (t) => {
  const page = await openStored(t, '<p>Due <b>{{ order.dueDate }}</b></p>');
  const preview = page.getByRole('region', { name: 'Preview' });
  await activate(page, button(preview, /Change to/));
  await page.locator('.tiptap:focus').getByText('{{ order.deliveryDate }}').waitFor();
  assert.equal(await save(page), '<p>Due <b>{{ order.deliveryDate }}</b></p>');
});

test('a plain snippet keeps its lines when it becomes formatted, and back', async (t) => {
  const page = await openDesk(t, 'snippets?id=sample-bye');
  await field(page, 'Format').selectOption('Formatted');
  await tiptap(page).waitFor();
  assert.deepEqual(await tiptap(page).locator('p').allTextContents(), [
    'Kind regards,',
    '{{ agent.firstName }}',
    '{{ agent.team }}',
  ]);
  await field(page, 'Format').selectOption('Plain text');
  await source(page).waitFor();
  assert.equal(await page.getByText('Unsaved').count(), 0);
});

for (const version of [1, 2, 3]) {
  test(`the records of version ${version} open whole, and stay as they are`, async (t) => {
    const file = new URL(
      `../../helpdesk/src/app/snippets/released/version-${version}.json`,
      import.meta.url,
    );
    const records = JSON.parse(readFileSync(file, 'utf8'));
    const page = await openDesk(t, 'snippets');
    await page.evaluate((all) => void Object.assign(localStorage, all), records);
    await page.reload();
    for (const json of Object.values(records)) {
      const { title, format, text, deleted } = JSON.parse(json);
      if (deleted) continue;
      await snippetLink(page, title).click();
      await page.waitForFunction((text) => document.querySelector('#title').value === text, title);
      await field(page, 'Text').click();
      if (format === 'html') {
        await tiptap(page).waitFor();
        await button(page, 'Source').click();
      }
      // A textarea reports every line break as `\n`.
      assert.equal(await source(page).inputValue(), text.replaceAll('\r\n', '\n'));
    }
    assert.equal(await page.getByText('Unsaved').count(), 0);
    assert.deepEqual(await page.evaluate(() => ({ ...localStorage })), records);
  });
}
