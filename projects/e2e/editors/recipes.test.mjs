// Runs the components of docs/recipes.md, which it reads from that page.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';
import { typeWithTabs } from '../support/open-browser.mjs';
import { eventually, updateApp, waitForRender } from '../support/wait.mjs';
import { compileComponents, compileExamples, openExample } from './open-example.mjs';

const PAGE = 'docs/recipes.md';
const recipes = compileComponents(PAGE);

const findBlock = (info, text) => codeBlocks(PAGE, info).find((code) => code.includes(text));

/** An app around a recipe that takes a ticket's id. A test can reach it as `window.app`. */
const createHost = (component, template) =>
  asApp(`import { Component, signal } from '@angular/core';
    import { ${component} } from './${component}';
    @Component({ selector: 'app-root', imports: [${component}], template: \`${template}\` })
    export class Host {
      readonly ticketId = signal(1041);
      readonly sent: unknown[] = [];
      constructor() { Object.assign(window, { app: this }); }
    }`);

const hosts = compileExamples('recipe-hosts', {
  'TicketPage.ts': findBlock('ts', 'class TicketPage'),
  'TicketReply.ts': findBlock('ts', 'class TicketReply'),
  'dialog.ts': createHost(
    'TicketPage',
    '<app-ticket-page [ticketId]="ticketId()" (replied)="sent.push($event)" />',
  ),
  'deferred.ts': createHost('TicketReply', findBlock('html', '@defer')),
  'each-ticket.ts': createHost('TicketReply', findBlock('html', '@for')),
  'no-ticket.ts': createHost('TicketReply', '<app-ticket-reply />'),
});

const changeTicket = (page, id) => updateApp(page, (to) => window.app.ticketId.set(to), id);
const expectMessage = (page, text) => page.locator('ngx-snippet-list', { hasText: text }).waitFor();

describe('a reply box in a dialog', () => {
  const snippets = [
    { title: 'Payment', text: '{% if order.paid %}Paid.{% else %}Outstanding.{% endif %}' },
    { title: 'Refund', text: 'You get {{ ask.amount }}.' },
  ];
  const paid = { order: { paid: true } };

  /** Opens the page and its dialog. `getTicket` gives the server's response for an id. */
  async function openDialog(t, getTicket) {
    const api = async ({ pathname }) =>
      pathname === '/api/snippets' ? snippets : getTicket(Number(pathname.split('/').at(-1)));
    const styleSheet = '@angular/material/prebuilt-themes/azure-blue.css';
    const { page, errors } = await openExample(t, join(hosts, 'dialog.js'), { api, styleSheet });
    const reply = page.locator('textarea[matInput]');
    const open = async () => {
      await page.getByRole('button', { name: 'Write a reply' }).click();
      await reply.and(page.locator(':focus')).waitFor();
    };
    const send = page.getByRole('button', { name: 'Send' });
    const expectSent = (sent) =>
      eventually(async () => assert.deepEqual(await page.evaluate(() => window.app.sent), sent));
    await open();
    return { page, errors, reply, open, send, expectSent };
  }

  it('inserts nothing after a failure or during the retry, and has its features', async (t) => {
    const { promise: ticket, resolve: sendTicket } = withResolvers();
    let requests = 0;
    const { page, errors, reply, send, expectSent } = await openDialog(t, () => {
      if (++requests === 1) throw new Error('A sample failure');
      return ticket;
    });
    await page.keyboard.type('/pa\n\n');
    await expectMessage(page, 'could not be loaded');
    assert.match(errors.pop(), /status of 500/);
    // These keys neither send the query nor discard the draft.
    await page.keyboard.press('Escape');
    await typeWithTabs(page.keyboard, '\t ');
    await page.getByRole('button', { name: 'Try again' }).click();
    assert.equal(await reply.inputValue(), '/pa');

    await reply.clear();
    await page.keyboard.type('/pay\n\n');
    await expectMessage(page, 'Loading…');
    assert.equal(await reply.inputValue(), '/pay');
    sendTicket(paid);
    await page.getByRole('option', { name: 'Paid.' }).waitFor();
    await page.keyboard.press('Enter');
    await send.click();
    await expectSent([{ ticketId: 1041, text: 'Paid.' }]);
  });

  it('blocks Send while the draft has a gap', async (t) => {
    const { page, send, expectSent } = await openDialog(t, () => paid);
    await page.keyboard.type('/ref');
    await page.getByRole('option', { name: 'Refund' }).waitFor();
    await page.keyboard.press('Enter');
    await page.getByLabel('Amount').press('Enter');
    await page.getByText('Fill in: Amount').waitFor();
    assert.ok(await send.isDisabled());
    await page.keyboard.type('€5');
    await send.click();
    await expectSent([{ ticketId: 1041, text: 'You get €5.' }]);
  });

  it("uses neither the previous ticket's draft nor its data", async (t) => {
    const { promise: next, resolve: sendNext } = withResolvers();
    const getTicket = (id) => (id === 1041 ? paid : next);
    const { page, reply, open, send, expectSent } = await openDialog(t, getTicket);
    await page.keyboard.type('Dear Ada, /pay');
    await page.getByRole('option', { name: 'Paid.' }).waitFor();
    await changeTicket(page, 1042);
    await reply.waitFor({ state: 'detached' });

    await open();
    await page.keyboard.type('/pay\n\n');
    await expectMessage(page, 'Loading…');
    sendNext({ order: { paid: false } });
    await page.getByRole('option', { name: 'Outstanding.' }).waitFor();
    await page.keyboard.press('Enter');
    await send.click();
    await expectSent([{ ticketId: 1042, text: 'Outstanding.' }]);
  });
});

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

