// The recipes of docs/recipes.md that need a user's own workspace, on the packed package.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';

const PAGE = 'docs/recipes.md';

/** @param {string} text */
const findExample = (text) => codeBlocks(PAGE, 'ts').find((code) => code.includes(text)) ?? '';

/** @param {() => import('./consumer.mjs').Consumer} getConsumer A workspace on Angular 21.0.0. */
export function describeRecipes(getConsumer) {
  it('tests a component that has the picker under Vitest and jsdom', () => {
    const consumer = getConsumer();
    for (const code of codeBlocks('docs/getting-started.md', 'ts')) {
      const [, name] = /^\/\/ src\/app\/(\S+)/.exec(code) ?? [];
      consumer.write(name, code);
    }
    consumer.write('reply-box.spec.ts', findExample('TestBed'));
    assert.match(consumer.test('reply-box.spec.ts'), /Tests +1 passed/);
  });

  it('creates automatic replies in Node', () => {
    const consumer = getConsumer();
    consumer.write('auto-reply.mjs', codeBlocks(PAGE, 'js')[0]);
    assert.equal(consumer.node('auto-reply.mjs'), codeBlocks(PAGE, 'text output')[0]);
  });

  it('compiles the signal form with the names that this version has', () => {
    const consumer = getConsumer();
    const example = findExample('class SignalForm')
      .replaceAll('FormField', 'Field')
      .replaceAll('[formField]', '[field]');
    consumer.write('signal-form.ts', asApp(example));
    assert.match(consumer.build('signal-form').code, /Fill in: /);
  });
}
