import { ɵunregisterLocaleData } from '@angular/core';
import dayjs from 'dayjs';
import { BehaviorSubject } from 'rxjs';
import {
  InterpolationError,
  InterpolationOptions,
  replyPipes,
  standardPipes,
  trustedHtml,
  withBlocks,
  withDelimiters,
  withExpressions,
  withPipes,
} from '../public-api';
import { createService, errorOf } from './create-service';

const FEATURES = {
  pipes: withPipes(standardPipes),
  replyPipes: withPipes(replyPipes),
  expressions: withExpressions(),
  blocks: withBlocks(),
};

/** A model-written example of a rule. */
export interface Case {
  name?: string;
  text: string;
  /** A key such as `$map` or `$date` stands for an object that JSON cannot hold: see `revive`. */
  context?: unknown;
  features?: (keyof typeof FEATURES)[];
  delimiters?: [string, string];
  escape?: InterpolationOptions['escape'];
  options?: InterpolationOptions;
  variables?: string[];
  expect?: string;
  /** The code of the first error thrown. */
  error?: string;
  /** Whether it throws under `missing: 'throw'`, or `check` gives a diagnostic. */
  announced?: boolean;
  /** The result, unless it is announced. */
  either?: string;
  /** The paths of all missing parts. */
  missing?: string[];
  /** The codes that `check` gives. */
  check?: string[];
  /** The suggestions of those diagnostics, with `null` for none. */
  suggestions?: (string | null)[];
  /** A regular expression that the result matches. */
  matches?: string;
}

/** Defines the spec for a case. */
export function itHolds(each: Case) {
  it(each.name ?? each.text, () => {
    ɵunregisterLocaleData();
    const service = createService(
      ...(each.features ?? []).map((name) => FEATURES[name]),
      ...(each.delimiters ? [withDelimiters(...each.delimiters)] : []),
    );
    const { text, variables } = each;
    const options = { escape: each.escape, ...each.options };
    const context = revive(each.context);
    const render = () => service.interpolate(text, context, options);

    if (each.error) expect<string>(errorOf(render).diagnostics[0].code).toBe(each.error);
    if (each.expect !== undefined) expect(render()).toBe(each.expect);
    if (each.matches) expect(render()).toMatch(each.matches);
    if (each.announced || each.either !== undefined) {
      const strictly = () => service.interpolate(text, context, { ...options, missing: 'throw' });
      const isAnnounced = service.check(text, options).length > 0 || throws(strictly);
      expect(isAnnounced || render() === each.either)
        .withContext('announced, or right')
        .toBeTrue();
    }
    if (each.missing) {
      const parts = service.compile(text, options).toParts(context);
      const paths = parts.flatMap((part) => (part.type === 'missing' ? part.paths : []));
      expect(paths).toEqual(each.missing);
      expect(parts.map((part) => part.text).join('')).toBe(render());
    }
    if (each.check) {
      const found = service.check(text, { ...options, variables });
      expect<string[]>(found.map(({ code }) => code)).toEqual(each.check);
    }
    if (each.suggestions) {
      const found = service.check(text, { ...options, variables });
      expect(found.map(({ suggestion }) => suggestion ?? null)).toEqual(each.suggestions);
    }
  });
}

function throws(action: () => unknown) {
  try {
    action();
    return false;
  } catch (error) {
    if (error instanceof InterpolationError) return true;
    throw error;
  }
}

function revive(value): unknown {
  if (Array.isArray(value)) return value.map(revive);
  if (value?.constructor !== Object) return value;
  if (value.$map) return new Map(Object.entries(value.$map));
  if (value.$set) return new Set(value.$set);
  if (value.$decimal) return { toString: () => value.$decimal };
  if (value.$html) return trustedHtml(value.$html[0], value.$html[1]);
  if (value.$json) return { toJSON: () => value.$json };
  if ('$date' in value) return new Date(value.$date);
  if ('$dayjs' in value) return dayjs(value.$dayjs);
  if ('$promise' in value) return Promise.resolve(value.$promise);
  if ('$subject' in value) return new BehaviorSubject(value.$subject);
  if ('$function' in value) return () => value.$function;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item)]));
}
