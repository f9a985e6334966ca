// The shapes of other tools' placeholders and tags.

import { containsFieldWord } from './blanks';
import { Candidate, Shape, standsAlone } from './shape';

/** Matches the text before braces that are nested in other braces, or belong to LaTeX's `\emph{a}`. */
const BEFORE_CODE = /\{[^}\n]*$|\\\w+$/;
/** Matches the text after the braces of JavaScript's `{ a } = b` and `{ a } from 'b'`. */
const AFTER_CODE = /^\s*=|^ from ['"]/;
/** Matches `{a.b}`, `{{a}` and `{a}}`, which are meant as placeholders even inside a word. */
export const DOTTED_OR_DOUBLED = /\.[^.} ]+ *[}｝]|[{｛] *[{｛]|[}｝] *[}｝]/;
const SINGLE_NAME = /[{｛] *[\p{L}_]\p{IDC}+ *[}｝]/u;
/** Matches what tells a placeholder with options from the CSS or JavaScript `{color: red}`. */
const SIGN_OF_OPTIONS = /^[#$%]|\w=|[_.]\w+ ?\||fallback|\| ?default/;

export const OTHER_TOOLS: readonly Shape[] = [
  // `{%= a.b %}`
  { pattern: /[{｛]%=? ?(?<path>\p{L}\p{IDC}*(?:\.\p{IDC}+)+) ?%[}｝]/gu },
  // `{% if a %}`
  { pattern: /[{｛] ?%[^{}｛\p{L}]*\p{L}[^{}｛]*% ?[}｝]/gu, advice: 'Tags need withBlocks().' },
  // `{# a comment #}`
  { pattern: /[{｛] ?#[^{}｛\p{L}]*\p{L}[^{}｛]*# ?[}｝]/gu, advice: 'Remove it.', suggestion: '' },
  {
    // `{name}`, `${name}`, `#{name}`, `%{name}`, `{!name}` and `{ {name} }`
    pattern: /[#$%]?(?:[{｛] {0,6}){1,2}[!$]?(?<path>[\p{L}_][\p{IDC}.]*)(?: {0,6}[}｝]){1,2}/gu,
    applies: (candidate) =>
      !isInCode(candidate) &&
      (candidate.isListed ||
        DOTTED_OR_DOUBLED.test(candidate.match) ||
        (standsAlone(candidate) && SINGLE_NAME.test(candidate.match))),
  },
  {
    // A name with options: `%{name,fallback:friend}`, `{formtext: name=first}` and `{first_name|you}`
    pattern: /[#$%]?\{ ?\p{L}[\p{IDC}.]{1,80} ?[,:|][^{}\n\0]{1,200}\}/gu,
    applies: (candidate) =>
      !isInCode(candidate) && standsAlone(candidate) && SIGN_OF_OPTIONS.test(candidate.match),
  },
  {
    // A name between two equal signs: `##a.b##`, `%FIRST_NAME%` and `%filltext:name=first%`.
    // Windows writes `%TEMP%` too, so the name must look like a path or a field, or have options.
    pattern: /(##|%%?|\$\$?|@@)(?<path>\p{L}[\p{IDC}.]{0,80}\p{IDC})(?::[^%\n\0]{1,200})?\1/gu,
    applies: (candidate) =>
      candidate.name.includes('.') ||
      (standsAlone(candidate) &&
        (candidate.isListed || candidate.match.includes(':') || containsFieldWord(candidate.name))),
  },
  {
    // A name in double brackets: `[[first_name]]` and `((name))`
    pattern: /(?:\[\[|\(\() ?(?<path>\p{L}[\p{IDC}.]{1,80}) ?(?:\]\]|\)\))(?![([])/gu,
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
    advice: 'To show a marker, put a backslash before each of its signs.',
  },
];

function isInCode({ before, after }: Candidate): boolean {
  return BEFORE_CODE.test(before) || AFTER_CODE.test(after);
}
