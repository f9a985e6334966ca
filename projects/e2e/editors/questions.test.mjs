// The form's fields, with real keys, real layout and an input method.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { assertPassesAxe } from '../support/accessibility.mjs';
import { JIT_POLICY, bundlePage } from '../support/bundle-page.mjs';
import { launchBrowser, openPage, paste, serve, typeWithTabs } from '../support/open-browser.mjs';
import { updateApp } from '../support/wait.mjs';
import { EDITORS, openEditor } from './open-editor.mjs';

const PHONE = { width: 390, height: 420 };
const PARCEL = {
  subject: '#{{ ticket.id }}: {{ ask.carrier }} in {{ ask.days }} days',
  text: `It comes by {{ ask.carrier | oneOf:'Post':'Courier' }} in {{ ask.days | default:3 }} days.
{% if ask.docs contains 'passport' %}Bring your passport. {% endif %}{% if ask.docs contains 'receipt' %}Bring the receipt.{% endif %}
{% for step in ask.steps %}{{ forloop.index }}. {{ step }}
{% endfor %}{{ ask.note }} {{ ask.fee }}`,
  variables: [
    'ask.*',
    { path: 'ask.docs', label: 'Documents', description: 'What the customer has to show' },
    { path: 'ask.fee', label: 'Customs fee', description: 'In euros', type: 'number' },
  ],
};

const server = await serve(
  await bundlePage(join(import.meta.dirname, 'questions-page.mjs')),
  JIT_POLICY,
);
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the form for a snippet on this file's own page. Any error on the page fails the test. */
async function openForm(test, snippet, pageOptions) {
  const { page } = await openPage(test, browser, pageOptions);
  await page.goto(server.url);
  const reply = page.getByLabel('Reply');
  await reply.click();
  await updateApp(page, (each) => window.app.snippet.set({ title: 'Parcel', ...each }), snippet);
  await page.keyboard.type('/\n');
  const form = page.getByRole('dialog');
  await form.waitFor();
  return { page, reply, form, keys: page.keyboard };
}

async function saveScreenshot(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `questions-${name}.png`) });
}

/** Returns the lines that a reader sees in an editor's markup. */
function toLines(page, markup) {
  return page.evaluate((html) => {
    const withBreaks = html.replace(/<br[^>]*>|<\/(?:p|div|li)>|<div>/g, '\n');
    const { textContent } = new DOMParser().parseFromString(withBreaks, 'text/html').body;
    return textContent.split('\n').filter((line) => line.trim());
  }, markup);
}

for (const editor of [...EDITORS, 'textarea']) {
  describe(editor, () => {
    for (const isHtml of [false, true]) {
      it(`inserts each kind of answer as text, in one edit, from ${isHtml ? 'HTML' : 'plain text'}`, async (t) => {
        const { page, keys, saved, expectSaved } = await openEditor(t, editor);
        const line = (text) => (isHtml ? `<p>${text}</p>` : `${text}\n`);
        const text = [
          line('In {{ ask.days | default:3 }} days'),
          line("{% if ask.d contains 'a' %}A{% endif %}{% if ask.d contains 'b' %}B{% endif %}."),
          `{% for step in ask.steps %}${line('Do {{ step }}')}{% endfor %}`,
          line('{{ ask.note }}').trim(),
        ].join('');
        await updateApp(page, (each) => window.app.snippets.set([each]), {
          title: 'X',
          text,
          isHtml,
        });
        await keys.type('/x');
        // An editor merges edits that follow each other quickly into one step of its undo history.
        await page.waitForTimeout(1100);
        await typeWithTabs(keys, '\n\t\t \t<i>one</i>');
        await keys.press('Shift+Enter');
        await typeWithTabs(keys, '{{ name }}\t<img src=x>');
        // The page's Tiptap has its paste rules on, which docs/editors.md tells an app to switch off.
        const markdown = editor === 'tiptap' ? 'two' : '**two** `x`';
        const moreLines = [`${markdown} &amp;`, '- three', '# <b>four</b>'];
        for (const more of moreLines) {
          await keys.press('Shift+Enter');
          await keys.type(more);
        }
        await keys.press('Enter');
        await expectSaved(/four/);
        const content = await saved();
        assert.deepEqual(
          editor === 'textarea' ? content.split(/\n+/) : await toLines(page, content),
          ['In 3 days', 'B.', 'Do <i>one</i>', 'Do {{ name }}', '<img src=x>', ...moreLines],
        );
        await keys.press('ControlOrMeta+z');
        await expectSaved(/^(<p>)?\/x(<\/p>)?$/);
      });
    }
  });
}

