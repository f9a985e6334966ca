import { ɵunregisterLocaleData } from '@angular/core';
import dayjs from 'dayjs';
import { messages } from 'ngx-snippet-interpolation/locales/de';
import { BehaviorSubject } from 'rxjs';
import {
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationOptions,
  replyPipes,
  standardPipes,
  trustedHtml,
  withBlocks,
  withDelimiters,
  withExpressions,
  withMessages,
  withPipes,
} from '../public-api';
import { createService, errorOf, formatDiagnostic } from './create-service';

const FIRST_PLACEHOLDER_OR_TAG = /^.*?[}%]\}/;

const FEATURES = {
  pipes: withPipes(standardPipes),
  replyPipes: withPipes(replyPipes),
  expressions: withExpressions(),
  blocks: withBlocks(),
};

/**
 * A diagnostic as its code and the text that it points at, such as `syntax: {{ a b }}`.
 * If that text occurs more than once, the offset is added: `syntax at 12: {{ a b }}`.
 * A code alone means that the diagnostic points at the placeholder or tag that starts the snippet.
 */
type ExpectedDiagnostic = string;

/** A snippet and the behaviour that is expected of it. The cases in `cases/` are model-written. */
export interface Case {
  /** The title of the spec. By default, it is made from the text and the expected outcome. */
  name?: string;
  text: string;
  /** A key such as `$map` or `$date` stands for an object that JSON cannot hold: see `revive`. */
  context?: unknown;
  features?: (keyof typeof FEATURES)[];
  delimiters?: [string, string];
  escape?: InterpolationOptions['escape'];
  options?: InterpolationOptions;
  /** The known variables, which are passed to `check`. */
  variables?: InterpolationCheckOptions['variables'];
  /** The rendered text. */
  expect?: string;
  /** A regular expression for the rendered text, where it depends on the browser's locale data. */
  matches?: string;
  /** The first diagnostic of the error that rendering throws. */
  error?: ExpectedDiagnostic;
  /** The paths of all missing values. */
  missing?: string[];
  /** All diagnostics that `check` returns. */
  check?: ExpectedDiagnostic[];
  /** The suggestions of those diagnostics, with `null` for a diagnostic that has none. */
  suggestions?: (string | null)[];
}

/** Defines a spec that asserts every expectation of the case. */
export function itPassesCase(testCase: Case) {
  it(testCase.name ?? defaultTitle(testCase), () => {
    ɵunregisterLocaleData();
    const features = [
      ...(testCase.features ?? []).map((name) => FEATURES[name]),
      ...(testCase.delimiters ? [withDelimiters(...testCase.delimiters)] : []),
    ];
    const service = createService(...features);
    const { text, variables } = testCase;
    const options = { escape: testCase.escape, ...testCase.options };
    const context = revive(testCase.context);
    const render = () => service.interpolate(text, context, options);
    const check = () => service.check(text, { ...options, variables });
    const format = (diagnostic: InterpolationDiagnostic) => formatDiagnostic(text, diagnostic);
    const expand = (expected: ExpectedDiagnostic) =>
      expected.includes(':')
        ? expected
        : `${expected}: ${FIRST_PLACEHOLDER_OR_TAG.exec(text)?.[0]}`;

    if (testCase.error) expect(format(errorOf(render).diagnostics[0])).toBe(expand(testCase.error));
    if (testCase.expect !== undefined) expect(render()).toBe(testCase.expect);
    if (testCase.matches) expect(render()).toMatch(testCase.matches);
    if (testCase.missing) {
      const parts = service.compile(text, options).toParts(context);
      const paths = parts.flatMap((part) => (part.type === 'missing' ? part.paths : []));
      expect(paths).toEqual(testCase.missing);
      expect(parts.map((part) => part.text).join('')).toBe(render());
    }
    if (testCase.check) expect(check().map(format)).toEqual(testCase.check.map(expand));
    const german = createService(...features, withMessages(messages));
    expectTranslated(check(), german.check(text, { ...options, variables }));
    if (testCase.error) {
      const renderInGerman = () => german.interpolate(text, context, options);
      expectTranslated(errorOf(render).diagnostics, errorOf(renderInGerman).diagnostics);
    }
    if (testCase.suggestions) {
      expect(check().map(({ suggestion }) => suggestion ?? null)).toEqual(testCase.suggestions);
    }
  });
}

/** Expects the same diagnostics, each with a message in which no English is left outside quotes. */
function expectTranslated(
  english: readonly InterpolationDiagnostic[],
  german: readonly InterpolationDiagnostic[],
) {
  const withoutMessage = (each: InterpolationDiagnostic) => ({ ...each, message: '' });
  expect(german.map(withoutMessage)).toEqual(english.map(withoutMessage));
  german.forEach(({ message }, index) => {
    expect(message).not.toBe(english[index].message);
    expect(message.replace(/„.*?“|".*?"/g, '')).not.toMatch(/\b(?:the|is|it|not a|write|use)\b/i);
  });
}

function defaultTitle({ text, expect, error, check }: Case) {
  if (error) return `throws an error for ${text}`;
  if (expect !== undefined) return `renders ${text} as "${expect}"`;
  return check?.length ? `reports a problem in ${text}` : `accepts ${text}`;
}

/** Replaces each object such as `{ "$set": [1] }` with the value that it stands for. */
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
