// What the browser's own number field makes of an amount, in the form for missing values.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openEditor } from './open-editor.mjs';

const AMOUNTS = [
  ['12.5', '12.50'],
  ['12,5', '12.50'],
  ['12,00', '12.00'],
  ['€ 12,50', '12.50'],
  ['0,999', '1.00'],
  ['1 250,50', '1,250.50'],
  ['1.250,50', '1,250.50'],
  ['1,250.50', '1,250.50'],
  ['1,250,000', '1,250,000.00'],
  ['1.250.000', '1,250,000.00'],
  ['1.5e3', '1,500.00'],
];

/** Gives the amount that is inserted after `enter` has filled the form in. */
async function openForm(t) {
  const { page, keys, saved } = await openEditor(t, 'textarea');
  return async (enter) => {
    await keys.press('ControlOrMeta+a');
    await keys.type('/refund\n');
    await page.getByLabel('Refund amount').waitFor();
    await enter(keys);
    await keys.press('Enter');
    return /You get (\S+) in/.exec(await saved())?.[1];
  };
}

for (const method of ['type', 'insertText']) {
  it(`an amount keeps its decimals, by ${method}`, async (t) => {
    const insert = await openForm(t);
    for (const [typed, amount] of AMOUNTS) {
      assert.equal(await insert((keys) => keys[method](typed)), `€${amount}`, typed);
    }
    assert.equal(await insert((keys) => keys[method]('-12,5')), '-€12.50');
  });
}

it('a corrected amount is what its field shows', async (t) => {
  const insert = await openForm(t);
  for (const [first, key, then, amount] of [
    ['12,5', 'Backspace', '7', '12.70'],
    ['12,5', 'Home', '3', '312.50'],
    ['12,5', 'ControlOrMeta+a', '125', '125.00'],
    ['12,5', 'ControlOrMeta+a', '13,75', '13.75'],
    ['125', 'ArrowLeft', '.0', '12.05'],
  ]) {
    const inserted = await insert(async (keys) => {
      await keys.type(first);
      await keys.press(key);
      await keys.type(then);
    });
    assert.equal(inserted, `€${amount}`, `${first}, ${key}, ${then}`);
  }
});
