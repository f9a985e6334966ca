// Runs the components of docs/recipes.md, which it reads from that page.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';
import { typeWithTabs } from '../support/open-browser.mjs';
import { compileComponents, compileExamples, openExample } from './open-example.mjs';

const PAGE = 'docs/recipes.md';
const recipes = compileComponents(PAGE);

it('Material shows why Send is blocked while the control is untouched', async (t) => {
  const styleSheet = '@angular/material/prebuilt-themes/azure-blue.css';
  const { page } = await openExample(t, recipes.MaterialComposer, { styleSheet });
  const [reply, send] = [page.getByLabel('Reply'), page.getByRole('button', { name: 'Send' })];
  await page.getByText('Type / to insert a snippet.').waitFor();
  assert.equal(await page.locator('mat-error').count(), 0);

  await reply.pressSequentially('/ref');
  const [textColor, themeColor] = await page.getByRole('listbox').evaluate((list) => {
    document.body.style.color = 'var(--mat-sys-on-surface)';
    return [list, document.body].map((element) => getComputedStyle(element).color);
  });
  assert.equal(textColor, themeColor);
  assert.notEqual(textColor, 'rgb(0, 0, 0)');

  await page.keyboard.press('Enter');
  await page.locator('mat-error').getByText('Fill in: Name, Refund amount').waitFor();
  assert.match(await reply.getAttribute('class'), /ng-untouched/);
  assert.ok(await send.isDisabled());
  await typeWithTabs(page.keyboard, 'Ada\t€5');
  await send.click();
  await page.getByRole('status').getByText('Dear Ada, you get €5.').waitFor();

  await reply.clear();
  await page.locator('mat-error').getByText('Write a reply.').waitFor();
});

it('a signal form is invalid while its snippet has an error or its reply has a gap', async (t) => {
  const { page } = await openExample(t, recipes.SignalForm);
  const snippet = page.getByLabel('Snippet', { exact: true });
  for (const [text, message] of [
    ['{{ total() }}', 'cannot call'],
    ['{{ customer.fistName }}', 'There is no variable'],
    ['{{ customer.firstName', 'Close the placeholder'],
  ]) {
    await snippet.fill(text);
    await page.getByText(message).waitFor();
    assert.ok(await page.getByRole('button').isDisabled());
  }
  await snippet.fill('{{ customer.firstName }}');
  await page.getByRole('button', { disabled: false }).waitFor();

  await page.getByLabel('Reply').pressSequentially('/gre\n');
  await page.getByText(/Fill in: .*irst name/).waitFor();
  assert.ok(await page.getByRole('button').isDisabled());
  await page.keyboard.type('Ada');
  await page.getByRole('button', { disabled: false }).waitFor();
});

describe('a deferred reply box with data from a server', () => {
  const host = `import { Component } from '@angular/core';
    import { TicketReply } from './ticket-reply';
    @Component({ selector: 'app-root', imports: [TicketReply], template: \`${codeBlocks(PAGE, 'html')[0]}\` })
    export class Host {}`;
  const reply = codeBlocks(PAGE, 'ts').find((code) => code.includes('class TicketReply'));
  const folder = compileExamples('deferred', { 'host.ts': asApp(host), 'ticket-reply.ts': reply });
  const snippets = [{ title: 'Status', text: '{% if isOpen %}Open.{% else %}Shipped.{% endif %}' }];

  it('waits for the ticket, and has its features', async (t) => {
    const { promise: ticket, resolve: sendTicket } = withResolvers();
    const api = async ({ pathname }) => (pathname === '/api/tickets/1041' ? ticket : snippets);
    const { page } = await openExample(t, join(folder, 'host.js'), { api });
    await page.getByLabel('Reply').pressSequentially('/sta\n');
    await page.getByRole('status').getByText('Loading…').waitFor();
    sendTicket({ isOpen: true });
    await page.getByRole('option', { name: 'Open.' }).waitFor();
    await page.keyboard.press('Enter');
    assert.equal(await page.getByLabel('Reply').inputValue(), 'Open.');
  });

  for (const failing of ['/api/tickets/1041', '/api/snippets']) {
    it(`inserts nothing if ${failing} fails`, async (t) => {
      const api = async ({ pathname }) => {
        if (pathname === failing) throw new Error('A sample failure');
        return pathname === '/api/snippets' ? snippets : {};
      };
      const { page, errors } = await openExample(t, join(folder, 'host.js'), { api });
      await page.getByLabel('Reply').pressSequentially('/sta\n');
      await page.getByRole('status').getByText('could not be loaded').waitFor();
      assert.equal(await page.getByLabel('Reply').inputValue(), '/sta');
      assert.match(errors.pop(), /status of 500/);
    });
  }
});

it("a slow server's hits are waited for, and its late answers dropped", async (t) => {
  const { promise: released, resolve: release } = withResolvers();
  const api = async ({ searchParams }) => {
    const query = searchParams.get('q');
    if (query === 'fail') throw new Error('A sample failure');
    await released;
    // Earlier queries are answered last.
    if (query !== 'money back') await wait(200);
    return [{ title: query === 'money back' ? 'Refund' : 'Stale', text: 'Refunded.' }];
  };
  const { page, errors } = await openExample(t, recipes.Search, { api });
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
  assert.match(errors.pop(), /status of 500/);
});

it('messages are reworded by their code', async (t) => {
  const { page } = await openExample(t, recipes.German);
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
