// Marks, the cursor, choices and held keys, with real keys in every kind of field.
import axe from 'axe-core';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { typeWithTabs } from '../browser/open-browser.mjs';
import { EDITORS, openEditor } from './open-editor.mjs';

/** Opens a field whose picker marks gaps, with one snippet. */
async function openWith(t, editor, text, flags = 'marks') {
  const opened = await openEditor(t, editor, flags);
  const snippet = { shortcut: 'x', title: 'Sample', text, isHtml: text.startsWith('<') };
  await opened.page.evaluate((each) => window.app.snippets.set([each]), snippet);
  return opened;
}

const gapsOf = (page) => page.evaluate(() => window.app.gaps());

for (const editor of [...EDITORS, 'textarea', 'input']) {
  describe(editor, () => {
    it('marks each gap, and they are filled with Tab', async (t) => {
      const text =
        '<p>Dear {{ first }}, <b>{{ ask.sum }}</b></p><p><a href="https://example.com/{{ größe }}">Link</a>.</p>';
      const { page, keys, expectSaved } = await openWith(t, editor, text);
      await keys.type('/x\n');
      await expectSaved(/Link/);
      assert.deepEqual(await gapsOf(page), ['First', 'Sum', 'Größe']);
      await page.getByText('missing: First, Sum, Größe').waitFor({ state: 'attached' });
      await typeWithTabs(keys, 'Ada\t\t!');
      assert.deepEqual(await gapsOf(page), ['Sum']);
      await keys.press('Shift+Tab');
      await keys.type('12');
      await expectSaved(/Dear Ada, (<\w+>)?12.*Link.*!/s);
      assert.deepEqual(await gapsOf(page), []);
    });

    it('puts the caret at the cursor', async (t) => {
      const { page, keys, expectSaved } = await openWith(t, editor, 'Hi {{ cursor }}, bye');
      await keys.type('/x\nAda');
      await expectSaved(/Hi Ada, bye/);
      if (editor === 'input') return;

      for (const text of [
        'One\n\n{{ cursor }}\n\nThree',
        '<p>One</p><p>{{ cursor }}</p><p>Three</p>',
      ]) {
        await page.evaluate(
          (text) => window.app.snippets.set([{ title: 'X', text, isHtml: text[0] === '<' }]),
          text,
        );
        await keys.press('ControlOrMeta+a');
        await keys.type('/x\nTwo');
        await expectSaved(/One(?:\s|<[^>]+>)+Two(?:\s|<[^>]+>)+Three/);
      }
    });

    it('keeps a held Enter from the form and from the field', async (t) => {
      const { page, field, keys, expectSaved } = await openWith(t, editor, 'Get {{ ask.sum }}', '');
      const hold = async () => {
        for (let n = 0; n < 5; n++) await keys.down('Enter');
        await keys.up('Enter');
      };
      await keys.type('/x');
      await field.evaluate((element) => {
        window.heard = 0;
        element.addEventListener('keydown', () => window.heard++);
      });
      await hold();
      await page.getByLabel('Sum').pressSequentially('5');
      await hold();
      await expectSaved(/^(<\w+>)?Get 5(<\/\w+>)?$/);
      assert.equal(await field.evaluate(() => window.heard), 0);
    });
  });
}

for (const editor of ['quill', 'bare']) {
  it(`${editor}, which has no role, has its options announced`, async (t) => {
    const { page, keys } = await openWith(t, editor, 'Hi');
    await keys.type('/');
    await page.locator('[aria-live=polite]', { hasText: 'Sample' }).waitFor({ state: 'attached' });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ runOnly: ['cat.aria'] }));
    assert.deepEqual(
      violations.map(({ id }) => id),
      [],
    );
  });
}

it("the list closes when the app sets an editor's content", async (t) => {
  const { page, keys } = await openWith(t, 'ckeditor', 'Hi');
  await keys.type('/');
  await page.getByRole('listbox').waitFor();
  await page.evaluate(() => window.app.editor.write('<p>Another draft</p>'));
  await page.getByRole('listbox').waitFor({ state: 'detached' });
});

it('a choice is made by keyboard, and is not passed over', async (t) => {
  const text =
    "{% if ask.refund %}You get {{ ask.sum | currency:'EUR' }}.{% else %}We cannot refund you.{% endif %}";
  const { page, keys, expectSaved } = await openWith(t, 'tiptap', text, '');
  await keys.type('/x\n\n');
  await page.getByRole('radiogroup', { name: 'Refund' }).waitFor();
  await typeWithTabs(keys, ' \t1.250\n');
  await page.getByText('as in 1250 or 1.25').waitFor();
  await keys.type(',50\n');
  await expectSaved(/You get €1,250.50/);
});
