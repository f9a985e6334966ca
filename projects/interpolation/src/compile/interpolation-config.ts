import { LOCALE_ID, inject } from '@angular/core';
import { DEFAULT_LIMITS } from '../errors/limits';
import { AST } from '../syntax/ast';
import { Delimiters } from '../syntax/notation';
import { RESERVED_WORD } from '../syntax/stand-in';
import { printByDefault } from '../values/print-value';
import { ValueSettings } from '../values/value-settings';

/** What one service runs on: the defaults, as its features have changed them. */
export interface InterpolationConfig extends ValueSettings {
  delimiters: Delimiters;
  /** Grammar beyond property paths. The first rule that knows a node builds it. */
  readonly rules: GrammarRule[];
  readonly pipes: Map<string, (...input: unknown[]) => unknown>;
  dialect: Dialect;
}

/** Computes a value from the context. */
export type Getter = (context: unknown) => unknown;

/** Opt-in grammar: builds the getter for the nodes it knows, and passes on the others. */
export type GrammarRule = (node: AST, walk: Walk) => Getter | undefined;

/** The state of the walk over one expression. */
export interface Walk {
  readonly expression: string;
  readonly config: InterpolationConfig;
  /** The dotted paths read so far. */
  readonly paths: Set<string>;
  /** Those of them that are followed by `[`. */
  readonly keyedPaths: string[];
}

/** The points, grammar and printing aside, in which AngularJS differs. */
export interface Dialect {
  /** Matches the names that cannot start a path. */
  readonly reserved: RegExp;
  /** Rewrites an expression before it is parsed. */
  prepare(expression: string): string;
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
    print: printByDefault,
    rules: [],
    pipes: new Map(),
    dialect: {
      reserved: RESERVED_WORD,
      prepare: (expression) => expression,
      isMissing: () => true,
    },
  };
}
