// Tab, Enter, Space, a paste and a double click neither send a reply nor lose a part of it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { paste, typeWithTabs } from '../support/open-browser.mjs';
import { eventually, updateApp } from '../support/wait.mjs';
import { EDITORS, openEditor, openWithSnippet } from './open-editor.mjs';

const getButton = (page) => page.getByRole('button', { name: 'Snippets' });
const expectButtonFocused = (page) => page.locator('app-root > button:focus').waitFor();

async function clear(keys) {
  await keys.press('ControlOrMeta+a');
  await keys.press('Backspace');
}

for (const editor of [...EDITORS, 'textarea', 'input']) {
  describe(editor, () => {
    it('stops Tab at the end of the snippet or at its cursor, and then leaves', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, 'Hi ⟦Name⟧,');
      await keys.type('()');
      await keys.press('ArrowLeft');
      await typeWithTabs(keys, '/x\nAda\t so');
      await expectText('(Hi Ada, so)');

      await clear(keys);
      const snippet = { title: 'X', text: '⟦A⟧: {{ cursor }}. ⟦B⟧' };
      await updateApp(page, (each) => window.app.snippets.set([each]), snippet);
      await typeWithTabs(keys, '/x\nAda\tSam\tso');
      await expectText('Ada: so. Sam');

      // A draft that was saved with its marks has no insertion.
      await clear(keys);
      await keys.type('⟦A⟧!');
      await keys.press('Shift+Tab');
      await typeWithTabs(keys, 'Ada\t so\t');
      await expectText('Ada! so');
      await expectButtonFocused(page);
    });

    it('stops Tab at the end of the outer snippet if another one fills its mark', async (t) => {
      const { page, keys, expectText } = await openEditor(t, editor, 'marks');
      await updateApp(page, (snippets) => window.app.snippets.set(snippets), [
        { shortcut: 'x', title: 'Outer', text: 'Hi ⟦A⟧, order ⟦B⟧ is late.' },
        { shortcut: 'y', title: 'Inner', text: '(⟦C⟧)' },
      ]);
      await typeWithTabs(keys, '/x\n/y\nAda\t12\t So');
      await expectText('Hi (Ada), order 12 is late. So');
    });

    it('keeps a selected mark on Space and on Enter', async (t) => {
      const { keys, expectText, expectSaved } = await openWithSnippet(t, editor, 'Hi ⟦Name⟧,');
      await keys.type('/x\n ');
      await expectText('Hi ⟦Name⟧,');
      await keys.insertText(' ');
      await expectText('Hi ⟦Name⟧,');
      if (editor === 'input') return;
      await keys.type('\nSo');
      await expectSaved(/Hi ⟦Name⟧,(\n|<[^>]+>)+So/);
      await keys.press('Shift+Tab');
      await keys.press('Shift+Enter');
      await keys.type('Oh');
      await expectSaved(/Hi ⟦Name⟧,(\n|<[^>]+>)+Oh(\n|<[^>]+>)+So/);
      await keys.press('Shift+Tab');
      await keys.press('Control+Enter');
      await keys.press('End');
      await keys.type('!');
      await expectSaved(/Hi ⟦Name⟧,.*!/s);
    });

    it('replaces a mark with a pasted address, as one undo step', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, 'See ⟦Link⟧.');
      await keys.type('/x\n');
      await expectText('See ⟦Link⟧.');
      await paste(page, 'https://example.com/t/7');
      await expectText('See https://example.com/t/7.');
      await keys.press('ControlOrMeta+z');
      await expectText('See ⟦Link⟧.');
    });

    it('keeps a selected mark if only white space is pasted', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, 'See ⟦Link⟧.');
      await keys.type('/x\n');
      await expectText('See ⟦Link⟧.');
      await paste(page, ' \n');
      await keys.press('Tab');
      await keys.type('!');
      await expectText('See ⟦Link⟧.!');
    });

    it('removes the search word of open() however the list is left', async (t) => {
      const { page, field, keys, expectText } = await openEditor(t, editor);
      await keys.type('So');
      for (const leave of [
        () => keys.press('Enter'),
        () => keys.press('Tab'),
        () => keys.press('Shift+Enter'),
        () => field.click({ position: { x: 2, y: 8 } }).then(() => keys.press('End')),
        () => page.mouse.click(5, 5),
        () => getButton(page).focus(),
      ]) {
        await getButton(page).click();
        await keys.type('refnd');
        await page.getByRole('option', { name: 'Refund issued' }).waitFor();
        await leave();
        await expectText('So');
      }
      await expectButtonFocused(page);
    });

    it('removes the search word of open() when the caret leaves it, and keeps the caret', async (t) => {
      const { page, keys, expectText } = await openEditor(t, editor);
      await keys.type('ab');
      await keys.press('ArrowLeft');
      for (const [key, expected] of [
        ['ArrowRight', 'ab!'],
        ['Home', '!ab!'],
        ['ControlOrMeta+a', '!'],
      ]) {
        await getButton(page).click();
        // This takes longer than the 200 ms after the focus in which Tiptap would undo Home.
        await keys.type('refnd', { delay: 50 });
        await page.getByRole('option', { name: 'Refund issued' }).waitFor();
        await keys.press(key, { delay: 30 });
        await keys.type('!');
        await expectText(expected);
      }
    });

    it('searches for a word that is pasted after open(), but keeps a pasted sentence', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, 'Hi');
      await getButton(page).click();
      await keys.type('sam');
      await paste(page, 'ple');
      await expectText('sample');
      // TinyMCE moves the caret to a hidden element for a paste, which closes the list.
      if (editor === 'tinymce') return;
      await keys.press('Enter');
      await expectText('Hi');
      await getButton(page).click();
      await paste(page, ', it is late.');
      await expectText('Hi, it is late.');
      await page.getByRole('listbox').waitFor({ state: 'detached' });
      await page.mouse.click(5, 5);
      await expectText('Hi, it is late.');
    });

    it('lets the search word of open() be corrected in its middle', async (t) => {
      const { page, keys, expectText } = await openWithSnippet(t, editor, 'Hi');
      await keys.type('So ');
      for (const [key, expected] of [
        ['Escape', 'So '],
        ['Enter', 'So Hi'],
      ]) {
        await getButton(page).click();
        await keys.type('smple');
        for (let count = 0; count < 4; count++) await keys.press('ArrowLeft');
        await keys.type('a');
        await page.getByRole('option', { name: 'Sample', selected: true }).waitFor();
        await keys.press(key);
        await expectText(expected);
      }
    });
  });
}

