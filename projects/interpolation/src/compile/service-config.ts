import { LOCALE_ID, inject } from '@angular/core';
import { DEFAULT_LIMITS } from '../errors/limits';
import { Entities } from '../html/entities';
import { Extender, TagSyntax } from '../syntax/grammar';
import { Delimiters } from '../syntax/notation';
import { RESERVED_WORD } from '../syntax/stand-in';
import { CallOptions, ValueConfig } from '../values/call-options';
import { printWithIntl } from '../values/print-date';
import { printByDefault } from '../values/print-value';
import { readProperty } from '../values/read-property';
import { isBlank } from '../values/spaces';
import { CheckRule } from './check-rule';
import { Grammar } from './getter-builder';
import { RegisteredPipe } from './registered-pipe';

/** What one service is configured with: the defaults, as its features have changed them. */
export interface ServiceConfig extends ValueConfig {
  /** The language and the time zone for calls that name none. */
  readonly defaults: { readonly locale: string; timeZone?: string };
  delimiters: Delimiters;
  /** The grammar of placeholders. */
  readonly grammar: Grammar;
  readonly pipes: Map<string, RegisteredPipe>;
  /** The rules that features add to `check`. */
  readonly checkRules: Set<CheckRule>;
  /** Each guesses what an expression with an error was meant to be. A guess that compiles is suggested. */
  readonly repairs: Set<(expression: string, config: ServiceConfig) => string[]>;
  extend?: Extender;
  entities?: Entities;
  blocks?: TagSyntax;
}

/** A fresh default configuration. Call it in an injection context. */
export function createDefaultConfig(): ServiceConfig {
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
    isMissing: (_, text) => isBlank(text),
  };
}

/** Fills in the service's defaults for what a call has left out. */
export function toCallOptions(
  config: ServiceConfig,
  options?: Partial<Omit<CallOptions, 'config'>>,
): CallOptions {
  return {
    config,
    locale: options?.locale || config.defaults.locale,
    timeZone: options?.timeZone || config.defaults.timeZone,
    missing: options?.missing,
    escapeValue: options?.escapeValue,
  };
}
