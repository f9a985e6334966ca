// Runs the recipes of docs/recipes.md that need a user's own workspace, on the packed package.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { asApp, codeBlocks } from '../docs/doc-examples.mjs';
import { Consumer, ROOT, run } from './consumer.mjs';

const PAGE = 'docs/recipes.md';
const VERSIONS = { angular: '21.0.0', cli: '21.0.0', typescript: '5.9' };

const findExample = (text) => codeBlocks(PAGE, 'ts').find((code) => code.includes(text));

describe('the recipes on Angular 21.0.0', () => {
  let scratch;
  let consumer;
  before(() => {
    scratch = mkdtempSync(join(tmpdir(), 'recipes-test-'));
    run(ROOT, 'npm', ['pack', '--pack-destination', scratch]);
    const tarball = join(scratch, readdirSync(scratch)[0]);
    consumer = new Consumer(join(scratch, 'app'), VERSIONS);
    consumer.install(tarball, `@angular/forms@${VERSIONS.angular}`, 'vitest@4', 'jsdom@26');
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  it('tests a component that has the picker under Vitest and jsdom', () => {
    consumer.write('composer.ts', findExample('class Composer'));
    consumer.write('composer.spec.ts', findExample('TestBed'));
    assert.match(consumer.test('composer.spec.ts'), /Tests +1 passed/);
  });

  it('creates automatic replies in Node', () => {
    consumer.write('auto-reply.mjs', codeBlocks(PAGE, 'js')[0]);
    assert.equal(consumer.node('auto-reply.mjs'), codeBlocks(PAGE, 'text output')[0]);
  });

  it('compiles the signal form with the names that this version has', () => {
    const example = findExample('class SignalForm')
      .replaceAll('FormField', 'Field')
      .replaceAll('[formField]', '[field]');
    consumer.write('signal-form.ts', asApp(example));
    assert.match(consumer.build('signal-form').code, /Fill in: /);
  });
});
