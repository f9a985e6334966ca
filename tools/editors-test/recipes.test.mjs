// The components of docs/recipes.md, as they stand there.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { JIT_POLICY, bundlePage } from '../browser/bundle-page.mjs';
import { launchBrowser, serve, typeWithTabs } from '../browser/open-browser.mjs';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';

// This is not in a `before` hook. When a name pattern excludes every test of a file, Node 24 runs
// `after` without waiting for `before`, and the open browser would keep the process alive.
const browser = await launchBrowser();
after(() => browser.close());

async function openRecipe(test, name, api) {
  const example = codeBlocks('docs/recipes.md', 'ts').find((code) =>
    code.includes(`class ${name}`),
  );
  const folder = join(import.meta.dirname, '../../out-tsc');
  mkdirSync(folder, { recursive: true });
  const script = join(folder, `${name}.ts`);
  writeFileSync(script, `import '@angular/compiler';\n${asApp(example)}`);
  const server = await serve(await bundlePage(script), JIT_POLICY, api);
  const page = await browser.newPage();
  page.setDefaultTimeout(10_000);
  test.after(() => Promise.all([page.close(), server.close()]));
  await page.goto(server.url);
  return page;
}

it('a gap blocks the Send button', async (t) => {
  const page = await openRecipe(t, 'Composer');
  await page.getByLabel('Reply').pressSequentially('/ref\n');
  await page.getByText('Fill in: Name, Refund amount').waitFor();
  assert.ok(await page.getByRole('button').isDisabled());
  await typeWithTabs(page.keyboard, 'Ada\t€5');
  await page.getByRole('button').click();
  await page.getByText('Dear Ada, you get €5.').waitFor();
});

it("a slow server's hits are waited for, and its late answers dropped", async (t) => {
  const { promise: released, resolve: release } = withResolvers();
  const page = await openRecipe(t, 'Search', async ({ searchParams }) => {
    const query = searchParams.get('q');
    if (query === 'fail') throw new Error('A sample failure');
    await released;
    // Earlier queries are answered last.
    if (query !== 'money back') await wait(200);
    return [{ title: query === 'money back' ? 'Refund' : 'Stale', text: 'Refunded.' }];
  });
  const reply = page.getByLabel('Reply');
  await reply.pressSequentially('/money back\n', { delay: 20 });
  await page.getByRole('status').getByText('Searching…').waitFor();
  assert.equal(await reply.inputValue(), '/money back');

  release();
  await page.getByRole('option', { name: 'Refund' }).waitFor();
  await page.keyboard.press('ArrowDown');
  await wait(300);
  assert.deepEqual(await page.locator('.title').allTextContents(), ['Refund']);
  await page.keyboard.type('\n /fail');
  await page.getByText('The search failed.').waitFor();
  assert.equal(await reply.inputValue(), 'Refunded. /fail');
});

it('messages are reworded by their code', async (t) => {
  const page = await openRecipe(t, 'German');
  assert.match(
    await page.getByRole('listitem').innerText(),
    /^Fehler, Zeile 1, Spalte 7:\s+\{\{ vor name }} ist nicht lesbar.$/,
  );
});

function withResolvers() {
  let resolve;
  const promise = new Promise((each) => (resolve = each));
  return { promise, resolve };
}
