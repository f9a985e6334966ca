import { LOCALE_ID, inject } from '@angular/core';
import { Diagnostic } from '../errors/diagnostic';
import { DEFAULT_LIMITS } from '../errors/limits';
import { Entities } from '../escaping/html/entities';
import { AST } from '../syntax/ast';
import { Extender, TagSyntax } from '../syntax/grammar';
import { Delimiters } from '../syntax/notation';
import { RESERVED_WORD } from '../syntax/stand-in';
import { printWithIntl } from '../values/print-date';
import { printByDefault } from '../values/print-value';
import { readProperty } from '../values/read-property';
import { Getter, Scope } from '../values/scope';
import { isBlank } from '../values/spaces';
import { Use } from '../values/use';
import { ValueSettings } from '../values/value-settings';
import { RegisteredPipe } from './registered-pipe';

/** What one service runs on: the defaults, as its features have changed them. */
export interface InterpolationConfig extends ValueSettings {
  delimiters: Delimiters;
  /** Grammar beyond property paths. The first rule that knows a node builds it. */
  readonly rules: GrammarRule[];
  /** Guesses at what a refused expression was meant to be. The first that compiles is suggested. */
  readonly repairs: Set<(expression: string, config: InterpolationConfig) => string[]>;
  readonly pipes: Map<string, RegisteredPipe>;
  extend?: Extender;
  /** The entities that only opt-in grammar holds. */
  entities?: Entities;
  blocks?: TagSyntax & { readonly maxSteps: number };
  readonly missing?: 'throw';
  /** Under `check`: the paths that the context offers. */
  readonly variables?: readonly string[];
  /** What a whole expression goes to, if it is not printed. */
  use?: Use;
  dialect: Dialect;
}

/** Opt-in grammar: builds the getter for the nodes it knows, and passes on the others. */
export type GrammarRule = (node: AST, walk: Walk) => Getter | undefined;

/** The state of the walk over one expression. */
export interface Walk {
  /** What stands between the markers, untrimmed. */
  readonly inner: string;
  readonly expression: string;
  readonly tree: AST;
  readonly config: InterpolationConfig;
  /** The dotted paths read so far. */
  readonly paths: Set<string>;
  /** What will run, but not as meant. Only `check` asks for it. */
  readonly findings: Diagnostic[] | undefined;
  /** What the value goes to, if it is not printed. */
  readonly use: Use | undefined;
}

/** The points, grammar and values aside, in which AngularJS differs. */
export interface Dialect {
  /** Matches the names that cannot start a path. */
  readonly reserved: RegExp;
  /** Rewrites an expression before it is parsed. */
  prepare(expression: string): string;
  /** Notes a gap if a placeholder's value, which printed as that text, counts as missing. */
  noteMissing(scope: Scope, text: string, value: unknown): void;
}

/** A fresh default configuration. Call it in an injection context. */
export function createDefaultConfig(): InterpolationConfig {
  return {
    locale: inject(LOCALE_ID, { optional: true }) ?? 'en-US',
    // A call's options replace these. An object is copied faster if it gains no keys.
    timeZone: undefined,
    missing: undefined,
    escapeValue: undefined,
    variables: undefined,
    languages: new Map(),
    delimiters: ['{{', '}}'],
    limits: DEFAULT_LIMITS,
    formatters: [],
    read: readProperty,
    print: printByDefault,
    printDate: printWithIntl,
    rules: [],
    repairs: new Set(),
    pipes: new Map(),
    dialect: {
      reserved: RESERVED_WORD,
      prepare: (expression) => expression,
      noteMissing(scope, text) {
        if (isBlank(text)) scope.noteGap(scope.origin);
      },
    },
  };
}
