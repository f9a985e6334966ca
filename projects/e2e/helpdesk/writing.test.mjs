// Writes a snippet as a person who does not program would: by labels, and with the keyboard alone.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  SIZES,
  activate,
  button,
  field,
  inspectPage,
  openDesk,
  openTab,
  shown,
  tabTo,
} from './desk.mjs';

const SNIPPET =
  "Hi {{ customer.firstName }}, {% if ticket.status == 'open' %}your parcel is due on " +
  "{{ order.deliveryDate | date:'longDate' }}. Your voucher is {{ ask.voucherCode }}.{% endif %}";

/** Types a query, and waits until the list selects an option with the given text. */
async function search(page, query, text) {
  await page.keyboard.type(query);
  await page.getByRole('listbox').getByRole('option', { name: text, selected: true }).waitFor();
}

async function choose(page, query, text, beforeChoosing) {
  await search(page, query, text);
  await beforeChoosing?.();
  await page.keyboard.press('Enter');
}

const openVariables = (page) => activate(page, button(page, 'Insert variable'), 'Shift+Tab');

async function writeText(page, inspect) {
  await page.keyboard.type('Hi ');
  await openVariables(page);
  await page.getByRole('listbox').getByText('Customer', { exact: true }).waitFor();
  await inspect('variables');
  await choose(page, 'first name', 'First name');

  await choose(page, ', {% if', 'only if a condition is met', () => inspect('tags'));
  await choose(page, 'status', 'Status');
  await choose(page, '', 'is', () => inspect('comparisons'));
  await choose(page, '', 'open', () => inspect('values'));
  await page.keyboard.type('your parcel is due on ');

  await choose(page, '{{delivery', 'Delivery date');
  await search(page, '| date', 'Writes a date');
  await inspect('pipes');
  await choose(page, ':long', 'longDate', () => inspect('formats'));

  await page.keyboard.type('. Your voucher is ');
  await openVariables(page);
  await choose(page, 'new question', 'New question');
  await choose(page, 'voucher code', 'voucher code', () => inspect('naming'));
  await page.keyboard.type('.');
}

for (const [format, size, colorScheme] of [
  ['plain', 'wide', 'light'],
  ['plain', 'narrow', 'dark'],
  ['formatted', 'wide', 'dark'],
  ['formatted', 'narrow', 'light'],
]) {
  const title = `a ${format} snippet gets a condition, a date and a question without a typed path`;
  test(`${title}, ${size} and ${colorScheme}`, async (t) => {
    const page = await openDesk(t, 'snippets', { viewport: SIZES[size], colorScheme });
    const inspect = (state, options) =>
      inspectPage(page, `writing-${format}-${state}-${size}-${colorScheme}`, options);
    await activate(page, button(page, 'New snippet'));
    await page.locator('#title:focus').waitFor();
    await page.keyboard.type('Voucher');
    await tabTo(page, field(page, 'Shortcut'));
    await page.keyboard.type('voucher');
    if (format === 'formatted') {
      await tabTo(page, field(page, 'Format'));
      await page.keyboard.type('F');
      await page.locator('.tiptap').waitFor();
    }
    await tabTo(page, field(page, 'Text'));
    await writeText(page, inspect);

    const preview = page.getByRole('region', { name: 'Preview' });
    await tabTo(page, preview.getByLabel('Voucher code'));
    await inspect('question', { fullPage: true });
    await page.keyboard.type('TEA10');
    await shown(preview, 'Your voucher is TEA10.');
    await activate(page, button(page, 'Save'), 'Shift+Tab');
    await shown(page, 'Saved.');
    const [record] = await page.evaluate(() => Object.values(localStorage));
    // In Tiptap, completion writes some spaces as `&nbsp;`, which a placeholder reads as a space.
    const text = JSON.parse(record).text.replaceAll('&nbsp;', ' ');
    assert.equal(text, format === 'plain' ? SNIPPET : `<p>${SNIPPET}</p>`);

    const desk = await openTab(page.context(), 'tickets');
    await tabTo(desk, field(desk, 'Reply'));
    await desk.keyboard.type('/voucher\n');
    await desk.getByRole('dialog').getByLabel('Voucher code').waitFor();
    await desk.keyboard.type('TEA20\n');
    await shown(
      field(desk, 'Reply'),
      'Hi Ada, your parcel is due on March 5, 2026. Your voucher is TEA20.',
    );
  });
}
