import assert from 'node:assert/strict';
import { test } from 'node:test';
import { activate, button, field, link, openDesk, shown, tabTo } from './desk.mjs';

async function startReply(t, ticket, typed, options) {
  const page = await openDesk(t, `tickets?id=${ticket}`, options);
  const reply = field(page, 'Reply');
  await tabTo(page, reply);
  await page.keyboard.type(typed);
  return { page, reply, keys: page.keyboard };
}

const sent = (page) => page.getByRole('list', { name: 'Conversation' }).locator('.agent p');

test('a reply is written from snippets and sent by keyboard alone', async (t) => {
  const { page, reply, keys } = await startReply(t, '', '/hi\n/tra');
  await keys.press('Tab');
  const text = 'Hi Ada,\n\nYou can follow order A-2291 here: https://example.com/track/A-2291';
  assert.equal(await reply.inputValue(), text);
  await activate(page, button(page, 'Send'));
  assert.equal(await sent(page).textContent(), text);
  assert.equal(await reply.inputValue(), '');
  await shown(page, 'No mail was sent');
});

test('arrows move, Escape and blur close, and the mouse chooses', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, 'See a/b on 1/2 /');
  await keys.press('ArrowDown');
  assert.match(await page.getByRole('option', { selected: true }).textContent(), /Amount due/);
  await keys.press('Escape');
  assert.equal(await page.getByRole('listbox').count(), 0);
  await keys.type(' /');
  await keys.press('Shift+Tab');
  assert.equal(await page.getByRole('listbox').count(), 0);
  await reply.fill('/');
  await page.getByRole('option', { name: 'Sign-off' }).click();
  assert.match(await reply.inputValue(), /^Kind regards,\nSam/);
});

test('undo takes an insertion back with its warning, and redo returns both', async (t) => {
  const { page, reply, keys } = await startReply(t, 1042, 'So: /hi\n');
  const warning = page.getByText('Missing in this reply: customer.firstName');
  await warning.waitFor();
  await keys.press('ControlOrMeta+z');
  assert.equal(await reply.inputValue(), 'So: /hi');
  await warning.waitFor({ state: 'detached' });
  await keys.press('ControlOrMeta+Shift+z');
  await warning.waitFor();
});

test('IME composition is left alone', async (t) => {
  const { page, reply } = await startReply(t, 1044, '/');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', {
    text: 'hi',
    selectionStart: 2,
    selectionEnd: 2,
  });
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await devtools.send('Input.insertText', { text: 'ひ' });
  assert.equal(await reply.inputValue(), '/ひ');
});

test('Send asks about a missing value, until the gap is filled', async (t) => {
  const { page, keys } = await startReply(t, 1042, '/hi\nDone.');
  await keys.press('Control+Enter');
  await page.getByRole('dialog', { name: 'Send with a missing value?' }).waitFor();
  await activate(page, button(page, 'Keep editing'));
  await keys.type('all');
  await keys.press('Control+Enter');
  assert.equal(await sent(page).textContent(), 'Hi all,\n\nDone.');
});

test('a reply can be sent with a missing value on purpose', async (t) => {
  const { page } = await startReply(t, 1042, '/hi\n');
  await activate(page, button(page, 'Send'));
  await activate(page, button(page, 'Send anyway'));
  assert.equal(await sent(page).textContent(), 'Hi ,\n\n');
});

for (const [ticket, shortcut, expected] of [
  [1045, 'ack', '“Your mail said <b>Hi {{ name }}</b> & nothing else”'],
  [1046, 'invoice', 'is $0.00, so there is nothing to pay.'],
  [1044, 'call', 'Wednesday, 4 March, 10:00 AM, your time'],
  [1043, 'refund', 'Hi Zoë,\n\nI have refunded €1,249.00'],
]) {
  test(`/${shortcut} on the awkward ticket ${ticket} is sent with no alarm`, async (t) => {
    const { page, keys } = await startReply(t, ticket, `/${shortcut}\n`);
    await keys.press('Control+Enter');
    assert.ok((await sent(page).textContent()).includes(expected));
  });
}

test('each ticket keeps its draft and its warning', async (t) => {
  const { page, reply } = await startReply(t, 1042, '/hi\n');
  await activate(page, link(page, 'Ada Sample'), 'Shift+Tab');
  await page.getByRole('heading', { name: 'Where is my order?' }).waitFor();
  assert.equal(await reply.inputValue(), '');
  await activate(page, link(page, 'Cannot sign in'));
  await shown(page, 'Missing in this reply');
  assert.equal(await reply.inputValue(), 'Hi ,\n\n');
});

test('a reply can be copied, or opened in the mail client', async (t) => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page } = await startReply(t, 1042, 'A & B\nC', { permissions });
  await activate(page, button(page, 'Copy'));
  await shown(page, 'Copied.');
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^A & B\r?\nC$/);
  assert.equal(
    await link(page, 'Open in mail client').getAttribute('href'),
    'mailto:office+orders@example.org?subject=Re%3A%20Cannot%20sign%20in&body=A%20%26%20B%0D%0AC',
  );
});
