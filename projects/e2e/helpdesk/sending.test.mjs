// What leaves the reply box, and what keeps an unfinished reply from leaving it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, waitForRender } from '../support/wait.mjs';
import {
  PHONE,
  assertInView,
  button,
  field,
  link,
  openDesk,
  sent,
  shown,
  startReply,
  textOf,
} from './desk.mjs';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const readClipboard = async (page) =>
  (await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '');

async function paste(reply, markup) {
  await reply.evaluate((element, html) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', html);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, markup);
}

test('the send key does not send while the list is open', async (t) => {
  const { page, keys } = await startReply(t, 1041, 'Hi Ada, /refund');
  await keys.press('Control+Enter');
  await shown(page, 'Not sent.');
  assert.equal(await sent(page).count(), 0);
  await keys.press('Enter');
  await keys.press('Control+Enter');
  assert.match(await textOf(sent(page)), /^Hi Ada, I have refunded/);
});

test('a reply that still has a query is sent only after a question', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, '/refnd\nIn three days./bye');
  await keys.press('Control+Enter');
  await shown(page.getByRole('dialog', { name: 'Send with a missing snippet?' }), '“/bye”');
  await keys.press('Enter');
  await reply.and(page.locator(':focus')).waitFor();
  assert.equal(await sent(page).count(), 0);
});

test('the second click of a double click does not answer the question', async (t) => {
  const { page } = await startReply(t, 1041, 'Hi ⟦Name⟧');
  await button(page, 'Send').click();
  await button(page, 'Send anyway').hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await waitForRender(page);
  assert.equal(await sent(page).count(), 0);
});

test('a subject that is empty or has a mark is sent only after a question', async (t) => {
  const { page } = await startReply(t, 1041, 'Hello');
  for (const [subject, reason] of [
    [' ', 'The subject is empty.'],
    ['Order ⟦Number⟧', 'no value for Number'],
  ]) {
    await field(page, 'Subject').fill(subject);
    await button(page, 'Send').click();
    await shown(page.getByRole('dialog'), reason);
    await button(page, 'Keep editing').click();
    await page.locator('#subject:focus').waitFor();
  }
  assert.equal(await sent(page).count(), 0);
});

test('a sent reply keeps its blank lines, and undo does not bring it back', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, 'One\n\n\nTwo');
  const measure = async (root) =>
    (await root.getByText('Two').boundingBox()).y - (await root.getByText('One').boundingBox()).y;
  const distance = await measure(reply);
  await keys.press('Control+Enter');
  assert.equal(await measure(sent(page)), distance);
  await keys.press('ControlOrMeta+z');
  await waitForRender(page);
  assert.equal(await textOf(reply), '');
});

test('Copy leaves the clipboard alone while the draft is empty', async (t) => {
  const { page } = await startReply(t, 1041, '', CLIPBOARD);
  await page.evaluate(() => navigator.clipboard.writeText('Mine'));
  await button(page, 'Copy').click();
  await shown(page, 'Write a reply first.');
  assert.equal(await readClipboard(page), 'Mine');
});

test('the plain text keeps paragraphs, numbers and nested lists', async (t) => {
  const { page, reply } = await startReply(t, 1041, '', CLIPBOARD);
  await paste(reply, '<p>A</p><p>B</p><ol start="3"><li>c<ul><li>d</li></ul></li><li>e</li></ol>');
  await button(page, 'Copy').click();
  await shown(page, 'Copied.');
  assert.equal(await readClipboard(page), 'A\n\nB\n\n3. c\n   - d\n4. e');
});

test('Tab after a list leaves its items as they are', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, '/items\n');
  await reply.getByText('Floor lamp').waitFor();
  await keys.press('Tab');
  await button(page, 'Send').and(page.locator(':focus')).waitFor();
  assert.equal(await reply.locator('li li').count(), 0);
});

test('an Arabic list has its numbers on the right, in the draft and when sent', async (t) => {
  const { page, reply, keys } = await startReply(t, 1041, 'Steps:\n');
  await paste(reply, '<ol><li>افتح الحساب</li></ol>');
  const getDirection = (root) =>
    root.locator('li').evaluate((item) => getComputedStyle(item).direction);
  assert.equal(await getDirection(reply), 'rtl');
  await keys.press('Control+Enter');
  assert.equal(await getDirection(sent(page)), 'rtl');
});

test('the ticket that was open opens again, in view, and an unknown one is named', async (t) => {
  const page = await openDesk(t, 'tickets?id=1046', { viewport: PHONE });
  await link(page, 'Snippets').click();
  await field(page, 'Title').waitFor();
  await link(page, 'Tickets').click();
  await page.getByRole('heading', { name: 'Was I charged' }).waitFor();
  await eventually(() => assertInView(page, link(page, 'Lee Placeholder')));
  await page.evaluate(() => (location.hash = '/tickets?id=7'));
  await shown(page, 'There is no ticket #7');
  assert.equal(await field(page, 'Reply').count(), 0);
});

test('Back returns to the ticket or the snippet that opened first', async (t) => {
  for (const [route, first, other] of [
    ['', 'Ada Sample', 'Lee Placeholder'],
    ['snippets', 'Acknowledge the ticket', 'Amount due'],
  ]) {
    const page = await openDesk(t, route);
    const current = page.locator('.item[aria-current]');
    await link(page, other).click();
    await shown(current, other);
    await page.goBack();
    await shown(current, first);
  }
});

test('the browser asks before it drops a draft', async (t) => {
  const { page } = await startReply(t, 1041, 'Hello');
  const [dialog] = await Promise.all([
    page.waitForEvent('dialog'),
    page.close({ runBeforeUnload: true }),
  ]);
  assert.equal(dialog.type(), 'beforeunload');
  await dialog.accept();
});
