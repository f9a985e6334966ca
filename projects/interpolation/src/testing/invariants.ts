import fc from 'fast-check';
import type { InterpolationOptions, InterpolationService } from '../public-api';
import { ANY_SNIPPET } from './generators';

/** Frozen, so that any attempt to change it throws. */
const CONTEXT = Object.freeze({
  a: '<A & "B">',
  b: Object.freeze({ c: 2 }),
  list: Object.freeze([1, 'x']),
  o: Object.freeze({}),
  s: '',
  n: 3,
});

/** What holds for any text. The quick spec and the long fuzz run share it. */
export function invariants(services: readonly InterpolationService[]) {
  const escape = fc.constantFrom('none', 'html', 'url', 'single-line');
  return fc.property(ANY_SNIPPET, fc.nat(services.length - 1), escape, (text, index, escape) =>
    verify(services[index], text, { escape }),
  );
}

function verify(service: InterpolationService, text: string, options: InterpolationOptions) {
  const found = service.check(text, { ...options, variables: ['a', 'b.*', 'list'] });
  // An argument that a pipe will refuse is found by `check`, but stops only the rendering.
  const errors = found.filter(({ severity, code }) => severity === 'error' && code !== 'render');
  const compiled = attempt(() => service.compile(text, options));
  const isWithin = ({ start, end }: { start: number; end: number }) =>
    start >= 0 && start <= end && end <= text.length;

  must(found.every(isWithin), 'every diagnostic lies within the text');
  must(!compiled === errors.length > 0, 'compile throws exactly when check reports an error');
  if (!compiled) return;
  must(compiled.placeholders.every(isWithin), 'every placeholder lies within the text');
  const result = attempt(() => compiled.interpolate(CONTEXT));
  const parts = attempt(() => compiled.toParts(CONTEXT));
  must(parts?.map((part) => part.text).join('') === result, 'the parts join to the result');
  must(!result?.includes('[object'), 'no object is dumped');
}

/** The result, or `undefined` after an `InterpolationError` that no fault of the library caused. */
function attempt<T>(action: () => T) {
  try {
    return action();
  } catch (error) {
    const { name, cause, message } = error as Error;
    const isFault = cause instanceof TypeError || cause instanceof RangeError;
    if (name !== 'InterpolationError' || isFault || message.includes('too involved')) throw error;
    return undefined;
  }
}

function must(condition: boolean, rule: string) {
  if (!condition) throw new Error(`Broken: ${rule}.`);
}
