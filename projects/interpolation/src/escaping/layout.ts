import { Entities } from '../html/entities';
import { ParseContext, Scan } from '../syntax/grammar';
import { Delimiters } from '../syntax/notation';

/** A snippet cut into texts and placeholders, with the escaping that each place needs. */
export interface Layout extends Scan {
  /** The text before, between and after the placeholders, ready to print. URLs hold their own. */
  readonly texts: string[];
  /** The URLs that hold placeholders, each by the index of its first. */
  readonly urls: Map<number, GuardedUrl>;
}

/** A URL with placeholders. It can be encoded and judged only when all its values are known. */
export interface GuardedUrl {
  /** How many placeholders it holds. */
  readonly count: number;
  /** Gives the encoded values, and the text to print before, between and after them. An included URL stays as it is. */
  finish(values: readonly { text: string; isAsIs: boolean }[]): {
    texts: string[];
    values: string[];
  };
}

/** What the escape modes of a service are made for. */
export interface ModeSettings {
  readonly delimiters: Delimiters;
  /** Further entities, which opt-in grammar may hold. */
  readonly entities?: Entities;
}

/** Lays a snippet out for one value of the `escape` option. */
export type EscapeMode = (text: string, context: ParseContext) => Layout;
