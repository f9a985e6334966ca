import type { ExpressionCompiler } from '../build/expression-compiler';
import type { Delimiters } from '../config/interpolation-config';
import { NO_SPAN, problemAt } from '../diagnostics/diagnostic';
import { InterpolationError } from '../diagnostics/interpolation-error';
import { htmlMode } from '../html/html-mode';
import { plainNotation } from '../scan/notation';
import { Scan, scan, textsAround } from '../scan/scan';
import { UrlFinisher, guardUrl } from './guard-url';

/** A snippet cut into texts and placeholders, with the escaping that each place needs. */
export interface Layout extends Scan {
  /** The text before, between and after the placeholders, ready to print. */
  readonly texts: string[];
  /** One for each URL that holds placeholders. */
  readonly urls: UrlFinisher[];
}

/** Lays a snippet out for one value of the `escape` option. */
export type EscapeMode = (text: string, compiler: ExpressionCompiler) => Layout;

const NAMES = ['none', 'single-line', 'url', 'html'];
const LINE_ENDS = /[\0-\x1f\x7f-\x9f\u2028\u2029]+/g;

/** The position in `createEscapeModes` of the mode for an `escape` option. */
export function indexOfMode(escape: string | undefined): number {
  const index = escape === undefined || escape === null ? 0 : NAMES.indexOf(escape);
  if (index >= 0) return index;
  const message = `The escape option "${String(escape)}" is not one of ${NAMES.join(', ')}.`;
  throw new InterpolationError('', [problemAt(NO_SPAN, { code: 'unsupported', message })]);
}

/** The escape modes for one pair of delimiters. */
export function createEscapeModes(delimiters: Delimiters): EscapeMode[] {
  const notation = plainNotation(delimiters);

  const none: EscapeMode = (text, compiler) => {
    const { placeholders, unclosed } = scan(text, notation, compiler);
    return { placeholders, unclosed, texts: textsAround(text, placeholders, notation), urls: [] };
  };
  const singleLine: EscapeMode = (text, compiler) => {
    const layout = none(text, compiler);
    for (const placeholder of layout.placeholders) placeholder.escape = toSingleLine;
    return layout;
  };
  const url: EscapeMode = (text, compiler) => {
    const layout = none(text, compiler);
    const { texts } = layout;
    const { limits } = compiler.config;
    const site = { first: 0, offset: 0, texts, isImage: false, escape: String, limits };
    if (layout.placeholders.length) guardUrl(layout, site);
    return layout;
  };
  return [none, singleLine, url, htmlMode(delimiters, notation)];
}

function toSingleLine(value: string): string {
  return value.replace(LINE_ENDS, ' ');
}
