// Runs one of the extremes, and prints its outcome and how long it took.
import * as library from '../support/built-library.mjs';
import { EXTREMES } from './extremes.mjs';

const { text, escape, context, run } = EXTREMES[process.argv[2]];
const service = library.createService(
  library.withPipes(library.standardPipes),
  library.withBlocks(),
);
const snippet = text();
const values = context?.((inner) => library.includeSnippet(service.compile(inner, { escape })));
const start = performance.now();
let outcome = 'a result';
try {
  if (run) {
    run(snippet, service);
  } else {
    service.check(snippet, { escape, variables: ['customer.name'] });
    service.interpolate(snippet, values, { escape });
  }
} catch (error) {
  if (!(error instanceof library.InterpolationError)) throw error;
  const [{ code, message }] = error.diagnostics;
  outcome = /max[A-Z]\w+/.exec(message)?.[0] ?? code;
}
console.log(JSON.stringify({ outcome, milliseconds: Math.round(performance.now() - start) }));
