// The editor parts in Chromium, with real keys, and with the headers that a strict server sends.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { JIT_POLICY, bundlePage } from '../support/bundle-page.mjs';
import { launchBrowser, openPage, serve } from '../support/open-browser.mjs';
import { expectPaint, exposeOverlays } from '../support/read-paint.mjs';
import { updateApp } from '../support/wait.mjs';

const REQUIRED = `${JIT_POLICY}; require-trusted-types-for 'script'`;
/** The second name is needed only because the test page compiles its template in the browser. */
const ANGULAR_ONLY = `${REQUIRED}; trusted-types angular angular#unsafe-jit`;

let browser;
let folder;
before(async () => {
  browser = await launchBrowser();
  folder = await bundlePage(join(import.meta.dirname, 'strict-hosts-page.mjs'));
});
after(() => browser?.close());

/** Opens the page with the caret in its field. An error that is left in `errors` fails the test. */
async function openHostPage(test, query, policy = JIT_POLICY) {
  const { page, errors } = await openPage(test, browser);
  const server = await serve(folder, policy);
  page.on('close', server.close);
  await exposeOverlays(page);
  await page.goto(`${server.url}?${query}`);
  await page.waitForFunction(() => window.app);
  const field = query.includes('field=frame')
    ? page.frameLocator('iframe').locator('body')
    : page.locator('#field');
  await field.click();
  return { page, field, keys: page.keyboard, errors };
}

const focusedId = (page) => page.evaluate(() => document.activeElement.id);

for (const [name, policy] of Object.entries({
  'are required': REQUIRED,
  'are required, and the policies are listed': `${ANGULAR_ONLY} ngx-snippet-interpolation`,
})) {
  describe(`where Trusted Types ${name}`, () => {
    for (const kind of ['textarea', 'input']) {
      it(`the ${kind} gets the text of an HTML snippet`, async (t) => {
        const { field, keys } = await openHostPage(t, `field=${kind}`, policy);
        await keys.type('/html\n');
        assert.match(await field.inputValue(), /^Hi <Ada> there⟦Note⟧/);
      });
    }

    for (const kind of ['contenteditable', 'frame']) {
      it(`the ${kind} gets sanitised markup`, async (t) => {
        const { page, field, keys } = await openHostPage(t, `field=${kind}`, policy);
        await keys.type('/html\n');
        assert.equal(await field.locator('b').textContent(), '<Ada>');
        assert.doesNotMatch(await field.innerHTML(), /onerror|onclick|iframe|\ufdd0/);
        assert.equal(await page.evaluate(() => window.hasRun), undefined);
      });
    }

    for (const kind of ['textarea', 'input', 'contenteditable', 'frame']) {
      it(`the ${kind} is highlighted, and a suggestion is applied`, async (t) => {
        const { page, keys } = await openHostPage(t, `highlight&field=${kind}`, policy);
        await keys.insertText('<img src="data:," onerror="window.hasRun = true"> {{ nmae }}');
        await expectPaint(page, { placeholder: ['{{ nmae }}'], warning: ['{{ nmae }}'] });
        await page.locator('ngx-snippet-message button').click();
        await expectPaint(page, { placeholder: ['{{ name }}'] });
        assert.equal(await page.evaluate(() => window.hasRun), undefined);
      });
    }

    it('a long plain snippet is inserted without a violation', async (t) => {
      const { field, keys } = await openHostPage(t, 'field=textarea', policy);
      await keys.type('/lines\n');
      assert.equal(await field.inputValue(), '1\n2\n3\n4\n5\n<Ada>');
    });

    it('the form and the preview show an HTML snippet', async (t) => {
      const { page, keys } = await openHostPage(t, 'ask', policy);
      await keys.type('/html\n');
      assert.match(await page.locator('dialog .preview').textContent(), /Hi <Ada>/);
      assert.equal(
        await page.locator('.rendered').innerHTML(),
        '<b><mark class="value" title="name">&lt;Ada&gt;</mark></b><img src="data:,">',
      );
    });
  });
}

