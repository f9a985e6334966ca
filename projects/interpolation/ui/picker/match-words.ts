// These functions compare texts that `normalizeForSearch` has prepared.

import { ɵcountEdits } from 'ngx-snippet-interpolation';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const ONE_WORD = /^[\p{L}\p{M}\p{N}]+$/u;
const ONLY_LETTERS = /^[\p{L}\p{M}]+$/u;
/** Matches at `lastIndex` if no letter or digit comes before that position. */
const WORD_START = /(?<![\p{L}\p{M}\p{N}])/uy;
/** Matches text in the scripts that are written without spaces between the words. */
const UNSPACED_TEXT =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;
/** With one letter changed, a shorter word would match almost anything. */
const MIN_TYPO_LENGTH = 3;

/** Returns the words of a text, without punctuation. */
export function getWords(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function isOneWord(text: string): boolean {
  return ONE_WORD.test(text);
}

/** Whether the text is in a script such as Chinese, where a word can start at any character. */
export function isUnspaced(text: string): boolean {
  return text.search(UNSPACED_TEXT) === 0;
}

/** Adds the spaces that a change of script stands for: `发送pdf文件` becomes ` 发送 pdf 文件 `. */
export function separateScripts(text: string): string {
  return text.replace(UNSPACED_TEXT, ' $& ');
}

/** Whether `typed` stands at the start of a word of the text. It must not be empty. */
export function startsWord(text: string, typed: string): boolean {
  for (let at = text.indexOf(typed); at >= 0; at = text.indexOf(typed, at + 1)) {
    WORD_START.lastIndex = at;
    if (WORD_START.test(text)) return true;
  }
  return false;
}

/** Whether a word may be read as a typo. A number may not: `2025` is no misspelling of `2026`. */
export function mayHaveTypo(typed: string): boolean {
  return typed.length >= MIN_TYPO_LENGTH && ONLY_LETTERS.test(typed);
}

/**
 * Whether `typed` is the word with one letter missing, extra, wrong or swapped. With `orItsStart`,
 * it may also be the start of the word: `refnd` for `refunded`. In that case, `typed` needs at
 * least four letters.
 */
export function isTypoOf(typed: string, word: string, orItsStart: boolean): boolean {
  // Most words fail here: one typo cannot remove both of the first two letters.
  if (!word.includes(typed[0]) && !word.includes(typed[1])) return false;
  const mayBeStart = orItsStart && typed.length > MIN_TYPO_LENGTH;
  const candidates = mayBeStart
    ? [-1, 0, 1].map((more) => word.slice(0, typed.length + more))
    : [word];
  return candidates.some((each) => ɵcountEdits(typed, each, 2) < 2);
}
