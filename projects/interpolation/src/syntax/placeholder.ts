import { SourceRange } from '../errors/diagnostic';
import { trimSpace } from '../values/spaces';
import { Delimiters } from './notation';

/** A placeholder as the scanner found it, and what its escape mode has learnt about it since. */
export interface Placeholder extends SourceRange {
  /** Where its start marker ends. */
  readonly innerStart: number;
  /** Where its end marker starts. */
  readonly innerEnd: number;
  /** What stands between the markers, as its author saw it. */
  inner: string;
  /** Makes a value safe for this place. */
  escape?: (value: string) => string;
  /** In HTML: what surrounds it, unless that is a URL. It is one object within one attribute. */
  place?: { readonly kind: string };
  /** Where it stands, in words, if no value can be made safe there. */
  unsafe?: string;
  /** In HTML: what stands between the markers, if it has tags or entities. */
  innerMarkup?: string;
  /** In HTML: turns a plainly written placeholder into markup that can stand in for this one. */
  markup?: (plain: string) => string | undefined;
}

/** The placeholder from one marker to another. */
export function placeholderBetween(
  open: SourceRange,
  close: SourceRange,
  inner: string,
): Placeholder {
  return { start: open.start, innerStart: open.end, innerEnd: close.start, end: close.end, inner };
}

/** A replacement for the placeholder with another expression in it, spaced as it was typed. */
export function respell(
  { inner, markup }: Placeholder,
  expression: string,
  [open, close]: Delimiters,
): string | undefined {
  const plain = open + inner.replace(trimSpace(inner), () => expression) + close;
  return markup ? markup(plain) : plain;
}
