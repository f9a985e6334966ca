import { EnvironmentInjector, Provider, createEnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationError,
  InterpolationFeature,
  InterpolationService,
  provideInterpolation,
  replyPipes,
  standardPipes,
  withBlocks,
  withExpressions,
  withPipes,
} from '../public-api';

/** Creates a service with the given features, in a child of the test's root injector. */
export function createService(...features: InterpolationFeature[]) {
  return createServiceWith([], ...features);
}

/** Like `createService`, with extra providers such as `LOCALE_ID`. */
export function createServiceWith(providers: Provider[], ...features: InterpolationFeature[]) {
  const parent = TestBed.inject(EnvironmentInjector);
  const injector = createEnvironmentInjector(
    [providers, provideInterpolation(...features)],
    parent,
  );
  return injector.get(InterpolationService);
}

/** Creates a service with expressions and the standard pipes. */
export function createFullService(...features: InterpolationFeature[]) {
  return createService(withPipes(standardPipes), withExpressions(), ...features);
}

/** Creates a service with blocks and all pipes. */
export function createBlockService() {
  return createService(withPipes({ ...standardPipes, ...replyPipes }), withBlocks());
}

/** Returns the `InterpolationError` that an action throws. Any other outcome fails the spec. */
export function errorOf(action: () => unknown) {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (error instanceof InterpolationError) return error;
    throw error;
  }
  throw new Error(`Expected an InterpolationError, but got ${JSON.stringify(result)}.`);
}

/**
 * Writes a diagnostic as its code and the text that it points at, such as `syntax: {{ a b }}`.
 * If that text occurs more than once, the offset is added: `syntax at 12: {{ a b }}`.
 */
export function formatDiagnostic(text: string, { code, start, end }: InterpolationDiagnostic) {
  const excerpt = text.slice(start, end);
  const isUnique = text.indexOf(excerpt) === text.lastIndexOf(excerpt);
  return isUnique ? `${code}: ${excerpt}` : `${code} at ${start}: ${excerpt}`;
}

/** All diagnostics that `check` returns for a text, as `formatDiagnostic` writes them. */
export function diagnosticsOf(
  service: InterpolationService,
  text: string,
  options?: InterpolationCheckOptions,
) {
  return service.check(text, options).map((diagnostic) => formatDiagnostic(text, diagnostic));
}

/** Like `diagnosticsOf`, but pairs each diagnostic with its suggestion. */
export function suggestionsOf(
  service: InterpolationService,
  text: string,
  options?: InterpolationCheckOptions,
) {
  return service
    .check(text, options)
    .map((each) => [formatDiagnostic(text, each), each.suggestion]);
}

/** All diagnostics of the error that `action` throws for a text, as `formatDiagnostic` writes them. */
export function thrownDiagnostics(text: string, action: (text: string) => unknown) {
  const { diagnostics } = errorOf(() => action(text));
  return diagnostics.map((diagnostic) => formatDiagnostic(text, diagnostic));
}

/**
 * Expects `action` to throw exactly one diagnostic for a text, with a message that contains or
 * matches `message`. `diagnostic` is written as by `formatDiagnostic`. By default it is a render
 * error that points at the whole text.
 */
export function expectError(
  text: string,
  action: (text: string) => unknown,
  message: string | RegExp,
  diagnostic = `render: ${text}`,
) {
  const { diagnostics } = errorOf(() => action(text));
  expect(diagnostics.map((each) => formatDiagnostic(text, each))).toEqual([diagnostic]);
  if (typeof message === 'string') expect(diagnostics[0].message).toContain(message);
  else expect(diagnostics[0].message).toMatch(message);
}

/** Runs an action while `Object.prototype` has the given properties. */
export function withPollution<T>(properties: PropertyDescriptorMap, action: () => T) {
  for (const [name, property] of Object.entries(properties)) {
    Object.defineProperty(Object.prototype, name, { configurable: true, ...property });
  }
  try {
    return action();
  } finally {
    for (const name of Object.keys(properties)) Reflect.deleteProperty(Object.prototype, name);
  }
}
