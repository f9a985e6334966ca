// The shapes of other tools' placeholders and tags.

import { LeftoverCandidate, LeftoverShape } from '../../../compile/leftover-shape';
import { Diagnostic } from '../../../errors/diagnostic';
import { Message, msg } from '../../../errors/message';
import { containsFieldWord } from './blanks';

/** Matches the text before braces that are nested in other braces, or belong to LaTeX's `\emph{a}`. */
const BEFORE_CODE = /\{[^}\n]*$|\\\w+$/;
/** Matches the text after the braces of JavaScript's `{ a } = b` and `{ a } from 'b'`. */
const AFTER_CODE = /^\s*=|^ from ['"]/;
/** Matches `{a.b}`, `{{a}` and `{a}}`, which are meant as placeholders even inside a word. */
export const DOTTED_OR_DOUBLED = /\.[^.} ]+ *\}|\{ *\{|\} *\}/;
const SINGLE_NAME = /\{ *[\p{L}_]\p{IDC}+ *\}/u;
/** Matches what tells a placeholder with options from the CSS or JavaScript `{color: red}`. */
const SIGN_OF_OPTIONS = /^[#$%]|\w=|[_.]\w+ ?\||fallback|\| ?default/;

export const OTHER_TOOLS: readonly LeftoverShape[] = [
  // `{{id}}` in a link that a mail program has wrapped in its own: `%257B%257Bid%257D%257D`
  {
    pattern: /(?:%(?:25){1,4}7b){2}\S{1,200}?(?:%(?:25){1,4}7d){2}/gi,
    describe: () =>
      warnOfForeignSyntax(msg`This placeholder is encoded twice. Make the link again.`),
  },
  // `{%= a.b %}`
  { pattern: /\{%=? ?(?<path>\p{L}\p{IDC}*(?:\.\p{IDC}+)+) ?%\}/gu },
  // `{% if a %}`
  {
    pattern: /\{ ?%[^{}\p{L}]*\p{L}[^{}]*% ?\}/gu,
    describe: () => warnOfForeignSyntax(msg`Tags need withBlocks().`),
  },
  // `{# a comment #}`
  {
    pattern: /\{ ?#[^{}\p{L}]*\p{L}[^{}]*# ?\}/gu,
    describe: () => warnOfForeignSyntax(msg`Remove it.`, ''),
  },
  {
    // `{name}`, `${name}`, `#{name}`, `%{name}`, `{!name}` and `{ {name} }`
    pattern: /[#$%]?(?:\{ {0,8}){1,2}[!$]?(?<path>[\p{L}_][\p{IDC}.]*)(?: {0,8}\}){1,2}/gu,
    applies: (candidate) =>
      !isInCode(candidate) &&
      (candidate.isListed ||
        DOTTED_OR_DOUBLED.test(candidate.match) ||
        (standsAlone(candidate) && SINGLE_NAME.test(candidate.match))),
  },
  {
    // A name with options: `%{name,fallback:friend}`, `{field=firstname}` and `{first_name|you}`
    pattern: /[#$%]?\{ {0,3}\p{L}[\p{IDC}.]{1,80} ?[,:|=][^{}\n\0]{1,200}\}/gu,
    applies: (candidate) =>
      !isInCode(candidate) && standsAlone(candidate) && SIGN_OF_OPTIONS.test(candidate.match),
  },
  {
    // A name between two equal signs: `##a.b##`, `$key$`, `%FIRST_NAME%` and `%filltext:name=first%`.
    // Windows writes `%TEMP%` too, so except between dollar signs, the name must look like a path or
    // a field, or have options.
    pattern: /(##|%%?|\$\$?|@@)(?<path>\p{L}[\p{IDC}.]{0,80}\p{IDC})(?::[^%\n\0]{1,200})?\1/gu,
    applies: (candidate) =>
      candidate.name.includes('.') ||
      (standsAlone(candidate) &&
        (candidate.isListed || /^\$|:/.test(candidate.match) || containsFieldWord(candidate.name))),
  },
  {
    // A name in double brackets: `[[first_name]]` and `((name))`
    pattern: /(?:\[\[|\(\() ?(?<path>\p{L}[\p{IDC}.]{1,80}) ?(?:\]\]|\)\))(?![([])/gu,
    applies: standsAlone,
  },
  // A name with an option in double brackets: `[[FROM=lastname]]`
  {
    pattern: /\[\[\p{L}[\p{IDC}.]{1,80} ?[=:|][^[\]\n\0]{1,200}\]\](?![([])/gu,
    applies: standsAlone,
  },
  // `*|NAME|*`
  { pattern: /\*\|(?<path>[A-Z][\w:]*)\|\*/g },
  // `<%= name %>`
  { pattern: /(?:<|&lt;)%[=-] *(?:(?<path>[\w.]+)|[^%\n]{1,200}?) *-?%(?:>|&gt;)/g },
  // `<OTRS_TICKET_Title>`
  { pattern: /(?:<|&lt;)OTRS_[\w[\]]+(?:>|&gt;)/g },
  {
    // `\{{ a }}`, but not the end of a Windows path. The placeholder itself is masked.
    pattern: /(?<=^|[\s>("'])\\(?=\0)/g,
    describe: () =>
      warnOfForeignSyntax(msg`To show a marker, put a backslash before each of its signs.`),
  },
];

/** Creates the warning for a leftover. `advice` says what the author should do. */
export function warnOfForeignSyntax(advice: Message, suggestion?: string): Diagnostic {
  return { code: 'foreign-syntax', message: msg`This is sent as it is. ${advice}`, suggestion };
}

/** Whether a match stands on its own, and is not part of a word or a URL as in `/users/{id}/edit`. */
function standsAlone({ before, after }: LeftoverCandidate): boolean {
  return !/[\w/\\=@^.-]$/.test(before) && !/^(?:[\w/\\@]|[.-]\w)/.test(after);
}

/** Whether the braces of a match belong to program code or LaTeX. */
export function isInCode({ before, after }: LeftoverCandidate): boolean {
  return BEFORE_CODE.test(before) || AFTER_CODE.test(after);
}
