import { InjectionToken, inject } from '@angular/core';
import { SnippetPass } from '../compile/read-snippet';
import { ServiceConfig, createDefaultConfig } from '../compile/service-config';

/** What features change: the config that expressions run on, and the passes over a snippet. */
export interface FeatureConfig extends ServiceConfig {
  /** By their job, so that a feature which is given twice replaces its own. */
  readonly passes: Map<'markup' | 'blocks', SnippetPass>;
}

/** An option for `provideInterpolation`, made by one of the `with…` functions. */
export interface InterpolationFeature {
  /** The name of the function that made it. Not public API. */
  readonly ɵname: string;
  /**
   * Runs once for each service that has the feature, in that service's injection context.
   * @internal
   */
  readonly configure: (config: FeatureConfig) => void;
}

/** The features of an injector's service: the inherited ones, then its own. */
export const FEATURES = new InjectionToken<readonly InterpolationFeature[]>(
  'interpolation features',
);

/** The configuration for the current injector. */
export function injectConfig(): FeatureConfig {
  const config: FeatureConfig = { ...createDefaultConfig(), passes: new Map() };
  for (const feature of inject(FEATURES, { optional: true }) ?? []) feature.configure(config);
  return config;
}
