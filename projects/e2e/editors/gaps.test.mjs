// Marks, the cursor, choices and held keys, with real keys in every kind of field.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertPassesAxe } from '../support/accessibility.mjs';
import { pressUnnamedKey, typeWithTabs } from '../support/open-browser.mjs';
import { eventually, updateApp, waitForRender } from '../support/wait.mjs';
import { EDITORS, openEditor, openWithSnippet } from './open-editor.mjs';

const gapsOf = (page) => page.evaluate(() => window.app.gaps());

for (const editor of [...EDITORS, 'textarea', 'input']) {
  describe(editor, () => {
    it('marks each gap, and they are filled with Tab', async (t) => {
      const text =
        '<p>Dear {{ first }}, <b>{{ ask.sum }}</b></p><p><a href="https://example.com/{{ größe }}">Link</a>.</p>';
      const { page, keys, expectSaved } = await openWithSnippet(t, editor, text);
      await keys.type('/x\n');
      await expectSaved(/Link/);
      assert.deepEqual(await gapsOf(page), ['First', 'Sum', 'Broken link: Größe is missing']);
      await page.getByText('missing: First, Sum, Größe').waitFor({ state: 'attached' });
      await typeWithTabs(keys, 'Ada\t\t!');
      assert.deepEqual(await gapsOf(page), ['Sum']);
      await keys.press('Shift+Tab');
      await keys.type('12');
      await expectSaved(/Dear Ada, (<\w+>)?12.*Link.*!/s);
      assert.deepEqual(await gapsOf(page), []);
    });

    it('puts the caret at the cursor', async (t) => {
      const { page, keys, expectSaved } = await openWithSnippet(t, editor, 'Hi {{ cursor }}, bye');
      await keys.type('/x\nAda');
      await expectSaved(/Hi Ada, bye/);
      if (editor === 'input') return;

      for (const text of [
        'One\n\n{{ cursor }}\n\nThree',
        '<p>One</p><p>{{ cursor }}</p><p>Three</p>',
      ]) {
        await updateApp(
          page,
          (text) => window.app.snippets.set([{ title: 'X', text, isHtml: text[0] === '<' }]),
          text,
        );
        await keys.press('ControlOrMeta+a');
        await keys.type('/x\nTwo');
        await expectSaved(/One(?:\s|<[^>]+>)+Two(?:\s|<[^>]+>)+Three/);
      }
    });

    it('keeps a held Enter from the form and from the field', async (t) => {
      const { page, field, keys, expectSaved } = await openWithSnippet(
        t,
        editor,
        'Get {{ ask.sum }}',
        '',
      );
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

/** Opens a field, with functions that write a draft in it and check an edit of that draft. */
async function openDraft(t, editor, flags = 'marks') {
  const opened = await openEditor(t, editor, flags);
  const { page, field, keys, saved } = opened;
  const press = async (key, times) => {
    for (let n = 0; n < times; n++) await keys.press(key);
  };
  const session = await page.context().newCDPSession(page);
  const readText = async () => (await saved()).replace(/<[^>]+>/g, '');
  const expectText = (expected, message) =>
    eventually(async () => assert.equal(await readText(), expected, message));
  /** Replaces the draft. Its `^` is the caret, or two of them enclose the selection. */
  const write = async (draft) => {
    const [before, selected, after] = draft.split('^');
    const text = draft.replaceAll('^', '');
    await field.press('ControlOrMeta+a');
    await keys.press('Backspace');
    await keys.insertText(text);
    await expectText(text);
    await page.evaluate(() => window.app.editor?.endUndoStep?.());
    await press('ArrowLeft', text.length - before.length);
    await press('Shift+ArrowRight', after === undefined ? 0 : selected.length);
    // These keys are faster than a person's, and may outrun the event that tells the editor.
    await field.evaluate((each) => each.ownerDocument.dispatchEvent(new Event('selectionchange')));
    return text;
  };
  /** Makes an edit in a draft, checks the result, and checks that one undo takes it back. */
  const expectEdit = async (draft, edit, expected) => {
    const text = await write(draft);
    await (typeof edit === 'string' ? keys.press(edit) : edit());
    await expectText(expected, `${edit} in ${draft} gave ${await readText()}`);
    await keys.press('ControlOrMeta+z');
    await expectText(text, `Undoing ${edit} in ${draft} gave ${await readText()}`);
  };
  return { ...opened, session, write, expectText, expectEdit };
}

for (const editor of [...EDITORS, 'textarea', 'input']) {
  describe(`a mark in ${editor}`, () => {
    it('is deleted as one character', async (t) => {
      const { expectEdit } = await openDraft(t, editor);
      await expectEdit('a(⟦My sum⟧^)', 'Backspace', 'a()');
      await expectEdit('a(^⟦My sum⟧)', 'Delete', 'a()');
      await expectEdit('a(⟦My^ sum⟧)', 'Backspace', 'a()');
      await expectEdit('⟦A⟧^⟦B⟧', 'Backspace', '⟦B⟧');
      await expectEdit('ab^⟦B⟧', 'Backspace', 'a⟦B⟧');
      await expectEdit('⟦My^ sum⟧x⟦B^b⟧.', 'Delete', '.');
    });

    it('is deleted as one word', async (t) => {
      const { expectEdit } = await openDraft(t, editor);
      await expectEdit('a⟦My sum⟧, ^b', 'Control+Backspace', 'ab');
      await expectEdit('a^ ⟦My sum⟧b', 'Control+Delete', 'ab');
      await expectEdit('⟦My sum⟧ab^', 'Control+Backspace', '⟦My sum⟧');
      await expectEdit('⟦My sum⟧/a/b^', 'Control+Backspace', '⟦My sum⟧/a/');
      await expectEdit('^ab⟦My sum⟧', 'Control+Delete', '⟦My sum⟧');
    });

    it('is deleted together with the rest of its line', async (t) => {
      const { page, expectEdit } = await openDraft(t, editor);
      await expectEdit(
        'Pay ⟦My sum⟧^.',
        () => pressUnnamedKey(page, ['deleteToBeginningOfLine']),
        '.',
      );
    });

    it('stays a mark if an input method converts a word in it again, to the same word', async (t) => {
      const { page, session, keys, write, expectText } = await openDraft(t, editor);
      for (const [text, expected] of [
        ['sum', 'a ⟦My sum⟧ b'],
        ['和', 'a 和 b'],
      ]) {
        await write('a ⟦My ^sum^⟧ b');
        await session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
        await keys.insertText(text);
        await waitForRender(page);
        await expectText(expected);
      }
    });

    it('is replaced by what is typed inside it, but not beside it', async (t) => {
      const { keys, write, expectText, expectEdit } = await openDraft(t, editor);
      await expectEdit('a ⟦My^ sum⟧ b', '5', 'a 5 b');
      await expectEdit('a^b ⟦My^ sum⟧ b', '5', 'a5 b');
      await expectEdit('⟦A⟧^⟦B⟧', '5', '⟦A⟧5⟦B⟧');
      await write('a ⟦My^ sum⟧ b');
      await keys.type('12 EUR');
      await expectText('a 12 EUR b');
    });

    it('is cut whole, and replaced by a paste', async (t) => {
      const { page, keys, write, expectText, expectEdit } = await openDraft(t, editor);
      const cut = async () => {
        await keys.press('ControlOrMeta+x');
        await expectText('ac');
        // TinyMCE does not record a cut as an undo step at once, with or without the picker's marks.
        if (editor === 'tinymce') await page.evaluate(() => window.app.editor.endUndoStep());
      };
      await expectEdit('a^b⟦My^ sum⟧c', cut, 'ac');
      await expectEdit('x⟦B^b⟧y', 'ControlOrMeta+v', 'xb⟦My sum⟧y');
      await write('⟦A^a⟧');
      await keys.press('ControlOrMeta+x');
      await expectText('⟦Aa⟧');
    });

    it("stays whole with a phone's keyboard, which names no keys", async (t) => {
      const { page, keys, expectEdit } = await openDraft(t, editor);
      const run = (command) => () => pressUnnamedKey(page, [command]);
      const type = async () => {
        await pressUnnamedKey(page);
        await keys.insertText('12');
      };
      await expectEdit('a(⟦My sum⟧^)', run('deleteBackward'), 'a()');
      await expectEdit('a(^⟦My sum⟧)', run('deleteForward'), 'a()');
      await expectEdit('a⟦My sum⟧ ^b', run('deleteWordBackward'), 'ab');
      await expectEdit('a ⟦My^ sum⟧ b', type, 'a 12 b');
      await expectEdit('a^b ⟦My^ sum⟧ b', type, 'a12 b');
    });

    it('is replaced by what an input method composes inside it', async (t) => {
      const { page, session, keys, expectEdit } = await openDraft(t, editor);
      const compose = async () => {
        for (const text of ['に', 'にほ', 'にほん']) {
          const caret = { selectionStart: text.length, selectionEnd: text.length };
          await pressUnnamedKey(page);
          await session.send('Input.imeSetComposition', { text, ...caret });
        }
        await keys.insertText('日本');
      };
      await expectEdit('a ⟦My^ sum⟧ b', compose, 'a 日本 b');
      await expectEdit('a^b ⟦My^ sum⟧ b', compose, 'a日本 b');
      await expectEdit('⟦A⟧^ b', compose, '⟦A⟧日本 b');
    });

    it('that has lost a bracket is a gap, and goes without the text beside it', async (t) => {
      const { page, keys, write, expectText } = await openDraft(t, editor);
      await write('^a⟦Phone, mine');
      assert.deepEqual(await gapsOf(page), ['Phone']);
      await keys.press('Tab');
      await keys.press('Backspace');
      await expectText('aPhone, mine');
      assert.deepEqual(await gapsOf(page), []);
    });

    it('that the author typed is selected, and reached by Tab', async (t) => {
      const text = '<p>Order <b>⟦Order number⟧</b> of {{ day }}, &#10214;Shop&#10215;.</p>';
      const { keys, expectSaved } = await openWithSnippet(t, editor, text);
      await keys.type('/x\n');
      await expectSaved(/Shop/);
      await typeWithTabs(keys, '7\tMay\tOslo');
      await expectSaved(/Order (<\w+>)?7(<\/\w+>)? of May, Oslo\./);
    });

    it('is ordinary text without markMissing', async (t) => {
      const { expectEdit } = await openDraft(t, editor, '');
      await expectEdit('a⟦Sum⟧^', 'Backspace', 'a⟦Sum');
      await expectEdit('a⟦S^um⟧', '5', 'a⟦S5um⟧');
    });
  });
}

for (const editor of ['bare', 'tinymce']) {
  it(`${editor} deletes an image beside a mark, and then the partly bold mark`, async (t) => {
    const { page, keys, expectSaved } = await openEditor(t, editor, 'marks');
    const image = '<img src="data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=">';
    const markup = `<p>a⟦My <b>sum</b>⟧${image}b</p>`;
    await page.evaluate((each) => window.app.editor.write(each), markup);
    for (const key of ['End', 'ArrowLeft', 'Backspace']) await keys.press(key);
    await expectSaved(/^<p>a⟦My <\w+>sum<\/\w+>⟧b<\/p>$/);
    await keys.press('Backspace');
    await expectSaved(/^<p>ab<\/p>$/);
  });
}

for (const editor of ['quill', 'bare']) {
  it(`${editor}, which has no role, has its options announced`, async (t) => {
    const { page, keys } = await openWithSnippet(t, editor, 'Hi');
    await keys.type('/');
    await page.locator('[aria-live=polite]', { hasText: 'Sample' }).waitFor({ state: 'attached' });
    await assertPassesAxe(page, { runOnly: ['cat.aria'] });
  });
}

it("the list closes when the app sets an editor's content", async (t) => {
  const { page, keys } = await openWithSnippet(t, 'ckeditor', 'Hi');
  await keys.type('/');
  await page.getByRole('listbox').waitFor();
  await page.evaluate(() => window.app.editor.write('<p>Another draft</p>'));
  await page.getByRole('listbox').waitFor({ state: 'detached' });
});

it('a choice is made by keyboard, and is not passed over', async (t) => {
  const text =
    "{% if ask.refund %}You get {{ ask.sum | currency:'EUR' }}.{% else %}We cannot refund you.{% endif %}";
  const { page, keys, expectSaved } = await openWithSnippet(t, 'tiptap', text, '');
  await keys.type('/x\n\n');
  await page.getByRole('radiogroup', { name: 'Refund' }).waitFor();
  await typeWithTabs(keys, ' \t1.250\n');
  await page.getByText('as in 1250 or 1.25').waitFor();
  await keys.type(',50\n');
  await expectSaved(/You get €1,250.50/);
});

const STEPS = '<p>Try:</p><ol>{% for step in ask.steps %}<li>{{ step }}</li>{% endfor %}</ol>';

for (const editor of ['textarea', 'tiptap']) {
  describe(`the gaps in ${editor}`, () => {
    it('include a list that the agent has left empty', async (t) => {
      const { page, keys, expectSaved } = await openWithSnippet(t, editor, STEPS, 'marks&asks');
      await keys.type('/x\n');
      await page.getByLabel('Steps').press('Enter');
      await expectSaved(/(1\. |<li><p>)⟦Steps⟧/);
      await keys.type('Restart');
      await expectSaved(/(1\. |<li><p>)Restart/);
    });

    it('do not include an absent list of the context, which leaves no bullet', async (t) => {
      const text = STEPS.replace('ask.', '');
      const { keys, expectSaved } = await openWithSnippet(t, editor, text);
      await keys.type('/x\n');
      await expectSaved(/^(<p>)?Try:(<\/p>)?$/);
    });

    it('stand for the whole of an amount that lacks its currency', async (t) => {
      const text = 'Pay {{ total | currency:code }}.';
      const { page, keys, expectText } = await openWithSnippet(t, editor, text);
      await updateApp(page, () => window.app.context.set({ total: 20 }));
      await keys.type('/x\n');
      await expectText('Pay ⟦Total, Code⟧.');
    });

    it('are never in a link if there is a form, which requires the value', async (t) => {
      const text = '<p><a href="https://example.com/{{ id }}">Track it</a> {{ note }}</p>';
      const { page, keys, expectSaved } = await openWithSnippet(t, editor, text, 'marks&asks');
      await keys.type('/x\n\n');
      await page.locator('dialog :invalid:focus').waitFor();
      await keys.type('7\n');
      await expectSaved(/example.com\/7.*⟦Note⟧/);
    });
  });
}
