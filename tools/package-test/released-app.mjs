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
