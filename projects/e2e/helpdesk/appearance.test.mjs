import { test } from 'node:test';
import { typeWithTabs } from '../support/open-browser.mjs';
import {
  PHONE,
  SIZES,
  assertInView,
  button,
  field,
  inspectPage,
  link,
  moveOver,
  openDesk,
  shown,
  snippetLink,
  tabTo,
} from './desk.mjs';

for (const [size, viewport] of Object.entries(SIZES)) {
  for (const colorScheme of ['light', 'dark']) {
    test(`axe finds no accessibility violations, ${size} and ${colorScheme}`, async (t) => {
      const page = await openDesk(t, 'tickets?id=1042', { viewport, colorScheme });
      const inspect = (state, options) =>
        inspectPage(page, `${state}-${size}-${colorScheme}`, options);

      await field(page, 'Reply').pressSequentially('/hi\n');
      await page.getByRole('dialog').getByLabel('First name').waitFor();
      await inspect('form');
      await page.keyboard.press('Enter');
      await shown(page, 'Missing in this reply');
      await page.keyboard.press('ControlOrMeta+End');
      await typeWithTabs(page.keyboard, '/outcome\n \t1.250');
      await shown(page, 'one meaning');
      await inspect('choice');
      await page.keyboard.press('Escape');
      for (let n = 0; n < '/outcome'.length; n++) await page.keyboard.press('Backspace');
      await page.keyboard.type('Thanks for waiting. /');
      await inspect('picker');
      await page.keyboard.type('ar\n\n/sig\n');
      await shown(page, 'Example Shop Support');
      await button(page, 'Send').click();
      await inspect('question');
      await button(page, 'Send anyway').click();
      await inspect('sent');

      await link(page, 'Snippets').click();
      await link(page, 'Survey mail').click();
      await shown(page, 'Tell us in one minute');
      await inspect('html');
      await link(page, 'Items of the order').click();
      await shown(page, 'shown as source');
      await inspect('source', { fullPage: true });
      await link(page, 'Outcome of a return').click();
      await page.getByRole('radio', { name: 'refund' }).check();
      await inspect('answers', { fullPage: true });
      await snippetLink(page, 'Greeting').click();
      await page.getByRole('radio', { name: 'refund' }).waitFor({ state: 'detached' });
      await field(page, 'Text').fill('Hi {{ customer.fristName }}, about {{ ticket.subject }} {{');
      await shown(page, 'Did you mean');
      await inspect('completion');
      await page.keyboard.press('Escape');
      await page.keyboard.press('ControlOrMeta+Home');
      await moveOver(page, 'Hi {{ c', 'ArrowRight');
      await button(page.locator('ngx-snippet-message'), /Change to/).waitFor();
      await inspect('mistake');
    });
  }
}

/** The last size is what a phone's keyboard leaves of the screen. */
const REPLY_SIZES = {
  desktop: SIZES.wide,
  phone: PHONE,
  keyboard: { width: 390, height: 420 },
};

for (const [size, viewport] of Object.entries(REPLY_SIZES)) {
  for (const colorScheme of ['light', 'dark']) {
    test(`each kind of question is answered by keyboard, ${size} and ${colorScheme}`, async (t) => {
      const page = await openDesk(t, 'tickets?id=1043', { viewport, colorScheme });
      const inspect = (state) => inspectPage(page, `reply-${size}-${colorScheme}-${state}`);
      const insert = async (state, expected) => {
        await inspect(state);
        await assertInView(page, button(page.getByRole('dialog'), 'Insert'));
        await page.keyboard.press('Enter');
        await shown(field(page, 'Reply'), expected);
      };

      await tabTo(page, field(page, 'Reply'));
      await page.keyboard.type('/');
      await inspect('groups');
      await assertInView(page, page.getByRole('option', { selected: true }));
      await page.keyboard.type('hello\n/resend\n ');
      await insert('choice', 'by post');
      await typeWithTabs(page.keyboard, '\n/proof\n \t\t ');
      await insert('checkboxes', 'label on the parcel');
      await page.keyboard.type('\n/steps\nPack the pieces.');
      await page.keyboard.press('Shift+Enter');
      await page.keyboard.type('Take the parcel to a post office.');
      await insert('steps', 'post office');
      await inspect('draft');
      await page.keyboard.press('Control+Enter');
      await shown(page, 'No mail was sent');
      await inspect('sent');
      await assertInView(page, field(page, 'Reply'));
    });
  }
}