it('every field is filled in by keyboard, and the answers reach the subject line', async (t) => {
  const { page, reply, form, keys } = await openForm(t, PARCEL);
  assert.equal(await form.getByLabel('Days').getAttribute('placeholder'), '3');
  // A choice is not passed over.
  await keys.press('Enter');
  await keys.press('ArrowDown');
  await typeWithTabs(keys, '\t\t \t \tSign');
  await keys.press('Shift+Enter');
  await typeWithTabs(keys, 'Unpack\tThanks\t12,50');
  await assertPassesAxe(page);
  await saveScreenshot(page, 'form');
  await keys.press('Enter');
  assert.equal(
    await reply.inputValue(),
    'It comes by Courier in 3 days.\nBring your passport. Bring the receipt.\n1. Sign\n2. Unpack\nThanks 12.5',
  );
  await page.getByRole('heading', { name: '#7: Courier in 3 days' }).waitFor();
  assert.deepEqual(await page.evaluate(() => window.app.answers), {
    'ask.carrier': 'Courier',
    'ask.days': 3,
    'ask.docs': ['passport', 'receipt'],
    'ask.steps': ['Sign', 'Unpack'],
    'ask.note': 'Thanks',
    'ask.fee': 12.5,
  });
});

it('a description gives a field its help text, and a mark its label', async (t) => {
  const { reply, form, keys } = await openForm(t, { ...PARCEL, text: '{{ ask.fee }}' });
  const help = await form.getByLabel('Customs fee').getAttribute('aria-describedby');
  assert.equal(await form.locator(`[id="${help}"]`).textContent(), 'In euros');
  await keys.press('Enter');
  assert.equal(await reply.inputValue(), '⟦Customs fee⟧');
});

for (const [escape, expected, grows] of [
  ['none', 'one\ntwo\nthree', true],
  ['single-line', 'one two three', false],
]) {
  it(`pasted lines give ${JSON.stringify(expected)} under escape: '${escape}'`, async (t) => {
    const { page, reply, form, keys } = await openForm(t, { text: '{{ ask.note }}', escape });
    const field = form.getByLabel('Note');
    const { height } = await field.boundingBox();
    await paste(page, 'one\r\ntwo\nthree');
    assert.equal((await field.boundingBox()).height > height + 20, grows);
    assert.ok(await field.evaluate((each) => each.scrollHeight <= each.clientHeight + 1));
    await keys.press('Enter');
    assert.equal(await reply.inputValue(), expected);
  });
}

it("an input method's Enter does not insert the snippet", async (t) => {
  const { page, reply, keys } = await openForm(t, { text: '{{ ask.note }}' });
  const devtools = await page.context().newCDPSession(page);
  const pressEnter = () =>
    devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
  for (const text of ['に', 'にほ'])
    await devtools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await pressEnter();
  await keys.insertText('日本');
  // Safari sends that Enter after the composition has ended.
  await pressEnter();
  assert.equal(await reply.inputValue(), '/');
  await keys.press('Enter');
  assert.equal(await reply.inputValue(), '日本');
});

it('on a touch screen, Enter adds an item to a list', async (t) => {
  const text = '{% for step in ask.steps %}({{ step }}){% endfor %}';
  const options = { viewport: PHONE, hasTouch: true, isMobile: true };
  const { reply, form, keys } = await openForm(t, { text }, options);
  await keys.type('a\nb');
  await form.getByRole('button', { name: 'Insert' }).tap();
  assert.equal(await reply.inputValue(), '(a)(b)');
});

/** Expects all of an element to be in the window, above `bottom`, and not covered. */
async function expectInView(locator, bottom) {
  const { y, height } = await locator.boundingBox();
  assert.ok(y >= 0 && y + height <= bottom, `It is between ${y} and ${y + height}.`);
  const isOnTop = await locator.evaluate((element) => {
    const { left, bottom, width } = element.getBoundingClientRect();
    return document.elementFromPoint(left + width / 2, bottom - 10) === element;
  });
  assert.ok(isOnTop);
}

it('on a phone, Insert and the field with the focus stay in view', async (t) => {
  const { page, form, keys } = await openForm(t, PARCEL, { viewport: PHONE });
  const insert = form.getByRole('button', { name: 'Insert' });
  await saveScreenshot(page, 'phone');
  await expectInView(insert, PHONE.height);
  await typeWithTabs(keys, ' \t\t\t\t\tLine');
  for (let line = 0; line < 7; line++) await keys.press('Shift+Enter');
  await keys.type('End');
  await saveScreenshot(page, 'phone-typing');
  await expectInView(form.getByLabel('Note'), PHONE.height);
  await expectInView(insert, PHONE.height);
  await assertPassesAxe(page);
});

it('the form stays above a keyboard that covers the window without shrinking it', async (t) => {
  const { page, form } = await openForm(t, PARCEL, { viewport: { ...PHONE, height: 800 } });
  await page.evaluate((height) => {
    Object.defineProperty(window.visualViewport, 'height', { value: height });
    window.visualViewport.dispatchEvent(new Event('resize'));
  }, PHONE.height);
  await expectInView(form.getByRole('button', { name: 'Insert' }), PHONE.height);
});

it('the preview has the same fields', async (t) => {
  const { page, keys } = await openForm(t, PARCEL);
  await keys.press('Escape');
  await updateApp(page, () => window.app.hasPreview.set(true));
  const preview = page.locator('ngx-snippet-preview');
  await preview.getByLabel('Post').check();
  await preview.getByLabel('receipt').check();
  await preview.getByLabel('Steps').pressSequentially('Sign\nUnpack');
  await preview.getByText('by Post in 3 days. Bring the receipt. 1. Sign 2. Unpack').waitFor();
  await assertPassesAxe(page);
  await saveScreenshot(page, 'preview');
});
