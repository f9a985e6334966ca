import { test } from 'node:test';
import { typeWithTabs } from '../../../tools/browser/open-browser.mjs';
import { assertAccessible, button, field, link, openDesk, shown } from './desk.mjs';

const SIZES = { wide: { width: 1280, height: 760 }, narrow: { width: 375, height: 720 } };

for (const [size, viewport] of Object.entries(SIZES)) {
  for (const colorScheme of ['light', 'dark']) {
    test(`axe finds no accessibility violations, ${size} and ${colorScheme}`, async (t) => {
      const page = await openDesk(t, 'tickets?id=1042', { viewport, colorScheme });
      /** With SCREENSHOTS set to a folder, each state is saved there too. */
      const inspect = async (state) => {
        const folder = process.env.SCREENSHOTS;
        if (folder)
          await page.screenshot({ path: `${folder}/${state}-${size}-${colorScheme}.png` });
        await assertAccessible(page);
      };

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
      await link(page, 'Greeting').click();
      await page.locator('.rendered').waitFor({ state: 'detached' });
      await field(page, 'Text').fill('Hi {{ customer.fristName }}, about {{ ticket.subject }} {{');
      await shown(page, 'Did you mean');
      await inspect('completion');
    });
  }
}
