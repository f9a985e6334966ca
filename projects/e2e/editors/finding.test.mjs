// Finding a snippet, with real keys in every kind of field, and the layout of the list.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { assertPassesAxe } from '../support/accessibility.mjs';
import { JIT_POLICY } from '../support/bundle-page.mjs';
import { launchBrowser, openPage, serve } from '../support/open-browser.mjs';
import { eventually, updateApp, waitForRender } from '../support/wait.mjs';
import { buildPage } from './build-page.mjs';

const FIELDS = ['textarea', 'bare', 'quill', 'tiptap', 'tinymce', 'ckeditor'];
const DESKTOP = { width: 1280, height: 800 };
const PHONE_WITH_KEYBOARD = { width: 390, height: 420 };

const server = await serve(await buildPage('finding-page.mjs'), JIT_POLICY);
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the page with the caret in its field. Any error on the page fails the test. */
async function open(test, name, viewport = DESKTOP) {
  const { page } = await openPage(test, browser, { viewport });
  await page.goto(`${server.url}?field=${name}`);
  await page.waitForFunction(() => window.app);
  const field =
    name === 'tinymce'
      ? page.frameLocator('iframe').locator('body')
      : page.locator('textarea, [contenteditable=true]').first();
  await field.click();

  /** Waits for a value, since editors take a moment. */
  const expectSoon = (read, expected) =>
    eventually(async () => assert.deepEqual(await read(), expected));
  const expectTexts = (selector, expected) =>
    expectSoon(() => page.locator(selector).allTextContents(), expected);
  return {
    page,
    field,
    keys: page.keyboard,
    list: page.locator('ngx-snippet-list'),
    expectTexts,
    expectText: (text) => expectSoon(() => page.evaluate(() => window.app.read()), text),
    /** Waits for the titles in the list, and checks which one Enter would insert. */
    async expectOptions(titles, chosen) {
      await expectTexts('[role=option] .title', titles);
      await expectTexts('[role=option][aria-selected=true] .title', chosen ? [chosen] : []);
    },
    setTrigger: (trigger) => updateApp(page, (trigger) => window.app.trigger.set(trigger), trigger),
  };
}

/** Returns the position of each option, and whether all of it can be seen. */
function measureRows(page) {
  return page.getByRole('listbox').evaluate((box) => {
    const visible = box.getBoundingClientRect();
    return [...box.querySelectorAll('[role=option]')].map((option) => {
      const { top, bottom, height } = option.getBoundingClientRect();
      return { top, height, isVisible: top > visible.top - 1 && bottom < visible.bottom + 1 };
    });
  });
}

function moveFieldDown(page, pixels) {
  return page.evaluate((pixels) => (document.body.style.margin = `${pixels}px 8px 0`), pixels);
}

for (const name of FIELDS) {
  describe(`finding a snippet in ${name}`, () => {
    it('finds words in any order, a keyword and a group, and undo restores the query', async (t) => {
      const { keys, expectOptions, expectText } = await open(t, name);
      await keys.type('/items order');
      await expectOptions(['Order items'], 'Order items');
      await keys.press('Enter');
      await expectText('Your items.');
      await keys.type(' /chargeb');
      await expectOptions(['Refund'], 'Refund');
      await keys.press('Tab');
      await expectText('Your items. We refund you.');
      await keys.type(' /account link');
      await keys.press('Enter');
      await expectText('Your items. We refund you. Your link, Ada.');
      await keys.press('ControlOrMeta+z');
      await expectText('Your items. We refund you. /account link');
    });

    it('lists the groups under headings until something is typed', async (t) => {
      const { keys, expectTexts, expectOptions } = await open(t, name);
      await keys.type('/');
      await expectTexts('.heading', ['Orders', 'Account', 'Billing', 'Notes']);
      await keys.press('ArrowDown');
      await expectTexts('[role=option][aria-selected=true] .title', ['Order items']);
      await keys.type('bill');
      await expectOptions(['Refund', '返金のお知らせ'], 'Refund');
      await expectTexts('.heading', []);
    });

    it('leaves Enter to the field after a typo and in prose', async (t) => {
      const { keys, expectOptions, expectText } = await open(t, name);
      await keys.type('/refnd');
      await expectOptions(['Refund']);
      await keys.type('\n9 EUR /day or more');
      await expectOptions(['Ready in a day or more']);
      await keys.type('\n/refnd');
      await expectOptions(['Refund']);
      await keys.press('ArrowDown');
      await keys.press('Enter');
      await expectText('/refnd\n9 EUR /day or more\nWe refund you.');
    });

    it('opens for another trigger, or only from a button', async (t) => {
      const { page, keys, list, setTrigger, expectTexts, expectText } = await open(t, name);
      await setTrigger('$.');
      await keys.type('/rf');
      assert.equal(await list.count(), 0);
      await keys.type(' $.rf');
      await expectTexts('.tag', ['$.rf']);
      await keys.press('Enter');
      await expectText('/rf We refund you.');

      await setTrigger(null);
      await keys.type(' /');
      assert.equal(await list.count(), 0);
      await page.getByRole('button', { name: 'Snippets' }).press('Enter');
      await keys.type('back money');
      await expectTexts('.tag', ['rf']);
      await keys.press('Enter');
      await expectText('/rf We refund you. /We refund you.');
    });

    it('takes the trigger and the words from an input method', async (t) => {
      const { page, keys, setTrigger, expectOptions, expectText } = await open(t, name);
      const devtools = await page.context().newCDPSession(page);
      const compose = async (text) => {
        const caret = { selectionStart: text.length, selectionEnd: text.length };
        await devtools.send('Input.imeSetComposition', { text, ...caret });
        await devtools.send('Input.insertText', { text });
      };
      await setTrigger('#');
      for (const text of ['＃', '知らせ', '\u3000', '返金']) await compose(text);
      await expectOptions(['返金のお知らせ'], '返金のお知らせ');
      await keys.press('Enter');
      await expectText('返金します。');
    });
  });
}

