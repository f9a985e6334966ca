// Tests what docs.test.mjs does not cover in the reference pages.
import '../support/built-library.mjs';
import { findGaps } from 'ngx-snippet-interpolation/ui';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { codeBlocks, readPage } from './doc-examples.mjs';

it('docs/api.md names every public export of the main entry point', () => {
  const declarations = readPage('tools/api/main.api.md').matchAll(/^export \w+ (\w+)/gm);
  const names = [...declarations].map(([, name]) => name);
  assert.ok(names.includes('InterpolationService'));
  const page = readPage('docs/api.md');
  assert.deepEqual(
    names.filter((name) => !page.includes(`\`${name}\``)),
    [],
  );
});

it('docs/known-limits.md: each draft has as many gaps as the page says', () => {
  const [examples] = codeBlocks('docs/known-limits.md', 'text gaps');
  for (const line of examples.trim().split(/\r?\n/)) {
    const [draft, count] = line.split('→').map((side) => side.trim());
    assert.equal(findGaps(draft).length, Number(count), draft);
  }
});
