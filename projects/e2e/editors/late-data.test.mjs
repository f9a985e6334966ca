// The picker while the ticket or the snippets are loading, and after loading has failed.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { updateApp, waitForRender } from '../support/wait.mjs';
import { openWithSnippet } from './open-editor.mjs';

const STATE = '{% if open %}It is being packed.{% else %}It has been shipped.{% endif %}';

const setStatus = (page, status) => updateApp(page, (to) => window.app.status.set(to), status);
const expectMessage = (page, text) => page.locator('ngx-snippet-list', { hasText: text }).waitFor();

for (const editor of ['textarea', 'tiptap']) {
  describe(editor, () => {
    it('inserts nothing until the ticket has arrived, and keeps the query', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, STATE);
      for (const [status, typed, message] of [
        ['loading', 'So /sam\n', 'Loading…'],
        ['error', 'p\n', 'could not be loaded'],
      ]) {
        await setStatus(page, status);
        await keys.type(typed);
        await expectMessage(page, message);
      }
      await expectText('So /samp');
      await page.evaluate(() => window.app.context.set({ open: true }));
      await setStatus(page, 'resolved');
      await keys.press('Enter');
      await expectText('So It is being packed.');
    });

    it('takes neither a held key nor a double click for a second choice', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, STATE);
      await updateApp(page, () => window.app.context.set(null));
      await keys.type('/x');
      for (let repeat = 0; repeat < 3; repeat++) await keys.down('Enter');
      await keys.up('Enter');
      await expectMessage(page, 'has not arrived');
      await expectText('/x');
      await keys.press('Enter');
      await expectText('It has been shipped.');

      await keys.type(' /x');
      await page.getByRole('option').dblclick();
      await expectMessage(page, 'has not arrived');
      await expectText('It has been shipped. /x');
      await page.getByRole('option').click();
      await expectText('It has been shipped. It has been shipped.');
    });

    it('waits for snippets that are null, also with a query of several words', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, '');
      await updateApp(page, () => window.app.snippets.set(null));
      await keys.type('/late parcel\n');
      await expectMessage(page, 'Loading…');
      await updateApp(page, () => window.app.snippets.set([{ title: 'Late parcel', text: 'Oh' }]));
      await keys.press('Enter');
      await expectText('Oh');
    });

    it('does not submit an open form while the ticket loads, and keeps its answers', async (t) => {
      const text = `${STATE} {{ ask.note }}`;
      const { page, keys, expectText } = await openWithSnippet(t, editor, text, '');
      await keys.type('/x\nBye');
      await setStatus(page, 'loading');
      await keys.press('Enter');
      await waitForRender(page);
      assert.equal(await page.getByRole('dialog').getByRole('alert').textContent(), 'Loading…');
      assert.equal(await page.getByRole('dialog').getByText('shipped').count(), 0);
      await setStatus(page, 'resolved');
      await keys.press('Enter');
      await expectText('It has been shipped. Bye');
    });

    it('shows an error for a context that throws, even without a status', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, STATE, '');
      await updateApp(page, () => window.app.failToLoad());
      await keys.type('/x\n');
      await expectMessage(page, 'No connection.');
      await expectText('/x');
    });
  });
}
