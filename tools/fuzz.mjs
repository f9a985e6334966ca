// Usage: npm run fuzz [-- seconds [seed]]. The specs' property tests, on the built package.
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import * as library from '../projects/e2e/support/built-library.mjs';

const [seconds = 60, seed = Date.now()] = process.argv.slice(2).map(Number);

// This Node cannot load TypeScript, and the rules are shared with the specs.
const compiled = new URL('../out-tsc/invariants.mjs', import.meta.url);
buildSync({
  entryPoints: [
    fileURLToPath(new URL('../projects/interpolation/src/testing/invariants.ts', import.meta.url)),
  ],
  outfile: fileURLToPath(compiled),
  bundle: true,
  format: 'esm',
  packages: 'external',
});
const { invariants } = await import(compiled.href);

const { createService, replyPipes, standardPipes } = library;
const { withBlocks, withDelimiters, withExpressions, withPipes } = library;
const grammar = [withPipes(standardPipes), withExpressions()];
const services = [
  createService(),
  createService(withPipes(standardPipes)),
  createService(...grammar),
  createService(...grammar, withPipes(replyPipes), withBlocks()),
  createService(withBlocks()),
  createService(...grammar, withDelimiters('<', '>')),
  createService(...grammar, withDelimiters('"', '"')),
];

const limits = { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 };
const result = await fc.check(invariants(services), { seed, ...limits });
if (result.failed)
  throw new Error(fc.defaultReportMessage(result), { cause: result.errorInstance });
console.log(`${result.numRuns} snippets kept every rule (seed ${seed}).`);
