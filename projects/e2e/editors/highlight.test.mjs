// Highlighting, with real keys, in every kind of field.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { assertPassesAxe } from '../support/accessibility.mjs';
import { JIT_POLICY } from '../support/bundle-page.mjs';
import { launchBrowser, openPage, serve } from '../support/open-browser.mjs';
import { expectPaint, exposeOverlays } from '../support/read-paint.mjs';
import { eventually, updateApp } from '../support/wait.mjs';
import { buildPage } from './build-page.mjs';

const EDITORS = ['quill', 'tiptap', 'tinymce', 'ckeditor', 'bare'];
const CONTROLS = ['textarea', 'input', 'material'];

const server = await serve(await buildPage('highlight-page.mjs'), JIT_POLICY);
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the page with the caret in its field. Any error on the page fails the test. */
async function open(test, name, { flags = '', beforeLoad } = {}) {
  const { page } = await openPage(test, browser);
  await exposeOverlays(page);
  if (beforeLoad) await page.addInitScript(beforeLoad);
  await page.goto(`${server.url}?field=${name}&${flags}`);
  await page.waitForFunction(() => window.app);
  const field =
    name === 'tinymce'
      ? page.frameLocator('iframe').locator('body')
      : page.locator('#field, #host [contenteditable=true]').first();
  await field.focus();
  return {
    page,
    field,
    keys: page.keyboard,
    message: page.locator('ngx-snippet-message'),
    write: (text) => page.evaluate((text) => window.app.write(text), text),
    async expectSaved(pattern) {
      const read = async () =>
        (await page.evaluate(() => window.app.read())).replace(/&nbsp;|\u00a0/g, ' ');
      await eventually(async () => assert.match(await read(), pattern));
    },
  };
}

/** Opens a field that has a misspelt name, with the caret after that placeholder. */
async function openAtMistake(test, name, text = 'Hi {{ nmae }}') {
  const opened = await open(test, name);
  await opened.write(text);
  await opened.field.focus();
  await opened.keys.press('ControlOrMeta+End');
  await opened.message.waitFor();
  return opened;
}

const hasFocus = (field) => field.evaluate((element) => element.matches(':focus'));

for (const name of [...CONTROLS, ...EDITORS]) {
  describe(name, () => {
    it('paints what the app sets, and leaves the field as it is', async (t) => {
      const { page, field, write } = await open(t, name);
      await page.getByRole('button', { name: 'Save' }).focus();
      await write('{% if vip %}Hi {{ nmae }}{% endif %} {{ a() }}');
      const markup = await field.innerHTML();
      await expectPaint(page, {
        tag: ['{% if vip %}', '{% endif %}'],
        placeholder: ['{{ nmae }}', '{{ a() }}'],
        warning: ['{{ nmae }}'],
        error: ['{{ a() }}'],
      });
      assert.equal(await field.innerHTML(), markup);
      await write('');
      await expectPaint(page, {});
    });

    it('flags a placeholder only once it is no longer being typed', async (t) => {
      const { page, keys, message } = await open(t, name);
      await keys.type('Hi {{ zzz');
      await expectPaint(page, { placeholder: ['{{ zzz'] });
      assert.equal(await message.count(), 0);
      await page.getByRole('button', { name: 'Save' }).focus();
      await expectPaint(page, { placeholder: ['{{ zzz'], warning: ['{{ zzz'] });
    });

    it('announces a mistake, fixes it by keyboard, and undoes the fix', async (t) => {
      const { page, field, keys, message, expectSaved } = await openAtMistake(t, name);
      await page
        .locator('[aria-live]', { hasText: /Warning: There is no variable "nmae".*Press Tab/ })
        .waitFor({ state: 'attached' });
      await keys.press('Tab');
      assert.ok(await hasFocus(message.getByRole('button', { name: 'Change to {{ name }}' })));
      await keys.press('Enter');
      await expectSaved(/^(<p>)?Hi {{ name }}(<\/p>)?$/);
      await expectPaint(page, { placeholder: ['{{ name }}'] });
      assert.ok(await hasFocus(field));
      assert.equal(await message.count(), 0);
      await keys.press('ControlOrMeta+z');
      await expectSaved(/^(<p>)?Hi {{ nmae }}(<\/p>)?$/);
    });

    it("highlights the picker's gap marks", async (t) => {
      const { page, keys } = await open(t, name, { flags: 'marks' });
      await keys.type('/x\n');
      await expectPaint(page, { gap: ['⟦First name⟧'] });
      await keys.type('Ada');
      await expectPaint(page, {});
    });
  });
}

