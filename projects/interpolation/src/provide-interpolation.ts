import {
  EnvironmentProviders,
  InjectionToken,
  inject,
  makeEnvironmentProviders,
} from '@angular/core';
import { InterpolationFeature } from './compile/feature-api';
import { FEATURES } from './compile/service-config';
import { InterpolationService } from './interpolation.service';

/** One list for each call of `provideInterpolation` in the same injector. */
const OWN_FEATURES = /* @__PURE__ */ new InjectionToken<InterpolationFeature[][]>(
  'own interpolation features',
);

/**
 * Configures the `InterpolationService`. On a route, it gives the route a service of its own that
 * inherits the parent's features. If two features set the same thing, the later one wins.
 *
 * @example
 * bootstrapApplication(App, { providers: [provideInterpolation(withPipes(standardPipes))] });
 */
export function provideInterpolation(...features: InterpolationFeature[]): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: OWN_FEATURES, useValue: features, multi: true },
    {
      provide: FEATURES,
      useFactory: () => [
        ...(inject(FEATURES, { skipSelf: true, optional: true }) ?? []),
        ...inject(OWN_FEATURES).flat(),
      ],
    },
    InterpolationService,
  ]);
}
