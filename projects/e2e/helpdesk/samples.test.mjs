// Inserts each sample snippet on each sample ticket, after a greeting, and answers as little as possible.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { waitForRender } from '../support/wait.mjs';
import { openDesk, startReply, textOf } from './desk.mjs';

async function readShortcuts(t) {
  const page = await openDesk(t, 'snippets');
  const shortcuts = await page.locator('.item small').filter({ hasText: /^\// }).allTextContents();
  assert.ok(shortcuts.length > 20);
  return shortcuts.filter((shortcut) => shortcut !== '/hi');
}

/** Fills in only the fields that the form requires, and inserts the snippet. */
async function submitForm(form) {
  for (const group of await form.getByRole('radiogroup').all())
    await group.getByRole('radio').first().check();
  await form.getByRole('button', { name: 'Insert' }).click();
}

for (const ticket of [1041, 1042, 1043, 1044, 1045, 1046]) {
  test(`every sample reads well on ticket ${ticket}`, async (t) => {
    const shortcuts = await readShortcuts(t);
    const { page, reply, keys } = await startReply(t, ticket, '');
    for (const shortcut of shortcuts) {
      await keys.press('ControlOrMeta+a');
      await keys.press('Backspace');
      await keys.type(`${shortcut}\n`);
      const form = page.getByRole('dialog');
      if (await form.count()) await submitForm(form);
      await reply.getByText(shortcut, { exact: true }).waitFor({ state: 'detached' });
      await waitForRender(page);

      const text = await textOf(reply);
      assert.doesNotMatch(text, /^(?:Hi|Hello|Dear|Guten Tag|مرحبًا)/m, `${shortcut} greets again`);
      assert.doesNotMatch(text, /:\s*(?:$|You can)| {2}| [.,]|\{%/, `${shortcut} lacks something`);
      assert.ok(
        text && (await reply.locator('li').allTextContents()).every(Boolean),
        `${shortcut} is empty`,
      );
    }
  });
}
