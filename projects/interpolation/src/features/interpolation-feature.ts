import { InjectionToken, inject } from '@angular/core';
import { ServiceConfig } from '../compile/feature-api';
import { createDefaultConfig } from '../compile/service-config';

/** An option for `provideInterpolation`, made by one of the `with…` functions. */
export interface InterpolationFeature {
  /** The name of the function that made it. Not public API. */
  readonly ɵname: string;
  /**
   * Runs once for each service that has the feature, in that service's injection context.
   * @internal
   */
  readonly configure: (config: ServiceConfig) => void;
}

/** The features of an injector's service: the inherited ones, then its own. */
export const FEATURES = new InjectionToken<readonly InterpolationFeature[]>(
  'interpolation features',
);

/** Creates the default configuration, and applies the current injector's features to it in order. */
export function injectConfig(): ServiceConfig {
  const config = createDefaultConfig();
  for (const feature of inject(FEATURES, { optional: true }) ?? []) feature.configure(config);
  return config;
}
