import assert from 'node:assert/strict';

/**
 * Uses `apps/released-0.1.ts` as its users would. The results are those of that release.
 * @param {import('playwright-core').Page} page
 */
export async function useRelease01(page) {
  await page.getByLabel('Reply').pressSequentially('So: /hi\n /broken\n');
  await page.getByLabel('Macro', { exact: true }).fill('');
  await page.keyboard.type('[[na\n');
  await page.getByRole('button', { name: 'Use' }).click();
  await page.locator('ol li', { hasText: /^\[\[ name \]\]$/ }).waitFor();

  assert.equal(await page.locator('p').first().textContent(), 'Ada!');
  assert.equal(await page.getByLabel('Reply').inputValue(), 'So: Hi Ada . /broken');
  assert.equal(await page.getByLabel('Macro', { exact: true }).inputValue(), '[[ name ]]');
  assert.deepEqual(await page.locator('ol li').allTextContents(), [
    '€1,234.50 yes [[',
    '5 Mar 2025, 23:07',
    'A {% if %}',
    '<a href="/%26"><b>&amp;</b></a>',
    'A [[ name ]][[ a.b ]] | A Ada | [[ | ]]',
    'name | name | 2 | 12',
    'text,value,missing,value',
    'unknown-variable | warning | 1 | 1 | [[ name ]]',
    'syntax',
    'unknown-pipe',
    'unsafe-position',
    'render',
    'limit | unclosed',
    'syntax',
    '1,234.50 | true | ::total | number:2 | [[',
    '1 | Hi Ada . | last | 11',
    '2 | unsupported',
    '[[ name ]]',
  ]);
}

/**
 * The same for `apps/released-0.2.ts`.
 * @param {import('playwright-core').Page} page
 */
export async function useRelease02(page) {
  await page.getByRole('button', { name: 'Open' }).click();
  await page.getByRole('listbox', { name: 'Macros' }).waitFor();
  await page.keyboard.press('Enter');
  await page.getByLabel('Betrag').pressSequentially('12.5');
  await page.getByRole('button', { name: 'Take' }).click();
  await page.locator('ol li', { hasText: 'ask.why' }).waitFor();
  await page.getByLabel('Macro', { exact: true }).pressSequentially('{%endi\n');

  assert.equal(await page.getByLabel('Reply').locator('b').textContent(), '€12.50');
  assert.equal(await page.getByLabel('Macro', { exact: true }).inputValue(), '{% endif %}');
  assert.deepEqual(await page.locator('ol li').allTextContents(), [
    'Mittwoch, 5. März, 23:07 1.234,50',
    '06.03.2025 > Ada',
    '3 items a or b Pro',
    'big',
    'soon',
    'ab {%',
    '<ul><li>1 Lamp</li><li>2 &lt;Rug&gt;</li><li>3 </li></ul><p><b>Sam</b></p>',
    'items[2].name',
    'items,items[].name',
    'foreign-syntax,suspicious,render',
    'missing',
    'limit',
    '€12.50 for . | ask.why | 11',
  ]);
}

/**
 * The same for `apps/released-0.3.ts`.
 * @param {import('playwright-core').Page} page
 */
export async function useRelease03(page) {
  const { keyboard } = page;
  const reply = page.getByLabel('Reply', { exact: true });
  const refund = page.locator('textarea[aria-label="Refund"]');

  // The app's own search and rows. The query finds the macro by its team, so it is not preselected.
  await reply.pressSequentially('/s');
  await page.getByText('Suche läuft').first().waitFor();
  await keyboard.type('hip');
  await page.getByRole('option', { name: 'Shipping: Parcel' }).waitFor();
  await page.locator('ngx-snippet-list').getByText('1 Treffer').waitFor();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');

  // Gap marks keep the reply from being sent until each one is replaced.
  await page.getByRole('button', { name: 'Send', disabled: true }).waitFor();
  assert.equal(await reply.inputValue(), 'Parcel ⟦Parcel id⟧ comes on ⟦Day⟧.');
  await page.getByRole('button', { name: 'Report' }).dispatchEvent('click');
  await keyboard.type('P7');
  await keyboard.press('Tab');
  await keyboard.type('Monday');
  await page.getByRole('button', { name: 'Send', disabled: false }).waitFor();
  assert.equal(await reply.inputValue(), 'Parcel P7 comes on Monday.');

  // The caret goes to {{ cursor }}.
  await reply.fill('');
  await keyboard.type('/gre');
  await page.getByRole('option', { name: 'All: Hi' }).waitFor();
  await keyboard.type('\nAda');
  assert.equal(await reply.inputValue(), 'Hi Ada, Yours, Sam');

  // The form asks conditions with radio buttons, and refuses an amount that has two meanings.
  await refund.pressSequentially('/ref\n');
  await page.getByRole('radio', { name: 'Nein' }).waitFor();
  await page.getByRole('radio', { name: 'Ja' }).check();
  await page.getByRole('radio', { name: 'Andere' }).check();
  await page.getByLabel('Betrag').fill('1.250');
  await page.getByRole('button', { name: 'Take' }).click();
  await page.getByText('Nicht eindeutig').first().waitFor();
  await page.getByLabel('Betrag').fill('12,50');
  await page.getByRole('button', { name: 'Take' }).click();
  assert.equal(await refund.inputValue(), '€12.50 by transfer');

  await page.locator('ngx-snippet-preview', { hasText: 'Unbekannt: {{ nmae }}' }).waitFor();
  assert.deepEqual(await page.locator('app-root > ol li').allTextContents(), [
    '{"size":"27\\""}',
    'Hi Ada. Yours, Sam',
    '14 days',
    'Day | 3 | 8 | 0',
    'Shipping | parcelId',
    'Shipping | parcelId,day',
    'name,items[].title | name,items[].title | name,items[].title',
    'true,true | true | Parcel id,Day',
    'All | ',
  ]);
}

