// What agents type in other languages and scripts, and their slips.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { updateApp } from '../support/wait.mjs';
import { openEditor, openWithSnippet } from './open-editor.mjs';

it('finds a title with another spelling of its letters', async (t) => {
  const { page, keys, expectText } = await openEditor(t, 'textarea');
  const snippets = ['Größe', 'Cœur', 'Łódź'].map((title) => ({ title, text: title }));
  await updateApp(page, (all) => window.app.snippets.set(all), snippets);
  await keys.type('/grösse\n /coeur\n /lodz\n');
  await expectText('Größe Cœur Łódź');
});

it('takes an amount in Arabic digits', async (t) => {
  const { keys, expectText } = await openWithSnippet(t, 'textarea', '{{ ask.sum | currency }}', '');
  await keys.type('/x\n١٢٫٥\n');
  await expectText('$12.50');
});

it('asks again for a year with five digits', async (t) => {
  const { page, keys, expectText } = await openWithSnippet(
    t,
    'textarea',
    '{{ ask.due | date }}',
    '',
  );
  await keys.type('/x\n');
  await page.getByLabel('Due').fill('20266-03-05');
  await keys.press('Enter');
  await page.getByText('Write the year with four digits.').waitFor();
  assert.equal(await page.getByRole('alert').count(), 0);
  await page.getByLabel('Due').fill('2026-03-05');
  await keys.press('Enter');
  await expectText('Mar 5, 2026');
});

it('quotes the mistake of a formatted snippet, and not its place in the HTML', async (t) => {
  const { page, keys } = await openWithSnippet(t, 'tiptap', '<p>Hi {{ <b>a</b> &amp; b }}</p>');
  await keys.type('/x\n');
  assert.match(await page.getByRole('alert').textContent(), /^Error, at “\{\{ a & b }}”: /);
});
