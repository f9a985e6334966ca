import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';
import { readRows } from '../docs/doc-tables.mjs';
import { launchBrowser, serve, watchErrors } from '../support/open-browser.mjs';
import { Consumer, ROOT, run } from './consumer.mjs';
import { describeRecipes } from './recipes.mjs';
import {
  useRelease01,
  useRelease02,
  useRelease03,
  useRelease04,
  useRelease05,
  useRelease06,
} from './released-app.mjs';

/** The lowest versions that `peerDependencies` allows, and the newest. */
const ANGULARS = {
  '21.0.0': { angular: '21.0.0', cli: '21.0.0', typescript: '5.9' },
  22: { angular: '22', cli: '22', typescript: '6.0', node: '24' },
};
/** Each release has an app in `apps/`, and a function that uses it and checks the results. */
const RELEASES = {
  0.1: useRelease01,
  0.2: useRelease02,
  0.3: useRelease03,
  0.4: useRelease04,
  0.5: useRelease05,
  0.6: useRelease06,
};
/** A guard against accidents, such as a feature that every app ships. */
const BUDGET = 35_000;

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

it('the tarball passes publint', () => {
  const args = ['--yes', 'publint@0.3', 'run', tarball, '--strict'];
  assert.match(run(scratch, 'npx', args), /All good/);
});

/** Phrases that only opt-in features have. */
const FEATURE_PHRASES = [
  'There is no pipe',
  'limitTo',
  'longOffset',
  'withLimits',
  'endfor',
  'PluralRules',
  'ends in an open tag',
  'in a circle',
  'markAsTouched',
  'ngx-snippet-message',
  'Textbaustein ist zu lang',
];
const [README_SERVICE, README_PICKER] = codeBlocks('README.md', 'ts').map(asApp);

/** Runs a built app, and returns the text of its first paragraph after `use`. */
async function runApp({ folder, name = '' }, use) {
  const server = await serve(folder);
  const page = await browser.newPage();
  const errors = watchErrors(page);
  try {
    await page.goto(`${server.url}?${name}`);
    const result = await (use ? use(page) : page.locator('p').textContent());
    assert.deepEqual(errors, []);
    assert.equal(await page.evaluate(() => globalThis.ng?.ɵcompilerFacade), undefined, 'JIT is on');
    return result;
  } finally {
    await page.close();
    server.close();
  }
}

/** Builds all apps whose size does not matter at once. The address chooses the one that loads. */
function buildAllApps(consumer) {
  consumer.installForms();
  consumer.write('readme.ts', README_SERVICE);
  consumer.write('readme-picker.ts', README_PICKER);
  const released = Object.keys(RELEASES).map((release) => `released-${release}`);
  // `variable-of` has only types to test, so it passes by being compiled.
  const loaders = ['features', 'readme', 'readme-picker', 'variable-of', ...released].map(
    (name) => `if (location.search === '?${name}') import('./${name}');`,
  );
  consumer.write('all.ts', loaders.join('\n'));
  return consumer.build('all');
}

/** Builds the README's picker twice: as it is, and with all pipes and blocks. */
function buildPickerApps(consumer) {
  const providers =
    '[provideInterpolation(withPipes({ ...standardPipes, ...replyPipes }), withBlocks())]';
  consumer.write(
    'all-features.ts',
    `import { provideInterpolation, replyPipes, standardPipes, withBlocks, withPipes } from 'ngx-snippet-interpolation';
    ${README_PICKER.replace('(ReplyBox)', `(ReplyBox, { providers: ${providers} })`)}`,
  );
  return [consumer.build('readme-picker'), consumer.build('all-features')];
}

function countAddedBytes(build, bare) {
  return gzipSync(build.code).length - gzipSync(bare.code).length;
}

for (const [major, versions] of Object.entries(ANGULARS)) {
  describe(`the packed package on Angular ${major}`, () => {
    let consumer, bare, service, all;
    const app = (name) => ({ ...all, name });
    before(() => {
      consumer = new Consumer(join(scratch, major), versions);
      consumer.install(tarball);
      // These two are built before `@angular/forms` is installed, which the service must not need.
      [bare, service] = [consumer.build('bare'), consumer.build('service')];
      all = buildAllApps(consumer);
      consumer.install('vitest@4', 'jsdom@26');
    });

    it('renders in a production app within the budget', async (t) => {
      assert.equal(await runApp(service), 'Hi Ada');
      const added = countAddedBytes(service, bare);
      t.diagnostic(`The service adds ${added} bytes gzipped on Angular ${major}.`);
      assert.ok(added <= BUDGET, `The service adds ${added} bytes.`);
    });

    if (major === '21.0.0') {
      it('adds as much to an app as the docs say', (t) => {
        const builds = [service, ...buildPickerApps(consumer)];
        const measured = builds.map((build) => countAddedBytes(build, bare));
        t.diagnostic(`The apps of docs/performance.md add ${measured.join(', ')} bytes gzipped.`);
        const rows = readRows('docs/performance.md', 'The app uses');
        assert.equal(rows.length, measured.length);
        rows.forEach(([name, size], index) =>
          assert.ok(Math.abs(parseInt(size) * 1000 - measured[index]) < 1500, name),
        );
      });
    }

    it('ships no JIT compiler and no unused feature', () => {
      for (const phrase of FEATURE_PHRASES) {
        assert.ok(all.code.includes(phrase), `No feature has "${phrase}". Choose a new phrase.`);
        assert.ok(!service.code.includes(phrase), `The app ships "${phrase}".`);
      }
      const compiler = consumer.read('node_modules/@angular/compiler/fesm2022/compiler.mjs');
      assert.ok(compiler.includes('compilerFacade') && !service.code.includes('compilerFacade'));
    });

    it('runs pipes, expressions, and the entry points for AngularJS and German', async () => {
      assert.equal(
        await runApp(app('features')),
        '2@en-US 28 Feb 19:00 -0500 1.00 Fehler: Dieser Platzhalter ist leer.',
      );
    });

    it("runs the README's component", async () => {
      assert.equal(await runApp(app('readme')), 'Hi Ada, about ticket 1041');
    });

    it('renders on a server with no DOM', () => {
      const { hasDom, mail, page } = JSON.parse(
        consumer.node('server.mjs').trim().split('\n').at(-1),
      );
      assert.equal(hasDom, false);
      assert.equal(mail, '<a href="/t/a%2Fb"><b>&lt;Ada&gt;</b></a>');
      assert.match(page, /<p>Hi &lt;Ada&gt;<\/p>/);
    });

    it("runs the README's picker", async () => {
      const typed = await runApp(app('readme-picker'), async (page) => {
        const reply = page.locator('app-root > textarea');
        await reply.pressSequentially('/ref\n');
        await page.getByLabel('Amount').pressSequentially('€5\n');
        return reply.inputValue();
      });
      assert.equal(typed, 'Hi Ada, we refund €5.');
    });

    it("passes a user's test of the picker under Vitest and jsdom", () => {
      assert.match(consumer.test('picker.spec.ts'), /2 passed/);
    });

    it('ships no highlighting of snippets in an app that does not import it', () => {
      assert.ok(!consumer.build('released-0.3').code.includes('ngx-snippet-message'));
    });

    for (const [release, useApp] of Object.entries(RELEASES)) {
      it(`compiles and runs an app that was written for release ${release}`, () =>
        runApp(app(`released-${release}`), useApp));
    }

    if (major === '21.0.0') describeRecipes(() => consumer);
  });
}