/**
 * The same for `apps/released-0.4.ts`.
 * @param {import('playwright-core').Page} page
 */
export async function useRelease04(page) {
  const { keyboard } = page;
  const reply = page.getByLabel('Reply', { exact: true });
  const macro = page.getByLabel('Macro', { exact: true });

  // The app's own trigger, a group and a keyword. Then a printed choice and a default.
  await reply.pressSequentially(';;');
  await page.getByRole('group', { name: 'Shipping' }).waitFor();
  await keyboard.type('parcel\n');
  await page.getByRole('radio', { name: 'Courier' }).check();
  await page.getByLabel('Waiting time').press('Enter');
  await page.locator('app-root > ol li', { hasText: 'Courier' }).waitFor();
  assert.equal(await reply.inputValue(), 'Courier in 3 days');

  // A button inserts a variable. A former path blocks saving until its suggestion is applied.
  await page.getByRole('button', { name: 'Variable' }).click();
  await keyboard.type('first\n {{ who }}');
  await page.getByRole('button', { name: 'Save', disabled: true }).waitFor();
  await page.getByRole('button', { name: '{{ name }}' }).click();
  await page.getByRole('button', { name: 'Save', disabled: false }).waitFor();
  assert.equal(await macro.inputValue(), '{{ name }} {{ name }}');

  await page.getByRole('group', { name: 'Antworten' }).getByLabel('Code').fill('A7');
  await page.locator('ngx-snippet-preview', { hasText: 'Code A7.' }).waitFor();
  assert.deepEqual(await page.locator('app-root > ol li').allTextContents(), [
    'placeholder 0,placeholder 11',
    'name 3 7',
    'true',
    'unknown-variable {{ name }}',
    "suspicious {% if status == 'open' %}",
    'foreign-syntax {{ ask.amount }}',
    'suspicious',
    '1',
    'Courier | Ada: 3',
  ]);
}

/**
 * The same for `apps/released-0.5.ts`.
 * @param {import('playwright-core').Page} page
 */
export async function useRelease05(page) {
  const reply = page.getByLabel('Reply', { exact: true });
  const macro = page.getByLabel('Macro', { exact: true });

  // Nothing is inserted until the data has arrived.
  for (const [message, next] of [
    ['Lädt', 'Fail'],
    ['Fehlgeschlagen', 'Resolve'],
  ]) {
    await reply.pressSequentially('/gre\n');
    await page.getByText(message).first().waitFor();
    assert.equal(await reply.inputValue(), '/gre');
    await reply.clear();
    await page.getByRole('button', { name: next }).click();
  }
  await reply.pressSequentially('/gre');
  await page.getByRole('option', { name: 'Greeting' }).click();
  assert.equal(await reply.inputValue(), 'Hi Ada,');

  // A condition is written from the lists, and the text goes after its tag.
  await macro.pressSequentially('{% if\nsta\n');
  const comparisons = page.getByRole('listbox', { name: 'Vergleiche' });
  await comparisons.getByRole('option', { name: 'ist nicht' }).click();
  await page.getByRole('option', { name: 'solved' }).click();
  await page.keyboard.type('Soon');
  assert.equal(await macro.inputValue(), "{% if status != 'solved' %}Soon{% endif %}");

  await page.locator('ngx-snippet-preview', { hasText: 'bei {{ a b }}' }).waitFor();
  assert.deepEqual(await page.locator('app-root > ol li').allTextContents(), [
    '$104.99',
    '[]',
    '28 February',
    'foreign-syntax',
    'suspicious',
    'suspicious',
  ]);
}

/** @param {import('playwright-core').Page} page */
export async function useRelease06(page) {
  const reply = page.getByLabel('Reply', { exact: true });

  // The first choice warns that the ticket has not arrived.
  await reply.pressSequentially('/pay\n');
  await page.getByText('Keine Daten').first().waitFor();
  assert.equal(await reply.inputValue(), '/pay');
  await reply.clear();
  await reply.blur();
  await page.getByRole('button', { name: 'Load' }).click();
  await reply.pressSequentially('/pay');
  await page.getByRole('option', { name: 'ADA!' }).click();
  assert.equal(await reply.inputValue(), 'ADA!');

  await page.locator('ngx-snippet-preview', { hasText: /Fehler.*fehlt das/s }).waitFor();
  assert.deepEqual(await page.locator('app-root > ol li').allTextContents(), [
    'missing',
    'n',
    'suspicious',
    'suspicious',
    'foreign-syntax',
  ]);
}
