// The same picker and completion, with real keys, in four editors and a bare contenteditable.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EDITORS, openEditor } from './open-editor.mjs';

const only = (text) => new RegExp(`^(<p>)?${text}(</p>)?$`);

for (const editor of EDITORS) {
  describe(editor, () => {
    it('inserts at the caret, takes its keys from the editor, and is undone in one step', async (t) => {
      const { page, field, keys, expectSaved } = await openEditor(t, editor);
      await keys.type('So  end');
      for (let n = 0; n < 4; n++) await keys.press('ArrowLeft');
      await keys.type('/');
      await page.getByRole('listbox').waitFor();
      await field.evaluate((element) => {
        window.heard = [];
        for (const type of ['keydown', 'keyup'])
          element.addEventListener(type, ({ key }) => window.heard.push(key));
      });
      await keys.press('ArrowDown');
      await keys.press('ArrowUp');
      await keys.press('Enter');
      await expectSaved(only('So Hi &lt;Ada&gt; &amp; Co, end'));
      assert.deepEqual(await field.evaluate(() => window.heard), []);
      await keys.press('ControlOrMeta+z');
      await expectSaved(only('So / end'));
    });

    it('loses no key of a fast typist', async (t) => {
      const { keys, expectSaved } = await openEditor(t, editor);
      await keys.type('/two\n and /url\n');
      await expectSaved(/One.*Two and .*https:\/\/example.com\/t\/7/s);
      await expectSaved(/^(?!.*\/(two|url))/s);
    });

    it('stands at the caret', async (t) => {
      const { page, field, keys } = await openEditor(t, editor);
      await keys.type('First\nA line that is fairly long /');
      const list = await page.getByRole('listbox').boundingBox();
      const frame =
        editor === 'tinymce' ? await page.locator('iframe').boundingBox() : { x: 0, y: 0 };
      const caret = await field.evaluate((element) =>
        element.ownerDocument.getSelection().getRangeAt(0).getBoundingClientRect().toJSON(),
      );
      assert.ok(Math.abs(list.x - frame.x - caret.x) < 15, `${list.x} is not at ${caret.x}`);
      assert.ok(
        Math.abs(list.y - frame.y - caret.bottom) < 15,
        `${list.y} is not at ${caret.bottom}`,
      );
    });

    it('asks for an amount, and inserts a formatted list', async (t) => {
      const { page, keys, saved, expectSaved } = await openEditor(t, editor);
      await keys.type('/refund\n');
      await page.getByRole('dialog').getByLabel('Refund amount').waitFor();
      await keys.press('Escape');
      await keys.press('Backspace');
      await expectSaved(only('/refun'));
      await keys.type('d\n12.5');
      await page.getByRole('dialog').getByText('€12.50').waitFor();
      await keys.press('Enter');
      await expectSaved(
        /Dear <(b|strong)>&lt;Ada&gt; &amp; Co<\/.*<ul>.*Lamp.*<li.*Rug.*(€|&euro;)12.50.*href="https:\/\/example.com\/t\/7"/s,
      );
      assert.doesNotMatch(await saved(), /\/refun|onerror/);
      assert.equal(await page.evaluate(() => window.isOwned), undefined);
    });

    it('reports a field that is left empty, at its place', async (t) => {
      const { page, field, keys } = await openEditor(t, editor);
      await keys.type('So\n/refund\n\n');
      await page.waitForFunction(() => window.app.inserted.length);
      const [{ paths, offset }] = await page.evaluate(() => window.app.inserted[0].missing);
      assert.deepEqual(paths, ['ask.refundAmount']);
      assert.match((await field.textContent()).slice(0, offset), /You get\s?$/);
    });

    it('opens from a button, and takes a click', async (t) => {
      const { page, keys, expectSaved } = await openEditor(t, editor);
      await keys.type('AZ');
      await keys.press('ArrowLeft');
      await page.getByRole('button', { name: 'Snippets' }).click();
      await page.getByRole('listbox').waitFor();
      await keys.type('gre');
      await page.getByRole('option', { name: 'Greeting' }).click();
      await expectSaved(only('AHi &lt;Ada&gt; &amp; Co,Z'));
    });

    it("completes a tag, a list and the loop's variable", async (t) => {
      const { keys, expectSaved } = await openEditor(t, editor);
      await keys.type('{%fo\nord\n');
      await keys.type('%}{{item\n');
      await expectSaved(
        only('\\{% for item in order.items %}\\{\\{ (<a.*>)?item.name(</a>)? }}\\{% endfor %}'),
      );
    });
  });
}
