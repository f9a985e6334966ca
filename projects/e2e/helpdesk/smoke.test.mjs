// The only test of the built helpdesk that `npm test` runs. `test:extended` runs the other files.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { activate, button, sent, shown, startReply, textOf } from './desk.mjs';

test('a formatted reply with a list and an amount is sent by keyboard alone', async (t) => {
  const { page, reply, keys } = await startReply(t, '', '/cred\n');
  await page
    .getByRole('dialog', { name: 'Credit for an order' })
    .getByLabel('Refund amount')
    .waitFor();
  await keys.type('12.5\n');
  await reply.getByText('£12.50').waitFor();
  await activate(page, button(page, 'Send'));
  await shown(page, 'No mail was sent');
  assert.deepEqual(await sent(page).locator('li').allTextContents(), [
    '1 × Desk lamp',
    '1 × Floor lamp',
  ]);
  assert.deepEqual(await sent(page).locator('strong').allTextContents(), ['£12.50']);
  assert.equal(await textOf(reply), '');
});