for (const name of EDITORS) {
  describe(`formatted text in ${name}`, () => {
    it('is checked as the author sees it', async (t) => {
      const { page, write } = await open(t, name);
      await write(
        '<p>A &amp; B &lt;{{ <strong>na</strong>me }}</p><p>{% if order.total &lt; 5 %}&lt;script&gt;{{ name }}{% endif %}</p>',
      );
      await page.waitForTimeout(300);
      await expectPaint(page, {
        placeholder: ['{{ name }}', '{{ name }}'],
        tag: ['{% if order.total < 5 %}', '{% endif %}'],
      });
    });

    it('keeps its formatting when a suggestion is clicked', async (t) => {
      const text = '<p>Hi <strong>{{order.totl}}</strong></p>';
      const { field, message, expectSaved } = await openAtMistake(t, name, text);
      await message.getByRole('button').click();
      await expectSaved(/^<p>Hi <(strong|b)>{{order.total}}<\/\1><\/p>$/);
      assert.ok(await hasFocus(field));
    });
  });
}

describe('the message', () => {
  it("gives way to completion's list, and comes back after it", async (t) => {
    const { page, keys, message } = await openAtMistake(t, 'textarea', '{{ nmae }} {{ a() }}');
    await keys.type('{{');
    await page.getByRole('listbox').waitFor();
    await message.waitFor({ state: 'detached' });
    await keys.press('Tab');
    await keys.press('Home');
    await message.getByText('nmae').waitFor();
  });

  for (const name of ['textarea', 'tinymce']) {
    it(`is left with Shift+Tab and closed with Escape in ${name}`, async (t) => {
      const { page, field, keys, message, expectSaved } = await openAtMistake(t, name);
      await keys.press('Tab');
      await keys.press('Shift+Tab');
      assert.ok(await hasFocus(field));
      await keys.press('Escape');
      await keys.press('ArrowLeft');
      await page.waitForTimeout(300);
      assert.equal(await message.count(), 0);
      await keys.press('End');
      await keys.type('!');
      await expectSaved(/Hi {{ nmae }}!/);
    });
  }

  it('lets Tab go on to the next control', async (t) => {
    const { page, keys, message } = await openAtMistake(t, 'input');
    await keys.press('Tab');
    await keys.press('Tab');
    assert.ok(await hasFocus(page.getByRole('button', { name: 'Save' })));
    await message.waitFor({ state: 'detached' });
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`passes axe in a ${colorScheme} page`, async (t) => {
      const { page } = await openAtMistake(t, 'textarea');
      await page.addStyleTag({
        content: `:root { color-scheme: ${colorScheme}; background: Canvas }`,
      });
      await assertPassesAxe(page, 'main');
    });
  }
});

