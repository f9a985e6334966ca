// Reads what an app gives the service: its features, and the text and the options of a call.

import { InjectionToken, LOCALE_ID, inject } from '@angular/core';
import { InterpolationError } from '../errors/interpolation-error';
import { DEFAULT_LIMITS } from '../errors/limits';
import { Message, MessageConfig, msg } from '../errors/message';
import { ESCAPE_MODES, EscapeMode } from '../escaping/escape-modes';
import { SnippetVariable } from '../names/snippet-variable';
import { RESERVED_WORD } from '../syntax/encode-expression';
import { CallOptions } from '../values/call-options';
import { printWithIntl } from '../values/print-date';
import { printByDefault } from '../values/print-value';
import { readProperty } from '../values/read-property';
import { isEmptyText } from '../values/spaces';
import { CheckRule, InterpolationFeature, ServiceConfig } from './feature-api';

/** How a snippet is filled in. */
export interface InterpolationOptions {
  /** What the result is for, which decides how values are escaped. Default: `'none'`. */
  escape?: 'none' | 'html' | 'url' | 'single-line';
  /** The snippet's language, in place of `LOCALE_ID`. A pipe's own argument still wins. */
  locale?: string;
  /** The reader's time zone: an IANA name or an offset. A pipe's own argument still wins. */
  timeZone?: string;
  /** Makes each missing value an error. Use it for replies that nobody reads before they are sent. */
  missing?: 'throw';
  /** Makes it an error if a condition or a loop needs a value that the context does not have. */
  strictConditions?: boolean;
  /** For Markdown, JSON and the like: escapes the text of each placeholder, once, after any pipes. */
  escapeValue?: (text: string) => string;
}

/**
 * How a snippet is checked. `Variable` defaults to `any`, so that `variables` accepts both paths and
 * descriptions, and can still be assigned to a `readonly string[]`.
 */
export interface InterpolationCheckOptions<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- No other type allows both.
  Variable extends string | SnippetVariable = any,
> extends InterpolationOptions {
  /**
   * What the context offers, as dotted paths or as descriptions. `custom.*` lists everything under
   * `custom`.
   */
  variables?: readonly Variable[];
}

/** The features of an injector's service: the inherited ones, then its own. */
export const FEATURES = new InjectionToken<readonly InterpolationFeature[]>(
  'interpolation features',
);

/** Creates the default configuration, and applies the current injector's features to it in order. */
export function injectConfig(defaultRules: readonly CheckRule[]): ServiceConfig {
  const config = createDefaultConfig();
  for (const feature of inject(FEATURES, { optional: true }) ?? []) feature.configure(config);
  for (const rule of defaultRules) config.checkRules.add(rule);
  return config;
}

function createDefaultConfig(): ServiceConfig {
  return {
    defaults: { locale: inject(LOCALE_ID, { optional: true }) ?? 'en-US' },
    delimiters: ['{{', '}}'],
    limits: DEFAULT_LIMITS,
    grammar: { extensions: [], reservedWord: RESERVED_WORD, rewrite: (source) => source },
    pipes: new Map(),
    checkRules: new Set(),
    repairs: new Set(),
    formatters: [],
    readProperty,
    print: printByDefault,
    printDate: printWithIntl,
    isMissing: (_, text) => isEmptyText(text),
  };
}

/** Fills in the service's defaults for what a call has left out. */
export function toCallOptions(config: ServiceConfig, options?: InterpolationOptions): CallOptions {
  return {
    config,
    locale: options?.locale || config.defaults.locale,
    timeZone: options?.timeZone || config.defaults.timeZone,
    missing: options?.missing,
    strictConditions: options?.strictConditions,
    escapeValue: options?.escapeValue,
  };
}

/**
 * Returns the text that a caller passed. `null` and `undefined` are an empty snippet.
 *
 * @throws InterpolationError for anything else that is not a string.
 */
export function toSnippetText(text: unknown, config: MessageConfig): string {
  const given = text ?? '';
  if (typeof given === 'string') return given;
  const message = msg`A snippet must be a string, not ${typeof given}.`;
  throw new InterpolationError('', [{ code: 'syntax', message }], config);
}

/**
 * Returns the escape mode that a call asks for.
 *
 * @throws InterpolationError if the options are not valid.
 */
export function getEscapeMode(
  options: InterpolationOptions | undefined,
  config: MessageConfig,
): EscapeMode {
  const escape = options?.escape ?? 'none';
  if (!ESCAPE_MODES.includes(escape)) {
    throw invalidOption(
      msg`The escape option "${String(escape)}" is not one of ${ESCAPE_MODES.join(', ')}.`,
      config,
    );
  }
  if (options?.escapeValue && (escape === 'html' || escape === 'url')) {
    throw invalidOption(
      msg`The option escapeValue cannot be used with escape: '${escape}', which escapes by itself.`,
      config,
    );
  }
  return escape;
}

function invalidOption(message: Message, config: MessageConfig): InterpolationError {
  return new InterpolationError('', [{ code: 'unsupported', message }], config);
}
