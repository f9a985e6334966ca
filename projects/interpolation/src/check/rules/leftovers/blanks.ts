// The shapes of blanks that an agent is meant to fill in by hand, such as `[AMOUNT]` or `XXXXXX`.

import { LeftoverCandidate, LeftoverShape } from '../../../compile/leftover-shape';
import { isBlockElement, isFormattingElement, isVoidElement } from '../../../html/elements';
import { tokenizeHtml } from '../../../html/tokenizer';

/** Matches a word for what replies usually leave blank, in English, Japanese or Chinese. */
const FIELD_WORD =
  /(?:^|[\W_])(?:name|date|time|amount|number|link|url|address|e-?mail|phone|product|company|customer|agent|reason|order|days)(?![a-z])|名[前称]|[名号]$|日[付時期]|金[額额]/i;
/** Matches the words that tell the agent what to do: `insert the ` in `insert the order number`. */
const INSTRUCTION = /^(?:insert|enter|add|type|paste|fill in|describe)[ :_]+(?:(?:the|an?) )?/i;
/** Matches up to five words without punctuation. A number may follow, as in `DATE1`. */
const PLAIN_WORDS = /^[\p{L}\p{M}'’]+(?:[ _/-][\p{L}\p{M}'’]+){0,4}[ _]?\d?$/u;
/** Matches a name such as `PostCSS`, `left-pad` or `Figure 1`. In brackets, that is a reference. */
const PRODUCT_NAME = /\p{L}\p{Lu}|^[a-z]+-|\d/u;
/** Matches what prose puts in brackets without meaning a blank: a key, or an editor's remark. */
const KEY_OR_REMARK =
  /^(?:ctrl|strg|alt|shift|cmd|command|option|win|fn|enter|return|tab|esc|escape|space|del|delete|backspace|insert|home|end|ok|sic|optional|(?:ctrl|alt|shift|cmd|page|caps|print)\W.*)$/i;
