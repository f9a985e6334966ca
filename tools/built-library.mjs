// Outside an app's build nothing has linked the package, so Angular's JIT compiler has to.
import '@angular/compiler';
import { Injector, createEnvironmentInjector } from '@angular/core';
import { InterpolationService, provideInterpolation } from 'ngx-snippet-interpolation';

export * from 'ngx-snippet-interpolation';

/** A new service of the built package, with an empty cache. */
export function createService(...features) {
  const providers = [provideInterpolation(...features)];
  return createEnvironmentInjector(providers, Injector.NULL).get(InterpolationService);
}
