// Snippets with blocks, typed into each editor, and read as the customer gets them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EDITORS, openEditor } from './open-editor.mjs';

const CONTEXT = { items: ['Lamp', 'Rug'], paid: false };
const [LIST, BULLETS] = [{ list: 'ol' }, { list: 'ul' }];

/** What is typed, and what the customer reads. An empty line ends a list. */
const SNIPPETS = {
  'a loop around a numbered list': [
    ['{% for i in items %}\n', LIST, '{{ i }}\n\n{% endfor %}\nBye'],
    ['1. Lamp', '2. Rug', 'Bye'],
  ],
  'a loop that ends in a bullet': [
    ['Hi\n{% for i in items %}\n', BULLETS, '{{ i }}\n{% endfor %}\n\nBye'],
    ['Hi', '- Lamp', '- Rug', 'Bye'],
  ],
  'a loop in bullets of its own': [
    ['Hi\n', LIST, '{% for i in items %}\n{{ i }}\n{% endfor %}\n\nBye'],
    ['Hi', '1. Lamp', '2. Rug', 'Bye'],
  ],
  'a condition around a list, on the first line': [
    ['{% if paid %}\n', BULLETS, 'Gift\n\n{% endif %}\nBye'],
    ['Bye'],
  ],
};
/** The cells of a table's rows. Quill and this Tiptap have no tables. */
const TABLES = {
  'a loop across a row': [['{% for i in items %}{{ i }}', '1{% endfor %}']],
  'a loop in rows of its own': [
    ['{% for i in items %}', ''],
    ['{{ i }}', '1'],
    ['{% endfor %}', ''],
  ],
};

/** Fills in what the editor saves, and gives its lines as a browser shows them. */
function readAsCustomer(page) {
  return page.evaluate((context) => {
    const [snippet, options] = [window.app.read(), { escape: 'html' }];
    const mail = document.body.appendChild(document.createElement('div'));
    mail.innerHTML = window.app.service.interpolate(snippet, context, options);
    for (const item of mail.querySelectorAll('li')) {
      const list = item.parentElement;
      const bullet = list.matches('ol') ? `${[...list.children].indexOf(item) + 1}. ` : '- ';
      (item.querySelector('p') ?? item).prepend(bullet);
    }
    const lines = mail.innerText.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
    return {
      snippet,
      lines: lines.filter(Boolean),
      found: window.app.service.check(snippet, options),
    };
  }, CONTEXT);
}

for (const editor of EDITORS) {
  describe(editor, () => {
    for (const [name, [steps, expected]] of Object.entries(SNIPPETS)) {
      it(name, async (t) => {
        const { page, keys } = await openEditor(t, editor, 'plain');
        for (const step of steps) {
          if (step.list) await page.evaluate(({ list }) => window.app.editor.startList(list), step);
          else await keys.type(step, { delay: 5 });
        }
        const { snippet, lines, found } = await readAsCustomer(page);
        assert.deepEqual([lines, found], [expected, []], snippet);
      });
    }

    if (editor === 'quill' || editor === 'tiptap') return;
    for (const [name, rows] of Object.entries(TABLES)) {
      it(name, async (t) => {
        const { page, field, keys } = await openEditor(t, editor, 'plain');
        const table = `<table><tbody>${'<tr><td style="width: 300px">&nbsp;</td><td style="width: 300px">&nbsp;</td></tr>'.repeat(rows.length)}</tbody></table>`;
        await page.evaluate((markup) => window.app.editor.write(markup), table);
        for (const [index, text] of rows.flat().entries()) {
          await field.locator('td').nth(index).click();
          await keys.type(text, { delay: 5 });
        }
        const { snippet, lines, found } = await readAsCustomer(page);
        assert.deepEqual([lines.join(' '), found], ['Lamp 1 Rug 1', []], snippet);
        assert.equal(await page.locator('body > div:last-child tr').count(), 2, snippet);
      });
    }
  });
}
