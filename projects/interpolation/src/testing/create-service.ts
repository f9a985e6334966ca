import { EnvironmentInjector, Provider, createEnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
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

/** A service with the features, under the test's root injector. */
export function createService(...features: InterpolationFeature[]) {
  return createServiceWith([], ...features);
}

export function createServiceWith(providers: Provider[], ...features: InterpolationFeature[]) {
  const parent = TestBed.inject(EnvironmentInjector);
  const injector = createEnvironmentInjector(
    [providers, provideInterpolation(...features)],
    parent,
  );
  return injector.get(InterpolationService);
}

/** A service with expressions and the standard pipes. */
export function createFullService(...features: InterpolationFeature[]) {
  return createService(withPipes(standardPipes), withExpressions(), ...features);
}

/** A service with blocks and all pipes. */
export function createBlockService() {
  return createService(withPipes({ ...standardPipes, ...replyPipes }), withBlocks());
}

/** The `InterpolationError` that an action throws. Any other outcome fails the spec. */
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
