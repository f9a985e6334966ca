// Follows docs/getting-started.md from `ng new` to its last step, as a new user would.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { launchBrowser, watchErrors } from '../support/open-browser.mjs';
import { waitForRender } from '../support/wait.mjs';
import { codeBlocks } from '../docs/doc-examples.mjs';
import { run } from './consumer.mjs';
import { createRepository } from './repository.mjs';

const GUIDE = 'docs/getting-started.md';
/** The oldest supported version, which runs on every Node in `engines`. */
const CLI = '@angular/cli@21.0.0';
const NO_PROMPTS = { NG_CLI_ANALYTICS: 'false' };

/** Runs the guide's commands and writes its files. Returns the app's folder. */
function createApp(scratch) {
  const withUrl = createRepository(join(scratch, 'origin'));
  const commands = codeBlocks(GUIDE, 'sh').join('').replace('@angular/cli@22', CLI);
  run(scratch, 'bash', ['-ec', withUrl(commands)], NO_PROMPTS);
  const app = join(scratch, 'support-desk');
  for (const code of [...codeBlocks(GUIDE, 'ts'), ...codeBlocks(GUIDE, 'css')]) {
    const [, path] = /^\S+ (src\/\S+)/.exec(code);
    writeFileSync(join(app, path), code);
  }
  return app;
}

/** Starts the development server on a free port, and returns its address. */
async function startServer(test, app) {
  const server = spawn(
    process.execPath,
    ['node_modules/@angular/cli/bin/ng.js', 'serve', '--host=127.0.0.1', '--port=0'],
    { cwd: app, env: { ...process.env, ...NO_PROMPTS }, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  test.after(() => server.kill());
  let output = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(output)) ?? [];
    if (url) return url;
  }
  throw new Error(`The server ended without an address:\n${output}`);
}

async function tryIt(page) {
  const [reply, text] = [page.getByLabel('Reply'), page.getByLabel('Text', { exact: true })];
  const button = (name) => page.getByRole('button', { name });

  await reply.pressSequentially('/hi\n/refund\n');
  await page.getByRole('dialog').getByLabel('Amount').press('Enter');
  await page.getByText('Fill in before sending: Amount').waitFor();
  assert.ok(await button('Send').isDisabled());
  await page.keyboard.type('€10');
  await button('Send').click();
  await page.getByText('Sent: Hi Ada, we will refund €10 of your €49.90.').waitFor();

  await page.getByLabel('Title').fill('Delivery');
  await text.pressSequentially('It arrives on {{ order.deliveryDat | date }}.');
  await page.getByText('There is no variable "order.deliveryDat"').first().waitFor();
  assert.ok(await button('Save').isDisabled());
  await text.click({ position: { x: 160, y: 10 } });
  await button('order.deliveryDate').click();
  await page.getByText('It arrives on 5 Mar 2026.').waitFor();
  await button('Save').click();
  await waitForRender(page);
  await reply.pressSequentially('/del\n');
  assert.equal(await reply.inputValue(), 'It arrives on 5 Mar 2026.');

  await page.getByLabel('Title').fill('Name');
  await button('Insert variable').click();
  await page.keyboard.type('first name\n');
  assert.equal(await text.inputValue(), '{{ customer.firstName }}');
  await page.getByRole('button', { name: 'Save', disabled: false }).waitFor();
  await text.fill('{{ customer.firstName');
  await page.getByRole('button', { name: 'Save', disabled: true }).waitFor();
}

it('"Getting started" leads from a new app to a reply box and a snippet editor', async (t) => {
  const scratch = mkdtempSync(join(tmpdir(), 'getting-started-'));
  const browser = await launchBrowser();
  t.after(() => browser.close());
  try {
    const app = createApp(scratch);
    // The development server keeps running after a compile error, and a build does not.
    run(app, 'npm', ['run', 'build'], NO_PROMPTS);
    const page = await browser.newPage();
    const errors = watchErrors(page);
    await page.goto(await startServer(t, app));
    await tryIt(page);
    assert.deepEqual(errors, []);
  } finally {
    // This hook is added last, so that the server has been stopped by then.
    t.after(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  }
});
