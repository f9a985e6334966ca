import { Notation } from '../syntax/notation';
import { scan, textsAround } from '../syntax/scan';
import { EscapeMode } from './layout';

const LINE_ENDS = /[\0-\x1f\x7f-\x9f\u2028\u2029]+/g;

/** The `none` mode, which escapes nothing. */
export function plainMode(notation: Notation): EscapeMode {
  return (text, context) => {
    const { placeholders, unclosed } = scan(text, notation, context);
    const texts = textsAround(text, placeholders, notation);
    context.config.blocks?.tidy(texts, placeholders, false);
    return { placeholders, unclosed, texts, urls: new Map() };
  };
}

/** The `single-line` mode. */
export function singleLineMode(plain: EscapeMode): EscapeMode {
  return (text, context) => {
    const layout = plain(text, context);
    for (const placeholder of layout.placeholders) placeholder.escape = toSingleLine;
    return layout;
  };
}

function toSingleLine(value: string): string {
  return value.replace(LINE_ENDS, ' ');
}