describe("where the library's Trusted Types policy is not allowed", () => {
  it('plain snippets still work', async (t) => {
    const { field, keys, errors } = await openHostPage(t, 'plain', ANGULAR_ONLY);
    await keys.type('/lines\n');
    assert.equal(await field.inputValue(), '1\n2\n3\n4\n5\n<Ada>');
    assert.match(errors.splice(0).join(), /ngx-snippet-interpolation/);
  });

  it('an HTML snippet gives an error that names the policy, and the draft is kept', async (t) => {
    const { field, keys, errors } = await openHostPage(t, '', ANGULAR_ONLY);
    await keys.type('Hello /');
    assert.equal(await field.inputValue(), 'Hello /');
    assert.match(errors.splice(0).join(), /needs the Trusted Types policy "ngx-snippet-interp/);
  });
});

describe('the focus', () => {
  for (const kind of ['textarea', 'input', 'contenteditable', 'frame']) {
    it(`moves on from the ${kind} with Tab when no option is chosen`, async (t) => {
      const { page, keys } = await openHostPage(t, `field=${kind}`);
      await keys.type('/soon');
      await page.getByRole('listbox').waitFor();
      await keys.press('Tab');
      assert.equal(await focusedId(page), 'next');
      assert.equal(await page.getByRole('listbox').count(), 0);
    });
  }

  it('moves back with Shift+Tab', async (t) => {
    const { page, keys } = await openHostPage(t, '');
    await keys.type('/');
    await keys.press('Shift+Tab');
    assert.equal(await focusedId(page), 'previous');
  });

  it('stays in the preview when its last suggestion is applied', async (t) => {
    const { page } = await openHostPage(t, '');
    await updateApp(page, () => window.app.text.set('{{ nmae }}'));
    await page.getByRole('button', { name: 'Change to' }).press('Enter');
    await page.locator('ngx-snippet-preview:focus').waitFor();
    assert.equal(await page.evaluate(() => window.app.text()), '{{ name }}');
  });
});

describe('a list of 46 snippets', () => {
  it('wraps around to the last one, shows it, and wraps back to the first', async (t) => {
    const { page, keys } = await openHostPage(t, '');
    const chosen = page.getByRole('option', { selected: true });
    await keys.type('/');
    await keys.press('ArrowUp');
    assert.match(await chosen.textContent(), /^Reply 46/);
    const [option, list] = [
      await chosen.boundingBox(),
      await page.getByRole('listbox').boundingBox(),
    ];
    assert.ok(option.y >= list.y && option.y + option.height <= list.y + list.height + 1);
    await keys.press('ArrowDown');
    assert.match(await chosen.textContent(), /^Formatted/);
  });

  it('goes to the last match when no option was chosen', async (t) => {
    const { page, keys } = await openHostPage(t, '');
    await keys.type('/soon');
    await keys.press('ArrowUp');
    assert.match(await page.getByRole('option', { selected: true }).textContent(), /^Reply 46/);
  });

  it('leaves Home to the field, and closes when the caret has left the query', async (t) => {
    const { page, field, keys } = await openHostPage(t, '');
    await keys.type('Hello /');
    await keys.press('Home');
    assert.equal(await field.evaluate((element) => element.selectionStart), 0);
    assert.equal(await page.getByRole('listbox').count(), 0);
  });
});

describe('a combobox', () => {
  const OWN = {
    controls: 'own',
    activedescendant: 'own-1',
    expanded: 'false',
    haspopup: 'grid',
    autocomplete: 'both',
  };
  const ariaOf = (field) =>
    field.evaluate(
      (element, names) =>
        Object.fromEntries(names.map((name) => [name, element.getAttribute(`aria-${name}`)])),
      Object.keys(OWN),
    );

  for (const trigger of ['/', '{{']) {
    it(`has its own ARIA attributes again after the list for ${trigger}`, async (t) => {
      const { page, field, keys } = await openHostPage(t, 'field=combobox');
      await keys.type(trigger);
      const id = await page.getByRole('listbox').getAttribute('id');
      assert.deepEqual(await ariaOf(field), {
        ...OWN,
        controls: `own ${id}`,
        activedescendant: `${id}-0`,
        expanded: 'true',
      });
      await keys.press('ArrowDown');
      await keys.press('Escape');
      assert.deepEqual(await ariaOf(field), OWN);
    });
  }

  it('keeps what the app sets while the list is open', async (t) => {
    const { field, keys } = await openHostPage(t, 'field=combobox');
    const changed = { controls: 'other', activedescendant: 'other-1', expanded: 'true' };
    await keys.type('/');
    await field.evaluate((element, values) => {
      for (const name in values) element.setAttribute(`aria-${name}`, values[name]);
    }, changed);
    await keys.press('ArrowDown');
    await keys.press('Escape');
    assert.deepEqual(await ariaOf(field), { ...OWN, ...changed });
  });
});

for (const encapsulation of ['ShadowDom', 'ExperimentalIsolatedShadowDom']) {
  it(`the list, the form and the preview have their styles in ${encapsulation}`, async (t) => {
    const { page, keys } = await openHostPage(t, `ask&encapsulation=${encapsulation}`);
    const styleOf = (selector, name) =>
      page
        .locator(selector)
        .first()
        .evaluate((element, name) => getComputedStyle(element)[name], name);
    assert.equal(await styleOf('ngx-snippet-preview', 'display'), 'block');
    await keys.type('/');
    assert.equal(await styleOf('[role=option]', 'display'), 'grid');
    const styleCount = await page.locator('app-root style').count();
    await keys.press('Backspace');
    await keys.type('/html');
    assert.equal(await styleOf('[role=option]', 'display'), 'grid');
    assert.equal(await page.locator('app-root style').count(), styleCount);
    await keys.press('Enter');
    assert.equal(await styleOf('dialog .missing', 'borderTopStyle'), 'dashed');
  });

  it(`highlighting has its styles in ${encapsulation}`, async (t) => {
    const query = `highlight&field=contenteditable&encapsulation=${encapsulation}`;
    const { page, field, keys } = await openHostPage(t, query);
    await keys.insertText('{{ nmae }}');
    const border = await page
      .locator('ngx-snippet-message')
      .evaluate((message) => getComputedStyle(message).borderTopWidth);
    const underline = await field.evaluate(
      (element) =>
        getComputedStyle(element, '::highlight(ngx-snippet-warning)').textDecorationStyle,
    );
    assert.deepEqual([border, underline], ['1px', 'dotted']);
  });
}
