import { EnvironmentProviders, InjectionToken, Provider, inject } from '@angular/core';
import { InterpolationFeature } from './compile/feature-api';
import { FEATURES } from './compile/service-config';
import { InterpolationService } from './interpolation.service';

/** One list for each call of `provideInterpolation` in the same injector. */
const OWN_FEATURES = /* @__PURE__ */ new InjectionToken<InterpolationFeature[][]>(
  'own interpolation features',
);

/**
 * Configures the `InterpolationService`. On a route or in a component, it creates a service of its
 * own that inherits the features above it. If two features set the same thing, the later one wins.
 *
 * @example
 * bootstrapApplication(App, { providers: [provideInterpolation(withPipes(standardPipes))] });
 */
export function provideInterpolation(
  ...features: InterpolationFeature[]
): Provider[] & EnvironmentProviders {
  const providers: Provider[] = [
    { provide: OWN_FEATURES, useValue: features, multi: true },
    {
      provide: FEATURES,
      useFactory: () => [
        ...(inject(FEATURES, { skipSelf: true, optional: true }) ?? []),
        ...inject(OWN_FEATURES).flat(),
      ],
    },
    InterpolationService,
  ];
  // Angular accepts a plain list wherever it accepts `EnvironmentProviders`.
  return providers as Provider[] & EnvironmentProviders;
}
