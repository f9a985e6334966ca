import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { buildIfChanged } from './build-if-changed.mjs';

describe('buildIfChanged', () => {
  let root;
  const remove = (path) => rmSync(join(root, path), { recursive: true });
  const write = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  const writeOutput = () => write('dist/library/index.js', 'built');
  const build = (steps = writeOutput) =>
    buildIfChanged({ root, inputs: ['src', 'config.json'], output: 'dist/library' }, steps);

  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'build-test-'));
    write('src/nested/a.ts', 'a');
    write('config.json', '{}');
    assert.equal(build(), true);
  });
  afterEach(() => remove('.'));

  it('does not build again when only a spec has changed', () => {
    write('src/nested/a.spec.ts', 'spec');
    assert.equal(build(assert.fail), false);
  });

  for (const [change, apply] of Object.entries({
    'a source file is edited': () => write('src/nested/a.ts', 'b'),
    'a source file is added': () => write('src/b.ts', ''),
    'a source file is renamed': () => renameSync(join(root, 'src/nested'), join(root, 'src/b')),
    'a configuration file is deleted': () => remove('config.json'),
    'another tool overwrites the output': () => write('dist/library/index.js', 'unfinished'),
    'the output is deleted': () => remove('dist/library'),
  })) {
    it(`builds once more after ${change}`, () => {
      apply();
      assert.deepEqual([build(), build()], [true, false]);
    });
  }

  it('builds again after a build has failed', () => {
    write('src/nested/a.ts', 'broken');
    assert.throws(() => build(() => assert.fail('Syntax error')), /Syntax error/);
    assert.equal(build(), true);
  });

  it('builds again when a source file was edited during the build', () => {
    remove('dist');
    build(() => {
      writeOutput();
      write('src/nested/a.ts', 'edited');
    });
    assert.equal(build(), true);
  });
});
