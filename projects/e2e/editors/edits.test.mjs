// What an insertion or a completion does to the text around it, and to the undo history.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, waitForRender } from '../support/wait.mjs';
import { EDITORS, openEditor, openWithSnippet } from './open-editor.mjs';

const pressTimes = async (keys, key, times) => {
  for (let count = 0; count < times; count++) await keys.press(key);
};

for (const editor of [...EDITORS, 'textarea', 'input']) {
  describe(editor, () => {
    for (const [name, query, inserted] of [
      ['an insertion', '/x', 'Sorry'],
      ['a completion', '{{na', '{{ name }}'],
    ]) {
      it(`has ${name} as an undo step of its own, however fast the typing is`, async (t) => {
        const { keys, expectText } = await openWithSnippet(t, editor, 'Sorry');
        await keys.type(`So ${query}\nab`);
        await expectText(`So ${inserted}ab`);
        await keys.press('ControlOrMeta+z');
        await expectText(`So ${inserted}`);
        await keys.press('ControlOrMeta+z');
        await expectText(`So ${query}`);
      });
    }

    it('replaces the selection after open(), and gives it back if the agent cancels', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, '{{ ask.who }}', '');
      const open = async (name) => {
        await waitForRender(page);
        await page.getByRole('button', { name }).click();
        await page.getByRole('listbox').waitFor();
      };
      await keys.type('Dear NAME!');
      await keys.press('ArrowLeft');
      await pressTimes(keys, 'Shift+ArrowLeft', 4);

      await open('Snippets');
      await keys.type('/x\n');
      await page.getByLabel('Who').press('Escape');
      await expectText('Dear NAME!');
      await open('Snippets');
      await keys.type('sam');
      await keys.press('Escape');
      await expectText('Dear NAME!');
      await open('Snippets');
      await keys.type('sam\nAda\n');
      await expectText('Dear Ada!');

      await pressTimes(keys, 'Shift+ArrowLeft', 3);
      await open('Insert variable');
      await keys.type('na\n');
      await expectText('Dear {{ name }}!');
    });

    it('deletes only the query for a snippet that comes out empty', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(
        t,
        editor,
        '{% if no %}a{% endif %}',
      );
      await keys.type('So (/x\n)');
      await expectText('So ()');
      await page.getByRole('button', { name: 'Snippets' }).click();
      await keys.type('\n!');
      await expectText('So ()!');
    });

    if (editor === 'input') return;
    it('scrolls to the gap that it selects', async (t) => {
      const text = `{{ first }} ${'word '.repeat(3000)}{{ last }}`;
      const { page, field, keys, expectSaved } = await openWithSnippet(t, editor, text);
      // A textarea that grows with its text leaves the scrolling to the page.
      if (editor === 'textarea') await field.evaluate((each) => (each.rows = 300));
      const getScrolling = () =>
        field.evaluate(({ ownerDocument }) =>
          [...ownerDocument.querySelectorAll('*')].reduce((sum, each) => sum + each.scrollTop, 0),
        );
      await keys.type('/x\n');
      await expectSaved(/Last/);
      await waitForRender(page);
      await eventually(async () => assert.ok((await getScrolling()) < 100));
      await keys.press('Tab');
      await eventually(async () => assert.ok((await getScrolling()) > 500));
    });

    if (editor === 'textarea') return;
    for (const [name, start, end] of [
      ['bold text', '<strong>', '</strong>'],
      ['a link', '<a href="https://example.com/">', '</a>'],
    ]) {
      it(`keeps a completed variable in ${name}`, async (t) => {
        const { page, field, keys, saved, expectText } = await openEditor(t, editor);
        await page.evaluate((html) => window.app.editor.write(html), `<p>${start}A, B${end}.</p>`);
        await field
          .getByText('A, B')
          .last()
          .evaluate((element) => {
            const page = element.ownerDocument;
            const text = page.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
            page.getSelection().collapse(text, text.data.indexOf(',') + 1);
          });
        await waitForRender(page);
        await keys.type('{{na\n');
        await expectText('A,{{ name }} B.');
        await page.getByRole('button', { name: 'Insert variable' }).click();
        await keys.press('Enter');
        await expectText('A,{{ name }}{{ name }} B.');
        assert.match(await saved(), /^<p><(a|strong)\b[^<]*>A,[^<]*B<\/\1>\.<\/p>$/);
      });
    }
  });
}
