// ESLint keeps the folders of the library in order. This finds a circle inside one folder.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { it } from 'node:test';
import { listFiles } from './list-files.mjs';

const ROOT = join(import.meta.dirname, '..');

function getImports(file) {
  const matches = readFileSync(join(ROOT, file), 'utf8').matchAll(/from '(\.[^']*)'/g);
  return Array.from(matches, ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`);
}

it('no files of the library import each other in a circle, not even for types', () => {
  const checked = new Set();
  const visit = (file, importers) => {
    assert.ok(!importers.includes(file), [...importers, file].join('\n'));
    if (checked.has(file)) return;
    for (const imported of getImports(file)) visit(imported, [...importers, file]);
    checked.add(file);
  };
  const files = listFiles(ROOT, 'projects/interpolation');
  for (const entry of files.filter((file) => file.endsWith('public-api.ts'))) visit(entry, []);
  assert.ok(checked.size > 100);
});
