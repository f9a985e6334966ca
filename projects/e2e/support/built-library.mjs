// Outside an app's build nothing has linked the package, so Angular's JIT compiler has to.
import '@angular/compiler';
import { Injector, createEnvironmentInjector } from '@angular/core';
import { InterpolationService, provideInterpolation } from 'ngx-snippet-interpolation';

export * from 'ngx-snippet-interpolation';

/**
 * A new service of the built package, with an empty cache.
 * @param {import('ngx-snippet-interpolation').InterpolationFeature[]} features
 */
export function createService(...features) {
  const providers = [provideInterpolation(...features)];
  const noParent = /** @type {import('@angular/core').EnvironmentInjector} */ (Injector.NULL);
  return createEnvironmentInjector(providers, noParent).get(InterpolationService);
}
