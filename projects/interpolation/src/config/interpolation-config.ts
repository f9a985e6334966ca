import { LOCALE_ID, inject } from '@angular/core';
import type { GrammarRule } from '../build/build-getter';
import { RESERVED_WORD } from '../parse/stand-in';
import { printByDefault } from '../render/print-value';
import { DEFAULT_LIMITS, InterpolationLimits } from './limits';

/** The start marker and the end marker. */
export type Delimiters = readonly [string, string];

/** What one service runs on: the defaults, as its features have changed them. */
export interface InterpolationConfig {
  readonly locale: string;
  delimiters: Delimiters;
  limits: InterpolationLimits;
  /** The app's value formatters, the latest first. */
  readonly formatters: ((value: unknown) => string | undefined)[];
  /** Grammar beyond property paths. The first rule that knows a node builds it. */
  readonly rules: GrammarRule[];
  readonly pipes: Map<string, (...input: unknown[]) => unknown>;
  dialect: Dialect;
}

/** The points, grammar aside, in which AngularJS reads and prints differently. */
export interface Dialect {
  /** Matches the names that cannot start a path. */
  readonly reserved: RegExp;
  /** Rewrites an expression before it is parsed. */
  prepare(expression: string): string;
  /** Prints a value that no formatter has claimed. */
  print(value: unknown, config: InterpolationConfig): string;
  /** Whether a value that printed nothing counts as missing. */
  isMissing(value: unknown): boolean;
}

/** A fresh default configuration. Call it in an injection context. */
export function createDefaultConfig(): InterpolationConfig {
  return {
    locale: inject(LOCALE_ID, { optional: true }) ?? 'en-US',
    delimiters: ['{{', '}}'],
    limits: DEFAULT_LIMITS,
    formatters: [],
    rules: [],
    pipes: new Map(),
    dialect: {
      reserved: RESERVED_WORD,
      prepare: (expression) => expression,
      print: printByDefault,
      isMissing: () => true,
    },
  };
}
