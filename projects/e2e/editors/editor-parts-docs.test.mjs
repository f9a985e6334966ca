// Runs the examples of the pages about the editor parts, which it reads from those pages.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { JIT_POLICY } from '../support/bundle-page.mjs';
import { codeBlocks } from '../docs/doc-examples.mjs';
import { compileComponents, openExample } from './open-example.mjs';

const ENTRY_PAGE = 'docs/editor-parts.md';
const examples = compileComponents('docs/reply-box.md');

it('the custom properties theme the list', async (t) => {
  const { page } = await openExample(t, examples.Macros);
  await page.addStyleTag({ content: codeBlocks(ENTRY_PAGE, 'css')[0] });
  await page.getByLabel('Reply').pressSequentially('#ref');
  const styles = await page
    .locator('ngx-snippet-list, ngx-snippet-list *')
    .evaluateAll((elements) =>
      elements
        .map((element) => getComputedStyle(element))
        .flatMap((style) => [style.color, style.borderRadius]),
    );
  assert.ok(styles.includes('rgb(107, 33, 168)'), 'Nothing has the accent colour.');
  assert.ok(styles.includes('2px'), 'Nothing has the radius.');
});

it('a button inserts HTML from a custom row, under the header for Trusted Types', async (t) => {
  const header = codeBlocks(ENTRY_PAGE, 'http')[0].replace('Content-Security-Policy:', '').trim();
  // The last name is needed only because the test page links the library in the browser.
  const policy = `${JIT_POLICY}; ${header} angular#unsafe-jit`;
  const { page } = await openExample(t, examples.ToolbarReply, { policy });
  await page.getByRole('button', { name: 'Insert snippet' }).click();
  await page.getByRole('option', { name: 'Greeting: Hi Ada,' }).click();
  const reply = page.getByLabel('Reply');
  assert.equal(await reply.locator('b').textContent(), 'Ada');
  assert.match(await reply.textContent(), /^Hi\sAda,$/);
});

it('a keyword and a group find a snippet after another trigger', async (t) => {
  const { page } = await openExample(t, examples.Macros);
  const reply = page.getByLabel('Reply');
  for (const query of ['#money', '#billing ref']) {
    await reply.clear();
    await reply.pressSequentially(`${query}\n`);
    assert.equal(await reply.inputValue(), 'We have refunded you.');
  }
});

it('the answer to a described question also fills in the subject', async (t) => {
  const { page } = await openExample(t, examples.Email);
  await page.getByLabel('Reply').pressSequentially('/ship\n');
  await page.getByRole('dialog').getByText('Sent with').first().waitFor();
  await page.getByRole('radio', { name: 'Courier' }).check();
  await page.getByRole('button', { name: 'Insert' }).click();
  await page.getByText('Subject: Order 1041 comes by Courier').waitFor();
  assert.equal(await page.getByLabel('Reply').inputValue(), 'We have sent it by Courier.');
});
