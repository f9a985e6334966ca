import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';
import { launchBrowser, serve, watchErrors } from '../browser/open-browser.mjs';
import { Consumer, ROOT, run } from './consumer.mjs';
import { useRelease01, useRelease02, useRelease03, useRelease04 } from './released-app.mjs';

/** The lowest versions that `peerDependencies` allows, and the newest. */
const ANGULARS = {
  '21.0.0': { angular: '21.0.0', cli: '21.0.0', typescript: '5.9' },
  22: { angular: '22', cli: '22', typescript: '6.0', node: '24' },
};
/** Each release has an app in `apps/`, and a function that uses it and checks the results. */
const RELEASES = { 0.1: useRelease01, 0.2: useRelease02, 0.3: useRelease03, 0.4: useRelease04 };
/** A guard against accidents, such as a feature that every app ships. */
const BUDGET = 33_000;

const browser = await launchBrowser();
const scratch = mkdtempSync(join(tmpdir(), 'package-test-'));
let tarball;
before(() => {
  run(ROOT, 'npm', ['pack', '--pack-destination', scratch]);
  tarball = join(scratch, readdirSync(scratch)[0]);
});
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** Runs a built app, and returns the text of its first paragraph after `use`. */
async function runApp({ folder }, use) {
  const server = await serve(folder);
  const page = await browser.newPage();
  const errors = watchErrors(page);
  try {
    await page.goto(server.url);
    const result = await (use ? use(page) : page.locator('p').textContent());
    assert.deepEqual(errors, []);
    assert.equal(await page.evaluate(() => globalThis.ng?.ɵcompilerFacade), undefined, 'JIT is on');
    return result;
  } finally {
    await page.close();
    server.close();
  }
}

/** Writes one of a page's components as an app of its own, and builds it. */
function buildDocExample(consumer, page, name, index = 0) {
  const example = codeBlocks(page, 'ts').filter((code) => code.includes('@Component'))[index];
  consumer.write(`${name}.ts`, asApp(example));
  return consumer.build(name);
}

for (const [major, versions] of Object.entries(ANGULARS)) {
  describe(`the packed package on Angular ${major}`, () => {
    let consumer;
    before(() => {
      consumer = new Consumer(join(scratch, major), versions);
      consumer.install(tarball);
    });

    it('renders in a production app within the budget, with no JIT and no unused feature', async (t) => {
      const [bare, app] = [consumer.build('bare'), consumer.build('service')];
      assert.equal(await runApp(app), 'Hi Ada');
      const added = gzipSync(app.code).length - gzipSync(bare.code).length;
      t.diagnostic(`The service adds ${added} bytes gzipped on Angular ${major}.`);
      assert.ok(added <= BUDGET, `The service adds ${added} bytes.`);
      for (const trace of [
        'compilerFacade',
        'There is no pipe',
        'limitTo',
        'longOffset',
        'withLimits',
        'endfor',
        'PluralRules',
        'ends in an open tag',
        'in a circle',
        'markAsTouched',
      ]) {
        assert.ok(!app.code.includes(trace), `The app ships "${trace}".`);
      }
    });

    it('runs pipes, expressions and the AngularJS entry point', async () => {
      assert.equal(await runApp(consumer.build('features')), '2@en-US 28 Feb 19:00 -0500 1.00');
    });

    it("runs the README's component", async () => {
      assert.equal(
        await runApp(buildDocExample(consumer, 'README.md', 'readme')),
        'Hi Ada, about ticket 1041',
      );
    });

    it('renders on a server with no DOM', () => {
      const { hasDom, mail, page } = JSON.parse(
        consumer.node('server.mjs').trim().split('\n').at(-1),
      );
      assert.equal(hasDom, false);
      assert.equal(mail, '<a href="/t/a%2Fb"><b>&lt;Ada&gt;</b></a>');
      assert.match(page, /<p>Hi &lt;Ada&gt;<\/p>/);
    });

    it('runs the editor parts, as their page shows them', async () => {
      consumer.installForms();
      const app = buildDocExample(consumer, 'docs/editor-parts.md', 'ui');
      const typed = await runApp(app, async (page) => {
        await page.getByLabel('Reply').pressSequentially('/hi\n');
        await page.getByLabel('Snippet', { exact: true }).pressSequentially('{{fir\n');
        return [
          await page.getByLabel('Reply').inputValue(),
          await page.locator('mark').textContent(),
        ];
      });
      assert.deepEqual(typed, ['Hi Ada,', 'Ada']);
    });

    it("runs the README's picker", async () => {
      consumer.installForms();
      const app = buildDocExample(consumer, 'README.md', 'readme-picker', 1);
      const typed = await runApp(app, async (page) => {
        const reply = page.locator('app-root > textarea');
        await reply.pressSequentially('/ref\n');
        await page.getByLabel('Amount').pressSequentially('€5\n');
        return reply.inputValue();
      });
      assert.equal(typed, 'Hi Ada, we refund €5.');
    });

    it("passes a user's test of the picker under Vitest and jsdom", () => {
      consumer.install('vitest@4', 'jsdom@26');
      assert.match(consumer.test('picker.spec.ts'), /2 passed/);
    });

    it('ships no highlighting of snippets in an app that does not import it', () => {
      consumer.installForms();
      const selector = 'ngx-snippet-message';
      const library = 'node_modules/ngx-snippet-interpolation/dist/interpolation/fesm2022';
      assert.ok(consumer.read(`${library}/ngx-snippet-interpolation-ui.mjs`).includes(selector));
      assert.ok(!consumer.build('released-0.3').code.includes(selector));
    });

    for (const [release, useApp] of Object.entries(RELEASES)) {
      it(`compiles and runs an app that was written for release ${release}`, () => {
        consumer.installForms();
        return runApp(consumer.build(`released-${release}`), useApp);
      });
    }
  });
}
