import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { EXTREMES } from './extremes.mjs';

const RUNNER = fileURLToPath(new URL('run-extreme.mjs', import.meta.url));

// Nothing is timed here: work that grew faster than the input would not end, or run out of heap.
for (const [name, { expected }] of Object.entries(EXTREMES)) {
  it(`${name}, in a heap of 256 MB, gives ${expected}`, () => {
    const output = execFileSync(process.execPath, ['--max-old-space-size=256', RUNNER, name]);
    assert.equal(JSON.parse(output).outcome, expected);
  });
}
