import fc from 'fast-check';
import type { InterpolationOptions, InterpolationService } from '../public-api';
import { ANY_SNIPPET } from './generators';

/** The context is frozen, so that any attempt to change it throws. */
const CONTEXT = Object.freeze({
  a: '<A & "B">',
  b: Object.freeze({ c: 2 }),
  list: Object.freeze([1, 'x']),
  o: Object.freeze({}),
  s: '',
  n: 3,
});

/**
 * The rules that must hold for any text. Both `interpolation.service.any-text.spec.ts` and
 * `tools/fuzz.mjs` test these rules.
 */
export function invariants(services: readonly InterpolationService[]) {
  const escape = fc.constantFrom('none', 'html', 'url', 'single-line');
  return fc.property(ANY_SNIPPET, fc.nat(services.length - 1), escape, (text, index, escape) =>
    verify(services[index], text, { escape }),
  );
}

function verify(service: InterpolationService, text: string, options: InterpolationOptions) {
  const diagnostics = service.check(text, { ...options, variables: ['a', 'b.*', 'list'] });
  // `check` reports a bad pipe argument as a `render` error, but such a snippet still compiles.
  const errors = diagnostics.filter(
    ({ severity, code }) => severity === 'error' && code !== 'render',
  );
  const compiled = resultUnlessRejected(() => service.compile(text, options));
  const isWithin = ({ start, end }: { start: number; end: number }) =>
    start >= 0 && start <= end && end <= text.length;

  assertRule(diagnostics.every(isWithin), 'every diagnostic lies within the text');
  assertRule(!compiled === errors.length > 0, 'compile throws exactly when check reports an error');
  if (!compiled) return;
  assertRule(compiled.placeholders.every(isWithin), 'every placeholder lies within the text');
  const result = resultUnlessRejected(() => compiled.interpolate(CONTEXT));
  const parts = resultUnlessRejected(() => compiled.toParts(CONTEXT));
  assertRule(
    parts?.map((part) => part.text).join('') === result,
    'the joined parts equal the result',
  );
  assertRule(!result?.includes('[object'), 'no object is printed as [object Object]');
}

/**
 * Returns the result of the action, or `undefined` if it throws an `InterpolationError` about the
 * snippet. An error that points to a bug in the library is thrown again.
 */
function resultUnlessRejected<T>(action: () => T) {
  try {
    return action();
  } catch (error) {
    const { name, cause, message } = error as Error;
    const isBug = cause instanceof TypeError || cause instanceof RangeError;
    if (name !== 'InterpolationError' || isBug || message.includes('too complex')) throw error;
    return undefined;
  }
}

function assertRule(condition: boolean, rule: string) {
  if (!condition) throw new Error(`This rule does not hold: ${rule}.`);
}
