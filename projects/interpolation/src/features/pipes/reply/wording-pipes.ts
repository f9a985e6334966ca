import { trimSpace } from '../../../values/spaces';
import { toCase } from '../languages/letter-case';
import { TextPipe } from '../standard/text-pipes';

/** A letter at the start of a word, or after `O'` or `D'`. Georgian names have no capitals. */
const INITIAL = "(?<![\\p{L}\\p{M}]|[\\p{L}\\p{M}]{2}['’])(?!\\p{Script=Georgian})";
/** The start of a line, but not the end of a text that ends in a line break. */
const LINE_START = /^|(?<=\n|\r(?!\n))(?!$)/g;

/** `nameCase`: capitals where a name has them, if it was written all small or all in capitals. */
export class NameCase extends TextPipe {
  protected change(text: string, locale: string): string {
    const isMixed = text !== text.toLowerCase() && text !== text.toUpperCase();
    if (isMixed || text.includes('@')) return text;
    // In Dutch, `ij` is one letter.
    const letter = /^nl\b/i.test(locale) ? String.raw`(?:ij|\p{L})` : String.raw`\p{L}`;
    return toCase(text, 'lower', locale).replace(
      new RegExp(INITIAL + letter, 'gu'),
      (initial, index: number) => (text[index] === 'İ' ? 'İ' : toCase(initial, 'upper', locale)),
    );
  }
}

/** `firstWord`. */
export class FirstWord extends TextPipe {
  protected change(text: string): string {
    return trimSpace(text).split(/\s/, 1)[0];
  }
}

/** `quote`: `> ` before each line. */
export class Quote extends TextPipe {
  protected change(text: string): string {
    return text.replace(LINE_START, '> ');
  }
}

/** `ltr`: isolates a phone number or a code, so that right-to-left text does not reorder it. */
export class Ltr extends TextPipe {
  protected change(text: string): string {
    return `\u2066${text}\u2069`;
  }
}
