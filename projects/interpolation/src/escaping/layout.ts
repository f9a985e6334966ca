import { Grammar } from '../syntax/grammar';
import { Scan } from '../syntax/scan';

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
  /** Gives the encoded values, and the text to print before, between and after them. */
  finish(values: readonly string[]): { texts: string[]; values: string[] };
}

/** Lays a snippet out for one value of the `escape` option. */
export type EscapeMode = (text: string, grammar: Grammar) => Layout;