describe('the list of snippets', () => {
  it('shows ten rows where they fit, and the lines of the active snippet', async (t) => {
    const { page, keys } = await open(t, 'textarea');
    await keys.type('/');
    const rows = await measureRows(page);
    assert.ok(rows.filter(({ isVisible }) => isVisible).length >= 10);
    assert.ok(rows[0].height > 2 * rows.at(-1).height);
    const detail = page.getByRole('option', { selected: true }).locator('.detail');
    assert.match(await detail.innerText(), /^Dear Ada,\n\nwe are .*\n\nKind regards,\nSupport$/);
    assert.ok(await detail.evaluate((each) => each.scrollHeight <= each.clientHeight));
  });

  for (const top of [8, 200, 340]) {
    it(`fills a phone's screen beside a line at ${top} pixels, and stays on its side`, async (t) => {
      const { page, field, keys, list } = await open(t, 'textarea', PHONE_WITH_KEYBOARD);
      await moveFieldDown(page, top);
      await keys.type('/');
      const line = (await field.boundingBox()).y + 8;
      const box = await list.boundingBox();
      assert.ok(box.y >= 0 && box.y + box.height <= 420 && box.x + box.width <= 390);
      assert.ok(box.y > line || box.y + box.height < line);
      assert.ok(box.height > Math.max(line, 420 - line) - 24);
      for (let count = 0; count < 10; count++) {
        assert.ok((await measureRows(page))[count].isVisible);
        assert.deepEqual(await list.boundingBox(), box);
        await keys.press('ArrowDown');
      }
    });
  }

  it('shrinks when the window does, and keeps the active row in view', async (t) => {
    const { page, keys, list } = await open(t, 'textarea');
    await keys.type('/');
    for (let count = 0; count < 8; count++) await keys.press('ArrowDown');
    await page.setViewportSize(PHONE_WITH_KEYBOARD);
    await waitForRender(page);
    const { y, height } = await list.boundingBox();
    assert.ok(y + height <= 420);
    assert.ok((await measureRows(page))[8].isVisible);
  });

  for (const top of [8, 700]) {
    it(`keeps its rows in place under the mouse, beside a line at ${top} pixels`, async (t) => {
      const { page, keys } = await open(t, 'textarea');
      await moveFieldDown(page, top);
      await keys.type('/orders');
      const rows = await measureRows(page);
      for (const option of await page.getByRole('option').all()) await option.hover();
      assert.deepEqual(await measureRows(page), rows);
      await page.getByRole('option', { name: 'Broken' }).click();
      await page.getByRole('alert').waitFor();
      assert.deepEqual(await measureRows(page), rows);
    });
  }

  it('passes axe with headings, in light and dark', async (t) => {
    const { page, keys } = await open(t, 'textarea');
    await keys.type('/');
    assert.equal(await page.getByRole('group', { name: 'Billing' }).getByRole('option').count(), 2);
    for (const scheme of ['light', 'dark']) {
      await page.evaluate(
        (scheme) => (document.documentElement.style.colorScheme = scheme),
        scheme,
      );
      await assertPassesAxe(page, 'ngx-snippet-list');
    }
  });
});

describe('a field in a box that scrolls sideways', () => {
  async function openWide(t) {
    const opened = await open(t, 'textarea');
    const scroller = opened.page.locator('#scroller');
    await scroller.evaluate((box) => (box.style.cssText = 'width: 300px; overflow: auto'));
    await opened.field.evaluate((field) => (field.style.width = '1000px'));
    const scrollTo = async (left) => {
      await scroller.evaluate((box, left) => (box.scrollLeft = left), left);
      await waitForRender(opened.page);
    };
    return { ...opened, scrollTo };
  }

  it('has its list for as long as the caret is in view', async (t) => {
    const { keys, list, scrollTo } = await openWide(t);
    await keys.type('/password reset');
    await scrollTo(40);
    assert.equal(await list.count(), 1);
    await scrollTo(400);
    await list.waitFor({ state: 'detached' });
  });

  it('shows the message of a mistake only while the caret is in view', async (t) => {
    const { page, keys, scrollTo } = await openWide(t);
    const message = page.locator('ngx-snippet-message');
    await keys.insertText('{{ unknownName }} ');
    // Otherwise the placeholder would count as still being typed, and have no message.
    await waitForRender(page);
    for (let count = 0; count < 5; count++) await keys.press('ArrowLeft');
    await message.waitFor();
    await scrollTo(400);
    await message.waitFor({ state: 'hidden' });
    await scrollTo(40);
    await message.waitFor();
  });
});
