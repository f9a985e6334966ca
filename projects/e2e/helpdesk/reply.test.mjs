import assert from 'node:assert/strict';
import { test } from 'node:test';
import { typeWithTabs } from '../support/open-browser.mjs';
import { activate, button, link, sent, shown, startReply, textOf } from './desk.mjs';

test('the list has a heading for each group, and finds a snippet by a keyword', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, '/');
  const greetings = page.getByRole('listbox').getByRole('group', { name: 'Greetings' });
  await greetings.getByRole('option', { name: 'Sign-off' }).waitFor();
  await page
    .getByRole('group', { name: 'Orders' })
    .getByRole('option', { name: 'Amount due' })
    .waitFor();
  await keys.type('money back\n');
  await reply.getByText('I have refunded £84.50').waitFor();
});

for (const [name, typed, expected] of [
  [
    'a printed choice and a default',
    '/resend\n \n',
    /by post\.\n+It should reach you within 3 working days\.$/,
  ],
  ['an answer in place of the default', '/resend\n \t1\n', /within 1 working day\.$/],
  [
    'a multiple choice',
    '/proof\n \t\t \n',
    /I need:\n- a copy of your receipt\n- a photo of the label on the parcel\nYou can/,
  ],
]) {
  test(`a reply with ${name} is sent by keyboard alone`, async (t) => {
    const { page, reply, keys } = await startReply(t, 1041, '');
    await typeWithTabs(keys, typed);
    await reply.and(page.locator(':focus')).waitFor();
    await keys.press('Control+Enter');
    assert.match(await textOf(sent(page)), expected);
  });
}

test('steps that are typed on lines become a numbered list, and stay text', async (t) => {
  const { page, reply, keys } = await startReply(t, 1042, '/steps\nOpen <b>Account</b>');
  await keys.press('Shift+Enter');
  await keys.type('Choose a password\n');
  await reply.getByText('Choose a password').waitFor();
  await keys.press('Control+Enter');
  await sent(page).waitFor();
  assert.deepEqual(await sent(page).locator('ol > li').allTextContents(), [
    'Open <b>Account</b>',
    'Choose a password',
  ]);
});

test('steps that are pasted with their numbers are numbered once', async (t) => {
  const { reply, keys } = await startReply(t, 1041, '/steps\n');
  await keys.insertText('1. Open the app\n2. Add 1.5 kg');
  await keys.press('Enter');
  await shown(reply, 'Add 1.5 kg');
  assert.deepEqual(await reply.locator('li').allTextContents(), ['Open the app', 'Add 1.5 kg']);
});

test('the row of a sample with a default reads as its reply will', async (t) => {
  const { page } = await startReply(t, 1041, '/resend');
  await shown(page.getByRole('option', { selected: true }), 'within 3 working days.');
});

test('plain snippets keep their lines', async (t) => {
  const { page, keys } = await startReply(t, '', '/hi\n/tra');
  await keys.press('Tab');
  await keys.press('Control+Enter');
  assert.equal(
    await textOf(sent(page)),
    'Hi Ada,\n\nYou can follow order A-2291 here: https://example.com/track/A-2291',
  );
});

test('arrows move, Escape and blur close, and the mouse chooses', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, 'See a/b on 1/2 /');
  await keys.press('ArrowDown');
  assert.match(
    await page.getByRole('option', { selected: true }).textContent(),
    /Letter to write into.*Thank you/,
  );
  await keys.press('Escape');
  assert.equal(await page.getByRole('listbox').count(), 0);
  await keys.type(' /');
  await keys.press('Shift+Tab');
  assert.equal(await page.getByRole('listbox').count(), 0);
  await button(page, 'Insert snippet').click();
  await page.getByRole('option', { name: 'Sign-off' }).click();
  await reply.getByText('Kind regards,').waitFor();
});

test('a unit after a slash does not insert a snippet', async (t) => {
  const { reply } = await startReply(t, 1041, 'It costs 9 EUR /day\nBye');
  assert.match(await textOf(reply), /^It costs 9 EUR \/day\n+Bye$/);
});

test('undo removes an insertion and its warning, and redo restores both', async (t) => {
  const { page, reply, keys } = await startReply(t, 1042, 'So: /hi\n');
  await keys.press('Enter');
  const warning = page.getByText('Missing in this reply: First name');
  await warning.waitFor();
  await keys.press('ControlOrMeta+z');
  assert.equal(await textOf(reply), 'So: /hi');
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
  assert.equal(await textOf(reply), '/ひ');
});