/** Matches the text before a button: `Click [Save]`, `Tap [A] or [B]` or `[File] > [Open]`. */
const BEFORE_BUTTON =
  /(?:\b(?:click|press|tap|hit|select|choose)(?: (?:on|the|and|or|then)|,|[ *]+\[[^[\]]*\]\**)*|\] ?(?:[>+→]|&gt;)|点击)[ *"“]*$/i;
/** Matches the text after a button. The Japanese words are "click", "tap", "press" and "button". */
const AFTER_BUTTON = /^ ?(?:button|を(?:クリック|タップ|押)|ボタン)/;
/** Matches a letter of a script such as Japanese or Chinese, which has no spaces between words. */
const CASELESS_LETTER = /\p{Lo}/u;
/** Matches the text before an optional argument, as in `open(file, [mode])`. */
const BEFORE_ARGUMENT = /\w\([^)\n]*$/;
/** Matches what may stand before the first word of a line: a bullet, `Re:` or `[EXTERNAL]`. */
const LINE_OPENING = /^(?:[\s*#>-]|\w{2,3}:|\[[^[\]]*\])*$/;
const GREETING = /^(?:dear|hi|hello|hey|good|hallo|liebe|sehr|guten|bonjour|hola)r?\b/i;

export const BLANKS: readonly LeftoverShape[] = [
  {
    // `[AMOUNT]` and `[insert order number]`, but not `list[index]` or a Markdown link
    pattern: /(?<![\w\]!\\-])\[\[? ?(?<words>\p{L}[^[\]\n\0]{0,80})\]\]?(?![\w([\]])/gu,
    applies: (candidate) =>
      !candidate.isMarkup(candidate.name) &&
      !KEY_OR_REMARK.test(candidate.name) &&
      !BEFORE_ARGUMENT.test(candidate.before) &&
      !isButton(candidate) &&
      (asksForValue(candidate.name) || isPartOfSentence(candidate)),
  },
  {
    // `【商品名】を`, but not the heading of a value, as in `【注文番号】12345`
    pattern: /【(?<words>\p{L}{2,20})】(?=[\p{sc=Hira}様、。，])/gu,
    applies: ({ name }) => containsFieldWord(name),
  },
  {
    // `〇〇様` and `〇日` in Japanese, but not a bullet, a rating or the year `二〇〇五`
    pattern:
      /(?<![〇○◯●△□×一二])(?:([〇○◯●△□×])\1{1,7}(?![〇○◯●△□×])|(?<=.)[〇○◯](?=[年月日時円]))/g,
    applies: (candidate) =>
      CASELESS_LETTER.test(candidate.before + candidate.after) &&
      (/[〇○◯]/.test(candidate.match) || !isSeparatorLine(candidate)),
  },
  {
    // `{YOUR NAME}`
    pattern: /(?<![\w\\{])\{ ?(?<words>\p{L}[\p{L}\p{M}'’ _/-]{1,80})\}/gu,
    applies: ({ name }) => name.includes(' ') && (asksForValue(name) || isInCapitals(name)),
  },
  {
    // `<customer name>` and `<<Name>>`, also as a rich-text editor stores them
    pattern: /(?<!\w)(?:<|&lt;){1,2}(?<words>\p{L}[\p{L}\p{M}'’ _/-]{1,80})(?:>|&gt;){1,2}/gu,
    applies: (candidate) =>
      !isHtmlTag(candidate) &&
      !KEY_OR_REMARK.test(candidate.name) &&
      (asksForValue(candidate.name) || /^\p{Lu}{3,}$|\S \S/u.test(candidate.name)),
  },
  {
    // `XXXXXX` and `XX/XX/XXXX`, but not the masked number `XXXX-1234` or the size `XXXL`
    pattern:
      /(?<![\p{LC}\w*]|[\dXx][ ./-])(?:XX|xx)(?:[ ./-]?[Xx]){0,40}(?![\p{LC}\w]|[ ./-][\dXx]|-\w)/gu,
    // Two letters may be a Roman numeral, and `xxx` may be the informal ending of a message.
    applies: ({ match, before, after }) =>
      !/^(?:XX|xxx?)$/.test(match) ||
      /[\p{Sc}\p{Lo}#]$/u.test(before) ||
      /^(?:[%\p{Lo}]| \p{Ll})/u.test(after),
  },
  {
    // `Dear Ms ......,` and `Hi xxx,`, but not `Well ..., let me see` or the closing `Love xxx,`
    pattern: /(?<=[\s>])(?:\.{2,99}|(?:…|&hellip;){1,30}\.{0,9}|x{1,3})(?= ?[,<])/g,
    applies: isNameInGreeting,
  },
  {
    // `_____`, but not a separator line or Markdown's `___emphasis___`
    pattern: /(?<![\p{LC}\w])_{3,}(?![\p{LC}\w])/gu,
    applies: (candidate) => !isSeparatorLine(candidate),
  },
];

/** Whether a name has a word such as "name" or "date": `FIRST_NAME`, `firstName` or `due date`. */
export function containsFieldWord(name: string): boolean {
  return FIELD_WORD.test(splitCamelCase(name));
}

/** Returns `trackingNumber` for `insert the tracking number here`, or `undefined` for a sentence. */
export function toQuestionName(words: string): string | undefined {
  const subject = splitCamelCase(words.trim())
    .replace(INSTRUCTION, '')
    .replace(/['’]s\b| here$/gi, '');
  if (!PLAIN_WORDS.test(subject)) return undefined;
  return subject
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\d]+(.?)/gu, (_, initial: string) => initial.toUpperCase());
}

/** Whether words in brackets may also name a button: `Speichern` looks the same as `Betrag`. */
export function mayBeButton(words: string): boolean {
  return /^(?:\p{Lu}\p{Ll}|\p{Lo})/u.test(words) && !asksForValue(words);
}

export function isInCapitals(words: string): boolean {
  return /^[^\p{Ll}]*\p{Lu}{3}[^\p{Ll}]*$/u.test(words);
}

function splitCamelCase(name: string): string {
  return name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
}

/** Whether some words ask for a value, like `insert a reason` or `Your Name`, unlike `Order #123`. */
function asksForValue(words: string): boolean {
  return INSTRUCTION.test(words) || (containsFieldWord(words) && !/#\d|\d{3}/.test(words));
}

/** Whether the text in brackets is the whole text of a link, or the name of a button. */
function isButton({ name, before, after }: LeftoverCandidate): boolean {
  if (before.endsWith('>') && /^(?:<\/\w+>)*<\/a>/.test(after)) return true;
  const isNamed =
    BEFORE_BUTTON.test(getLineBefore(before)) || AFTER_BUTTON.test(getLineAfter(after));
  // `Click [link]` and `Choose [DATE]` are blanks. A button is written like `Add to cart`.
  return isNamed && !(asksForValue(name) && /^(?:\p{Ll}|\p{Lu}{3})/u.test(name));
}

/** Whether the text in brackets is part of a sentence, as in `Wir erstatten [Betrag].` */
function isPartOfSentence({ name, before, after }: LeftoverCandidate): boolean {
  const isLongEnough = /^[XYZN]$|\p{Lo}.|\D{3}/u.test(name);
  if (!PLAIN_WORDS.test(name) || !isLongEnough) return false;
  const [lineBefore, lineAfter] = [getLineBefore(before), getLineAfter(after)];
  if (LINE_OPENING.test(lineBefore)) {
    // At the start of a line, brackets are usually a label: `[EXTERNAL] Re: your order`.
    const isSignature = /\n|<\/|<br/.test(before) && !lineAfter.trim() && isInCapitals(name);
    // A comma follows the name in a greeting, and so does a Japanese title or particle.
    return isSignature || /^[,，様はをが]/.test(lineAfter);
  }
  if (!/[\s\p{Sc}\p{Lo}#、。，：]$/u.test(lineBefore)) return false;
  if (isInCapitals(name)) return true;
  // After the last word of a line, they are usually a remark or an author's name.
  const isInside =
    /^\s*[\p{L}\p{Sc}.,;:!?'’%\0、。，]/u.test(lineAfter) || /(?:: |：)$/.test(lineBefore);
  return isInside && !PRODUCT_NAME.test(name);
}

/** Whether a match stands before the comma of a greeting. The first line is one in any language. */
function isNameInGreeting({ before, after }: LeftoverCandidate): boolean {
  const [comma, rest] = /^ ?,(.*)/.exec(getLineAfter(after)) ?? [];
  const words = getLineBefore(before).trim();
  // A greeting has up to four words, as in `Dear Mr/Ms` or `Sehr geehrte(r)`.
  if (!comma || !/^(?:[\p{L}./()]+ +){0,3}[\p{L}./()]+$/u.test(words)) return false;
  const isFirstLine = toLines(before).join('').trim() === words;
  return GREETING.test(words) || (isFirstLine && !rest.trim());
}

/** Whether a line starts and ends with the repeated sign, as `___ Original message ___` does. */
function isSeparatorLine({ before, match, after }: LeftoverCandidate): boolean {
  const line = (getLineBefore(before) + match + getLineAfter(after)).trim();
  const signs = match.slice(0, 3);
  return line.startsWith(signs) && line.endsWith(signs);
}

/** Returns the last line of some text or HTML, without its tags. */
function getLineBefore(text: string): string {
  return toLines(text).at(-1) ?? '';
}

/** Returns the first line of some text or HTML, without its tags. */
function getLineAfter(text: string): string {
  return toLines(text)[0];
}

function toLines(text: string): string[] {
  const pieces = Array.from(tokenizeHtml(text), ({ type, name, source }) => {
    if (isFormattingElement(name)) return '';
    return type === 'text' || !isKnownElement(name) ? source : '\n';
  });
  return pieces.join('').split(/\r?\n/);
}

function isHtmlTag({ match, name, isMarkup }: LeftoverCandidate): boolean {
  const element = name.split(/[ /]/, 1)[0].toLowerCase();
  return isMarkup(element) || name.endsWith('/') || (match[0] === '<' && isKnownElement(element));
}

/** `<link>` is left out, because in a reply it is a blank for a link. */
function isKnownElement(name: string): boolean {
  return (
    name !== 'link' && (isBlockElement(name) || isFormattingElement(name) || isVoidElement(name))
  );
}
