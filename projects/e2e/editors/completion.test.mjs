// Completion of described variables, with real keys in every kind of field.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertPassesAxe } from '../support/accessibility.mjs';
import { updateApp } from '../support/wait.mjs';
import { EDITORS, openEditor } from './open-editor.mjs';

const VARIABLES = [
  { path: 'name', label: 'First name', group: 'Customer', description: 'As on the account' },
  { path: 'ticket.state', label: 'Status', group: 'Ticket', values: ['open', 'solved'] },
  { path: 'ticket.due', label: 'Due date', group: 'Ticket', type: 'date' },
  { path: 'currency', label: 'Currency', description: 'A code such as EUR', type: 'text' },
  'ask.*',
];

async function openDescribed(t, editor) {
  const opened = await openEditor(t, editor);
  const { page } = opened;
  await updateApp(page, (variables) => window.app.variables.set(variables), VARIABLES);
  return {
    ...opened,
    /** Presses the button from the keyboard, so that it has the focus. */
    openList: async () => {
      await page.getByRole('button', { name: 'Insert variable' }).press('Enter');
      await page.getByRole('listbox', { name: 'Variables' }).waitFor();
    },
  };
}

for (const editor of [...EDITORS, 'textarea', 'input']) {
  describe(`completion in ${editor}`, () => {
    it('inserts a variable at the caret from a button, and undo takes it back', async (t) => {
      const { keys, openList, expectText } = await openDescribed(t, editor);
      await keys.type('Hi !');
      await keys.press('ArrowLeft');
      await openList();
      await keys.type('first na');
      await keys.press('Enter');
      await expectText('Hi {{ name }}!');
      await keys.press('ControlOrMeta+z');
      await expectText('Hi first na!');
    });

    it('leaves the text as it was after Escape', async (t) => {
      const { keys, openList, expectText } = await openDescribed(t, editor);
      for (const expected of ['A', 'AA']) {
        await openList();
        await keys.type('due');
        await keys.press('Escape');
        await keys.type('A');
        await expectText(expected);
      }
    });

    it('ignores an end marker that it has just written', async (t) => {
      const { keys, expectText } = await openDescribed(t, editor);
      await keys.type('{{first\n}}, {{first\n }}, {{first\n and');
      await expectText('{{ name }}, {{ name }}, {{ name }} and');
    });

    it('writes a condition by choosing, a pipe after a variable, and any question', async (t) => {
      const { keys, expectText } = await openDescribed(t, editor);
      await keys.type('{%if\nstatus\n\nsol\nHi {{first\n|upp\n | {{question\nWhich colour?\n.');
      await expectText(
        "{% if ticket.state == 'solved' %}Hi {{ name | uppercase }} | {{ ask.whichColour }}.{% endif %}",
      );
    });

    it('writes what an author means who does not look at the screen', async (t) => {
      const { keys, expectText } = await openDescribed(t, editor);
      await keys.type(
        'Hi {{first\n|def\n\nthere\n, {%if\ncurrency\nis\nEUR\nby {{due date\n|date\n:long\n',
      );
      await keys.type(
        '{% endif %} {%if\nquestion\nrefund approved\nOn {{due date\n|date\n: we pay',
      );
      await keys.type('{%endi\n. {%if\nfirst\n\nBye');
      await expectText(
        "Hi {{ name | default:'there' }}, {% if currency == 'EUR' %}by {{ ticket.due | date:'longDate' }}{% endif %} " +
          '{% if ask.refundApproved %}On {{ ticket.due | date }}: we pay{% endif %}. {% if name %}Bye{% endif %}',
      );
    });

    it('writes a condition, a date and a question without a typed path', async (t) => {
      const { keys, expectText } = await openDescribed(t, editor);
      await keys.type('{%if\nstatus\n == sol\n %}By {{due date\n');
      await expectText("{% if ticket.state == 'solved' %}By {{ ticket.due }}{% endif %}");
      for (let count = 0; count < 3; count++) await keys.press('ArrowLeft');
      await keys.type(' | date:long\n }}: {{question\nrefund amount\n}}.');
      await expectText(
        "{% if ticket.state == 'solved' %}By {{ ticket.due | date:'longDate' }}: {{ ask.refundAmount }}.{% endif %}",
      );
    });
  });
}

it('gives a key to the next list, also if it comes before the editor in a frame is ready', async (t) => {
  const { page, field, keys, expectText } = await openDescribed(t, 'tinymce');
  await keys.type('{%if\nstatus');
  await page.getByRole('option', { name: 'ticket.state' }).waitFor();
  await field.evaluate((body) => {
    const enter = { key: 'Enter', keyCode: 13, bubbles: true, cancelable: true };
    for (let count = 0; count < 2; count++) body.dispatchEvent(new KeyboardEvent('keydown', enter));
  });
  await keys.type('sol\n');
  await expectText("{% if ticket.state == 'solved' %}{% endif %}");
});

it('shows a list with headings that passes axe', async (t) => {
  const { page, openList } = await openDescribed(t, 'textarea');
  await openList();
  assert.equal(await page.getByRole('group', { name: 'Ticket' }).getByRole('option').count(), 2);
  await assertPassesAxe(page, 'ngx-snippet-list');
});
