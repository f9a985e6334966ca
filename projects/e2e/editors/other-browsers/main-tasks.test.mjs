// The main tasks of an agent and an author, with real keys, in Firefox and WebKit.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { JIT_POLICY } from '../../support/bundle-page.mjs';
import { serve } from '../../support/open-browser.mjs';
import { eventually } from '../../support/wait.mjs';
import { buildPage } from '../build-page.mjs';
import { startFirefox, startWebKit } from './drivers.mjs';

/** WebDriver's codes for Enter and Tab. */
const KEYS = { '\n': '\ue007', '\t': '\ue004' };
const CONTROL = '\ue009';
const LETTER = 'One\nTwo\nThree\nFour\nFive\n';
const SNIPPETS = [
  { shortcut: 'hi', title: 'Greeting', text: 'Hello' },
  { shortcut: 'pay', title: 'Refund', text: '{{ ask.sum | currency }} by {{ ask.day }}.' },
  { shortcut: 'dear', title: 'Name', text: 'Dear ⟦Name⟧,' },
  { shortcut: 'long', title: 'Letter', text: LETTER },
];
const FIELDS = ['textarea', 'tiptap', 'bare', 'bare&shadow'];

const server = await serve(await buildPage(), JIT_POLICY);
const browsers = { Firefox: await startFirefox(), WebKit: await startWebKit() };
after(() => Promise.all([server, ...Object.values(browsers)].map((each) => each.close())));

/** Opens the page with the caret in its field. */
async function open(driver, field, flags = '') {
  const run = async (action, argument) =>
    JSON.parse(
      await driver.evaluate(
        `Promise.resolve((${action})(${JSON.stringify(argument)})).then((result) => JSON.stringify(result ?? null))`,
      ),
    );
  const press = (actions) => driver.perform([{ type: 'key', id: 'keys', actions }]);
  const toActions = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  const pressWithControl = (key) => {
    const [down, up] = toActions(CONTROL);
    return press([down, ...toActions(key), up]);
  };

  await driver.open(`${server.url}?editor=${field}&${flags}`);
  await eventually(() => run((snippets) => window.app.snippets.set(snippets), SNIPPETS));
  await run(async () => {
    window.app.getField().focus();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  });
  return {
    run,
    async type(text) {
      for (const key of text) await press(toActions(KEYS[key] ?? key));
    },
    /** Cuts all of the text. The test browser of WebKit may have no shortcut to select it. */
    async cutAll() {
      await run(() => document.execCommand('selectAll'));
      await run(() => document.dispatchEvent(new Event('selectionchange')));
      await pressWithControl('x');
    },
    paste: () => pressWithControl('v'),
    undo() {
      // The test browser of WebKit has no shortcut for its own undo. An editor brings one.
      if (driver === browsers.WebKit && field !== 'tiptap')
        return run(() => document.execCommand('undo'));
      return pressWithControl('z');
    },
    expectText: (expected) =>
      eventually(async () => {
        const text = await run(
          () => window.app.getField().value ?? window.app.getField().innerText,
        );
        assert.equal(text.replaceAll('\u00a0', ' ').trimEnd(), expected);
      }),
  };
}

/** Runs in the page. Counts the pixels of a screenshot that are nearly pure red. */
async function countRedPixels(png) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, image.width, image.height);
  return data.filter(
    (red, at) => at % 4 === 0 && red - data[at + 1] > 90 && red - data[at + 2] > 90,
  ).length;
}

for (const [browser, driver] of Object.entries(browsers)) {
  for (const field of FIELDS) {
    describe(`${field} in ${browser}`, () => {
      it('inserts a snippet as one undo step', async () => {
        const { type, undo, expectText } = await open(driver, field);
        await type('So /hi\n!');
        await expectText('So Hello!');
        await undo();
        await expectText('So Hello');
        await undo();
        await expectText('So /hi');
      });

      it('asks for values, and leaves a gap that typing fills', async () => {
        const { type, expectText } = await open(driver, field, 'marks&asks');
        await type('/pay\n12,5\n');
        await expectText('$12.50 by ⟦Day⟧.');
        await type('Friday');
        await expectText('$12.50 by Friday.');
      });

      it('stops Tab at the end of a snippet, and lets the next Tab leave', async () => {
        const { run, type, expectText } = await open(driver, field, 'marks');
        await type('/dear\n Ada\t so\t');
        await expectText('Dear Ada, so');
        assert.ok(await run(() => !!window.app.root.querySelector('button:focus')));
      });

      it('keeps a selected mark on Enter', async () => {
        const { run, type } = await open(driver, field, 'marks');
        await type('/dear\n\nSo');
        const read = () =>
          run(() => window.app.getField().value ?? window.app.getField().innerText);
        await eventually(async () => assert.match(await read(), /^Dear\s⟦Name⟧,\n+So/));
      });

      it('replaces a mark with a pasted address', async () => {
        const { type, cutAll, paste, expectText } = await open(driver, field, 'marks');
        await type('ada@example.com');
        await cutAll();
        await expectText('');
        await type('/dear\n');
        await expectText('Dear ⟦Name⟧,');
        await paste();
        await expectText('Dear ada@example.com,');
      });

      it('adds no line to a long snippet that ends with a line break', async () => {
        const { type, expectText } = await open(driver, field);
        await type('/long\nSix');
        await expectText(`${LETTER}Six`);
      });

      it('completes a variable and a pipe', async () => {
        const { type, expectText } = await open(driver, field);
        await type('Hi {{nam\n|upp\n!');
        await expectText('Hi {{ name | uppercase }}!');
      });

      it('underlines an error', async () => {
        const { run, type } = await open(driver, field, 'highlight');
        const countRed = async () => run(countRedPixels, await driver.takeScreenshot());
        await type('Hi ');
        const before = await countRed();
        await type('{{ name() }} you');
        await eventually(async () => assert.ok((await countRed()) > before + 30));
      });
    });
  }
}