test('a reply with two gaps is not sent until both are filled, by keyboard alone', async (t) => {
  const { page, keys } = await startReply(t, 1042, 'So\n/track\n\n');
  await shown(page, 'Missing in this reply: Order number, Tracking link');
  await keys.press('Control+Enter');
  await page.getByRole('dialog', { name: 'Send with a missing value?' }).waitFor();
  await activate(page, button(page, 'Keep editing'));
  assert.equal(await sent(page).count(), 0);
  await typeWithTabs(keys, 'A-1\tsoon');
  await keys.press('Control+Enter');
  assert.match(await textOf(sent(page)), /^So\n+You can follow order A-1 here: soon$/);
});

test('a choice reveals its follow-up question, and the caret goes to {{ cursor }}', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, '/letter\n');
  await reply.getByText('Kind regards,').waitFor();
  await typeWithTabs(keys, '/outcome\n \t12,50\n');
  await reply.getByText('£12.50').waitFor();
  await keys.press('Control+Enter');
  assert.match(
    await textOf(sent(page)),
    /^Thank you for your message.\n\nYour return has arrived. I have refunded £12.50.\n+Kind regards,/,
  );
});

test('a snippet includes another by its shortcut', async (t) => {
  const { page, reply, keys } = await startReply(t, 1042, '/hi\n\n');
  await shown(page, 'Missing in this reply: First name');
  await keys.type('all');
  await keys.press('ControlOrMeta+End');
  await keys.type('/thanks\n');
  await reply.getByText('Kind regards').waitFor();
  assert.equal(
    await textOf(reply),
    'Hi all,\n\nThank you for your kind words.\n\nKind regards,\nSam\nExample Shop Support',
  );
});

test('Copy and the mail link also warn of gaps, and a reply can be sent with a gap on purpose', async (t) => {
  const { page, keys } = await startReply(t, 1042, '/hi\n\n');
  await shown(page, 'Missing in this reply');
  for (const [control, question] of [
    [button(page, 'Copy'), 'Copy with a missing value?'],
    [link(page, 'Open in mail client'), 'Open with a missing value?'],
  ]) {
    await activate(page, control);
    await page.getByRole('dialog', { name: question }).waitFor();
    await keys.press('Escape');
  }
  await activate(page, button(page, 'Send'));
  await activate(page, button(page, 'Send anyway'));
  assert.equal(await textOf(sent(page)), 'Hi ⟦First name⟧,');
});

for (const [ticket, shortcut, expected] of [
  [1045, 'ack', '“Your mail said <b>Hi {{ name }}</b> & nothing else”'],
  [1046, 'invoice', 'is $0.00, so there is nothing to pay.'],
  [1046, 'items', '1 × Lampshade <L>'],
  [1044, 'call', 'Wednesday, 4 March, 10:00 AM, your time'],
  [1044, 'anruf', 'am Mittwoch, 4. März um 10:00 Uhr'],
  [1044, 'ar', 'يوم 3 مارس الساعة 08:30'],
  [1043, 'refund', 'I have refunded €1,249.00'],
]) {
  test(`/${shortcut} on the unusual ticket ${ticket} is sent without a warning`, async (t) => {
    const { page, keys } = await startReply(t, ticket, `/${shortcut}\n`);
    await keys.press('Control+Enter');
    assert.ok((await textOf(sent(page))).includes(expected));
  });
}

test('each ticket keeps its draft and its warning', async (t) => {
  const { page, reply } = await startReply(t, 1042, '/hi\n\n');
  await shown(page, 'Missing in this reply');
  await activate(page, link(page, 'Ada Sample'), 'Shift+Tab');
  await page.getByRole('heading', { name: 'Where is my order?' }).waitFor();
  assert.equal(await textOf(reply), '');
  await activate(page, link(page, 'Cannot sign in'));
  await shown(page, 'Missing in this reply');
  assert.equal(await textOf(reply), 'Hi ⟦First name⟧,');
});

test('a reply can be copied, or opened in the mail client', async (t) => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page } = await startReply(t, 1042, 'A & B\n/sig\n', { permissions });
  await activate(page, button(page, 'Copy'));
  await shown(page, 'Copied.');
  const text = 'A & B\n\nSam\nExample Shop Support (https://example.com/help)';
  assert.equal(
    (await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', ''),
    text,
  );
  const body = encodeURIComponent(text.replaceAll('\n', '\r\n'));
  assert.equal(
    await link(page, 'Open in mail client').getAttribute('href'),
    `mailto:office+orders@example.org?subject=Re%3A%20Cannot%20sign%20in&body=${body}`,
  );
});