describe('a reply box with data from httpResource', () => {
  const snippets = [{ title: 'Status', text: '{% if isOpen %}Open.{% else %}Shipped.{% endif %}' }];

  it('waits for the ticket, and has its features under @defer', async (t) => {
    const { promise: ticket, resolve: sendTicket } = withResolvers();
    const api = async ({ pathname }) => (pathname === '/api/tickets/1041' ? ticket : snippets);
    const { page } = await openExample(t, join(hosts, 'deferred.js'), { api });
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
      const { page, errors } = await openExample(t, join(hosts, 'deferred.js'), { api });
      await page.getByLabel('Reply').pressSequentially('/sta\n');
      await page.getByRole('status').getByText('could not be loaded').waitFor();
      assert.equal(await page.getByLabel('Reply').inputValue(), '/sta');
      assert.match(errors.pop(), /status of 500/);
    });
  }

  /** Chooses the snippet twice, because a second choice would get past a mere warning. */
  async function expectNoInsertion(page) {
    await page.getByLabel('Reply').pressSequentially('/sta');
    await expectMessage(page, 'Loading…');
    await page.keyboard.type('\n\n');
    await waitForRender(page);
    assert.equal(await page.getByLabel('Reply').inputValue(), '/sta');
  }

  it('inserts nothing while the resource is idle', async (t) => {
    const { page } = await openExample(t, join(hosts, 'no-ticket.js'), {
      api: async () => snippets,
    });
    // Snippets that have not arrived would also give "Loading…".
    await page.waitForFunction(() =>
      window.ng.getComponent(document.querySelector('app-ticket-reply')).snippets.hasValue(),
    );
    await expectNoInsertion(page);
  });

  it('inserts nothing while the ticket is reloading after a failure', async (t) => {
    const { promise: ticket, resolve: sendTicket } = withResolvers();
    let requests = 0;
    const api = async ({ pathname }) => {
      if (pathname === '/api/snippets') return snippets;
      if (++requests === 1) throw new Error('A sample failure');
      return ticket;
    };
    const { page, errors } = await openExample(t, join(hosts, 'deferred.js'), { api });
    await page.getByRole('button', { name: 'Try again' }).click();
    await expectNoInsertion(page);
    assert.match(errors.pop(), /status of 500/);
    sendTicket({ isOpen: true });
    await page.getByRole('option', { name: 'Open.' }).waitFor();
  });

  it('is new for each ticket under @for', async (t) => {
    const api = async ({ pathname }) => (pathname === '/api/snippets' ? snippets : {});
    const { page } = await openExample(t, join(hosts, 'each-ticket.js'), { api });
    await page.getByLabel('Reply').fill('Dear Ada,');
    await changeTicket(page, 1042);
    assert.equal(await page.getByLabel('Reply').inputValue(), '');
  });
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

it('the labels and the messages are in German', async (t) => {
  const { page } = await openExample(t, recipes.German);
  assert.match(
    await page.getByRole('listitem').innerText(),
    /^Fehler, Zeile 1, Spalte 7:\s+Ein Name darf kein Leerzeichen enthalten\./,
  );
});

function withResolvers() {
  let resolve;
  const promise = new Promise((each) => (resolve = each));
  return { promise, resolve };
}