for (const editor of ['textarea', 'tiptap', 'tinymce']) {
  it(`a double click on an option selects nothing behind it, in ${editor}`, async (t) => {
    const { page, field, keys, expectSaved } = await openWithSnippet(t, editor, 'Hi');
    await keys.insertText(` ${'word '.repeat(300)}end`);
    await keys.press('ControlOrMeta+Home');
    await keys.type('/x');
    await page.getByRole('option').dblclick({ position: { x: 30, y: 10 }, delay: 60 });
    await keys.type('!');
    await expectSaved(/^(<p>)?Hi! (word ){300}end/);
    await field.dblclick();
    await keys.type('?');
    await expectSaved(/^(?!.*(word ){300})/);
  });
}

it('a double click on an option does not press the button behind it', async (t) => {
  const { page, keys, expectText } = await openWithSnippet(t, 'input', 'Hi');
  await page.evaluate(() => {
    const send = document.body.appendChild(document.createElement('button'));
    send.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
    send.onclick = () => (window.isSent = true);
  });
  await keys.type('/x');
  await page.getByRole('option').dblclick();
  await expectText('Hi');
  assert.equal(await page.evaluate(() => window.isSent), undefined);
  await page.mouse.click(5, 5);
  assert.ok(await page.evaluate(() => window.isSent));
});

for (const editor of ['textarea', 'tiptap']) {
  it(`a double click on the button for open() only opens the list, in ${editor}`, async (t) => {
    const { page, keys, expectText } = await openWithSnippet(t, editor, 'Hi');
    const doubleClickAt = async ({ x, y }) => {
      const place = `position: fixed; left: ${x}px; top: ${y}px`;
      await getButton(page).evaluate((button, css) => (button.style.cssText = css), place);
      await page.mouse.dblclick(x + 10, y + 10, { delay: 100 });
    };
    await getButton(page).click();
    const row = await page.getByRole('option').boundingBox();
    await keys.press('Escape');
    for (const position of [
      { x: row.x + 100, y: row.y },
      { x: 0, y: 0 },
    ]) {
      await clear(keys);
      await keys.type('⟦A⟧!');
      await keys.press('Shift+Tab');
      await doubleClickAt(position);
      await expectText('⟦A⟧!');
      await keys.type('x\n');
      await expectText('Hi!');
    }
  });
}

it('a list shows how to choose while no option is active', async (t) => {
  const { page, keys } = await openEditor(t, 'textarea');
  const hint = page.locator('ngx-snippet-list').getByText('1 match. Choose with the arrow keys.');
  await keys.type('/refnd');
  await hint.waitFor();
  await keys.press('ArrowDown');
  await hint.waitFor({ state: 'detached' });
});

it('only a second Tab leaves a list that is loading', async (t) => {
  const { page, field, keys } = await openEditor(t, 'textarea');
  await updateApp(page, () => window.app.status.set('loading'));
  await typeWithTabs(keys, '/pay\t ');
  await eventually(async () => assert.equal(await field.inputValue(), '/pay '));
  await typeWithTabs(keys, '/pay\t\t');
  await expectButtonFocused(page);
});
