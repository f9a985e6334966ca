import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { EXTREMES } from './extremes.mjs';

const RUNNER = fileURLToPath(new URL('run-extreme.mjs', import.meta.url));
/** Each input takes seconds. The limit only stops a regression that would otherwise hang. */
const TIME_LIMIT_MS = 180_000;

// Work that grew faster than the input would reach the time limit, or run out of heap.
for (const [name, { expected }] of Object.entries(EXTREMES)) {
  it(`${name}, in a heap of 256 MB, gives ${expected}`, () => {
    const args = ['--max-old-space-size=256', RUNNER, name];
    const output = execFileSync(process.execPath, args, { timeout: TIME_LIMIT_MS });
    assert.equal(JSON.parse(output).outcome, expected);
  });
}
