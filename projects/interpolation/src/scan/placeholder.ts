import type { Delimiters } from '../config/interpolation-config';
import type { Span } from '../diagnostics/diagnostic';
import { trimSpace } from './spaces';

/** A placeholder as the scanner found it, and what its escape mode has learnt about it since. */
export class Placeholder implements Span {
  /** Makes a value safe for this place. */
  escape: ((value: string) => string) | undefined = undefined;
  /** Where it stands, in words, if no value can be made safe there. */
  unsafe: string | undefined = undefined;
  /** In HTML: turns a plainly written placeholder into markup that can stand in for this one. */
  markup: ((plain: string) => string) | undefined = undefined;

  constructor(
    readonly start: number,
    readonly innerStart: number,
    readonly innerEnd: number,
    readonly end: number,
    /** What stands between the markers, as its author saw it. */
    public inner: string,
  ) {}
}

/** A replacement for the placeholder with another expression in it, spaced as it was typed. */
export function respell(
  { inner, markup }: Placeholder,
  expression: string,
  [open, close]: Delimiters,
): string {
  const plain = open + inner.replace(trimSpace(inner), () => expression) + close;
  return markup ? markup(plain) : plain;
}
