// Runs the component of docs/editors.md with the page's code for each editor.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { eventually } from '../support/wait.mjs';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';
import { compileExamples, openExample } from './open-example.mjs';

/** The files that the page tells an app to load for each editor, in the order of the page. */
const ASSETS = {
  quill: { styleSheet: 'quill/dist/quill.core.css' },
  tiptap: {},
  tinymce: { script: 'tinymce/tinymce.min.js' },
  ckeditor: { styleSheet: 'ckeditor5/dist/ckeditor5.css' },
};

const [component, ...starters] = codeBlocks('docs/editors.md', 'ts');
const editors = Object.keys(ASSETS);
assert.equal(starters.length, editors.length);
const files = editors.flatMap((editor, index) => [
  [`${editor}/${editor}.ts`, asApp(component)],
  [`${editor}/start-editor.ts`, starters[index]],
]);
const folder = compileExamples('editors', Object.fromEntries(files));

for (const editor of editors) {
  it(`${editor} gets a formatted snippet as one undo step, and a customer's asterisks stay text`, async (t) => {
    const { page } = await openExample(t, join(folder, editor, `${editor}.js`), ASSETS[editor]);
    const root = editor === 'tinymce' ? page.frameLocator('iframe') : page;
    const field = root.locator('[contenteditable=true]');
    await field.click();
    await page.keyboard.type('So /gre\n');
    assert.equal(await field.locator('b, strong').textContent(), 'Ada');
    const read = async () => (await field.textContent()).replace(/\s/g, ' ');
    assert.equal(await read(), 'So Hi Ada, about My *new* lamp:');
    await page.keyboard.press('ControlOrMeta+z');
    await eventually(async () => assert.equal(await read(), 'So /gre'));
  });
}