describe('the overlay', () => {
  const LINE = 'Dear {{ name }}, שלום {{ vip }} we\twrite about {{ order.total }} once more. ';

  /**
   * Takes one picture of the field's text and one of the overlay's copy of it, and counts the pixels
   * in which they clearly differ.
   */
  async function countMisalignedPixels(page) {
    const showText = async (inField, inCopy) => {
      await page.locator('#field').evaluate((field, color) => (field.style.color = color), inField);
      await page
        .locator('ngx-snippet-overlay > div')
        .evaluate((copy, color) => (copy.style.color = color), inCopy);
      return (await page.screenshot()).toString('base64');
    };
    const pictures = [
      await showText('black', 'transparent'),
      await showText('transparent', 'black'),
    ];
    return page.evaluate(async (pictures) => {
      const [a, b] = await Promise.all(
        pictures.map(async (picture) => {
          const blob = await (await fetch(`data:image/png;base64,${picture}`)).blob();
          const image = await createImageBitmap(blob);
          const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
          canvas.drawImage(image, 0, 0);
          return canvas.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return a.filter((value, index) => index % 4 === 1 && Math.abs(value - b[index]) > 150).length;
    }, pictures);
  }

  const CHANGES = {
    'at first': () => undefined,
    'after scrolling': (field) => field.scrollTo(90, 37),
    'after resizing': (field) => (field.style.width = '301.6px'),
    'in another font': (field) => (field.style.font = '17px/1.5 serif'),
    'from right to left': (field) => (field.dir = 'rtl'),
    'after scrolling from right to left': (field) => field.scrollTo(-70, 11),
    'with the direction of each line': (field) => (field.dir = 'auto'),
    'after the page around it has scrolled': () =>
      document.querySelector('#scroller')?.scrollTo(0, 40),
  };

  for (const name of CONTROLS) {
    it(`stays aligned with the text of the ${name}`, async (t) => {
      const { page, field, write } = await open(t, name);
      await write(
        name === 'input' ? LINE.repeat(3) : `${LINE.repeat(3)}\n\nשלום ${LINE}\n`.repeat(3),
      );
      await field.blur();
      await page.addStyleTag({ content: '#field { border: 2px solid gray; padding: 5px }' });
      for (const [when, change] of Object.entries(CHANGES)) {
        await field.evaluate(change);
        await page.waitForTimeout(500);
        const pixels = await countMisalignedPixels(page);
        assert.ok(pixels < 20, `${pixels} pixels differ ${when}.`);
      }
    });
  }

  /** Counts the pixels on the page that are clearly red. */
  async function countRedPixels(page) {
    const picture = (await page.screenshot()).toString('base64');
    return page.evaluate(async (picture) => {
      const blob = await (await fetch(`data:image/png;base64,${picture}`)).blob();
      const image = await createImageBitmap(blob);
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      return data.filter((red, index) => index % 4 === 0 && red - data[index + 1] > 60).length;
    }, picture);
  }

  for (const [severity, text] of Object.entries({ warning: '{{ nmae }}', error: '{{ a() }}' })) {
    it(`has room for the underline of a short input's ${severity}`, async (t) => {
      const { page, field, write } = await open(t, 'input');
      await page.addStyleTag({
        content: `:root { --ngx-snippet-${severity}: red } #field { color: transparent }`,
      });
      await field.blur();
      await write(text);
      await expectPaint(page, { placeholder: [text], [severity]: [text] });
      const visible = await countRedPixels(page);
      await field.evaluate((input) => (input.style.paddingBlock = '10px'));
      await page.waitForTimeout(500);
      const all = await countRedPixels(page);
      assert.ok(visible > 0.8 * all, `${visible} of ${all} pixels are visible.`);
    });
  }

  it('shows markup in the source as text', async (t) => {
    const { page, write } = await open(t, 'textarea');
    await write('<img src="data:," onerror="window.hasRun = true"><script>{{ name }}</script>');
    await expectPaint(page, { placeholder: ['{{ name }}'], error: ['{{ name }}'] });
    assert.equal(await page.locator('main img').count(), 0);
  });
});

it('a caret between two paragraphs does not shift the highlights', async (t) => {
  const { page, field, write } = await open(t, 'bare');
  await write('<p>Hi</p><p>Dear {{ name }}, hello</p>');
  await field.evaluate((element) => getSelection().collapse(element, 1));
  await page.waitForTimeout(300);
  await expectPaint(page, { placeholder: ['{{ name }}'] });
});

it('new options are applied to the text that is there', async (t) => {
  const { page, write } = await open(t, 'textarea');
  await write('{{ city }}');
  await expectPaint(page, { placeholder: ['{{ city }}'], warning: ['{{ city }}'] });
  await updateApp(page, () => window.app.options.set({ variables: [{ path: 'city' }] }));
  await expectPaint(page, { placeholder: ['{{ city }}'] });
});

it('two fields keep their own highlights', async (t) => {
  const { page, keys, write } = await open(t, 'tiptap');
  await write('{{ name }}');
  await expectPaint(page, { placeholder: ['{{ name }}'] });
  await page.locator('#other').click();
  await keys.type('{{ other }}');
  await expectPaint(page, { placeholder: ['{{ name }}', '{{ other }}'] });
  await updateApp(page, () => window.app.isShown.set(false));
  await expectPaint(page, { placeholder: ['{{ name }}'] });
});

it("an editor's frame gets the styles and the page's theme", async (t) => {
  const { page, field, write } = await open(t, 'tinymce');
  await page.addStyleTag({ content: ':root { --ngx-snippet-error: rgb(1, 2, 3) }' });
  await write('{{ a() }}');
  await expectPaint(page, { placeholder: ['{{ a() }}'], error: ['{{ a() }}'] });
  const underline = await field.evaluate((body) => {
    const style = getComputedStyle(body.firstElementChild, '::highlight(ngx-snippet-error)');
    return [style.textDecorationStyle, style.textDecorationColor];
  });
  assert.deepEqual(underline, ['wavy', 'rgb(1, 2, 3)']);
});

it('an editor still shows messages in a browser without the Highlight API', async (t) => {
  const { page, keys, message } = await open(t, 'bare', {
    beforeLoad: () => delete CSS.highlights,
  });
  await keys.type('{{ a() }}');
  await message.getByText('Error').waitFor();
  await expectPaint(page, {});
});

it("underlines a textarea in the dark theme's colour on a dark page", async (t) => {
  const { page, write } = await open(t, 'textarea');
  await page.addStyleTag({
    content: ':root { color-scheme: dark; --ngx-snippet-warning: light-dark(#000, #fff) }',
  });
  await write('{{ nmae }}');
  const underlined = page.locator('.ngx-snippet-warning');
  const color = await underlined.evaluate((span) => getComputedStyle(span).textDecorationColor);
  assert.equal(color, 'rgb(255, 255, 255)');
});
