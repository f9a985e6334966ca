// What needs real keys, an input method or real layout, in a textarea and an input.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pressUnnamedKey } from '../support/open-browser.mjs';
import { updateApp, waitForRender } from '../support/wait.mjs';
import { openEditor } from './open-editor.mjs';

const setSnippet = (page, text) =>
  updateApp(page, (text) => window.app.snippets.set([{ shortcut: 'x', title: 'X', text }]), text);

it('a click during a composition loses no later typing', async (t) => {
  const { page, keys, saved } = await openEditor(t, 'textarea');
  await keys.type('Hi {{ ');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', {
    text: 'na',
    selectionStart: 2,
    selectionEnd: 2,
  });
  await page.getByRole('option', { name: 'name' }).click();
  await keys.type(', bye');
  assert.equal(await saved(), 'Hi {{ name }}, bye');
});

for (const editor of ['textarea', 'tiptap']) {
  it(`a phone's Enter chooses, in ${editor}`, async (t) => {
    const { page, keys, expectSaved } = await openEditor(t, editor);
    await keys.type('/hi');
    await pressUnnamedKey(page, ['insertLineBreak']);
    await expectSaved(/^(<p>)?Hi .*Co,(<\/p>)?$/);
  });

  it(`a phone's Enter moves past an end marker, in ${editor}`, async (t) => {
    const { page, keys, expectSaved } = await openEditor(t, editor);
    await keys.insertText('{{ name }}');
    await expectSaved(/name/);
    await keys.press('ArrowLeft');
    await keys.press('ArrowLeft');
    await pressUnnamedKey(page, ['insertLineBreak']);
    await keys.type('!');
    await expectSaved(/^(<p>)?{{ name }}!(<\/p>)?$/);
  });
}

it('an insertion past maxlength is whole, and can be undone', async (t) => {
  const { field, keys, saved } = await openEditor(t, 'textarea');
  await field.evaluate((element) => (element.maxLength = 5));
  await keys.type('/hi\n');
  assert.equal(await saved(), 'Hi <Ada> & Co,');
  await keys.press('ControlOrMeta+z');
  assert.equal(await saved(), '/hi');
  assert.equal(await field.getAttribute('maxlength'), '5');
});

for (const ending of ['', '\n', '\n\n']) {
  it(`a long snippet that ends in ${JSON.stringify(ending)} is one edit, with the caret in sight`, async (t) => {
    const { page, field, keys, saved } = await openEditor(t, 'textarea');
    const text = `\n${'  <b> &amp;  a\tline \n\n'.repeat(200)}end${ending}`;
    await setSnippet(page, text);
    await keys.type('A /x');
    await field.evaluate((element) => {
      window.inputs = 0;
      element.addEventListener('input', () => window.inputs++);
    });
    await keys.press('Enter');
    assert.equal(await field.inputValue(), `A ${text}`);
    assert.equal(await page.evaluate(() => window.inputs), 1);
    const below = await field.evaluate(
      (each) => each.scrollHeight - each.scrollTop - each.clientHeight,
    );
    assert.ok(below < 10, `${below} pixels are below the caret.`);
    await keys.press('ControlOrMeta+z');
    assert.equal(await saved(), 'A /x');
  });
}

for (const [editor, scroller] of [
  ['textarea', '#box'],
  ['shadow', 'app-root'],
]) {
  it(`the list follows its ${editor} field, and closes when that is out of view`, async (t) => {
    const { page, keys } = await openEditor(t, editor);
    const box = page.locator(scroller);
    await box.evaluate((element) =>
      Object.assign(element.style, { height: '200px', overflow: 'auto' }),
    );
    await keys.type('\n\n/');
    const list = page.getByRole('listbox');
    const { y } = await list.boundingBox();
    await box.evaluate((element) => (element.scrollTop = 20));
    await waitForRender(page);
    assert.equal(Math.round(y - (await list.boundingBox()).y), 20);
    await box.evaluate((element) => (element.scrollTop = 400));
    await list.waitFor({ state: 'detached' });
  });
}

it('an input gets one line, with the address of each link', async (t) => {
  const { keys, expectSaved } = await openEditor(t, 'input');
  await keys.type('/refund\n5\n');
  await expectSaved(
    /^Dear <Ada> & Co, - Lamp - Rug You get €5.00 in five days. Details \(https:\/\/example.com\/t\/7\)$/,
  );
});
