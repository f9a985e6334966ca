import { BoundSnippet } from '../../compile/bind-snippet';
import { CheckRule } from '../../compile/check-rule';
import { Diagnostic, diagnosticAt } from '../../errors/diagnostic';
import { isCodeElement } from '../../html/elements';
import { findEndTag, getEditorTagAt } from '../../html/tokenizer';

/** One way in which other tools write a placeholder or a tag. */
interface ForeignSyntax {
  /** For a placeholder, the group `path` captures the name of its variable. */
  readonly pattern: RegExp;
  /** What the author should do, if that is not to write one of our placeholders. */
  readonly advice?: string;
  readonly suggestion?: string;
  /** Whether a match is meant as a placeholder. `isListed` tells if `variables` has its path. */
  readonly isPlaceholder?: (
    match: string,
    before: string,
    after: string,
    isListed: boolean,
  ) => boolean;
}

/** Matches Markdown code between backticks or tildes, or a `<`, where an HTML element may start. */
const MARKDOWN_CODE_OR_ANGLE_BRACKET = /(?<![\w`])(`{1,3})(?!`)[^]*?(?<!`)\1(?!`)|~~~[^]*?~~~|</g;
/** Matches the text before braces that are nested in other braces, or belong to LaTeX's `\emph{a}`. */
const BEFORE_CODE = /\{[^}\n]*$|\\\w+$/;
/** Matches the text after the braces of JavaScript's `{ a } = b` and `{ a } from 'b'`. */
const AFTER_CODE = /^\s*=|^ from ['"]/;
/** Matches `{a.b}`, `{{a}` and `{a}}`, which are meant as placeholders even inside a word. */
const DOTTED_OR_DOUBLED = /\.[^.} ]+ *[}｝]|[{｛] *[{｛]|[}｝] *[}｝]/;
const SINGLE_NAME = /[{｛] *[\p{L}_]\p{IDC}+ *[}｝]/u;
// These match the text around braces that are part of a URL or a word, as in `/users/{id}/edit`.
const JOINED_BEFORE = /[\w/\\=@^.-]$/;
const JOINED_AFTER = /^(?:[\w/\\@]|[.-]\w)/;

/** If two patterns match at the same offset, the first one counts. */
const FOREIGN_SYNTAXES: readonly ForeignSyntax[] = [
  // `{%= a.b %}`
  { pattern: /[{｛]%=? ?(?<path>\p{L}\p{IDC}*(?:\.\p{IDC}+)+) ?%[}｝]/gu },
  // `{% if a %}`
  { pattern: /[{｛] ?%[^{}｛\p{L}]*\p{L}[^{}｛]*% ?[}｝]/gu, advice: 'Tags need withBlocks().' },
  // `{# a comment #}`
  { pattern: /[{｛] ?#[^{}｛\p{L}]*\p{L}[^{}｛]*# ?[}｝]/gu, advice: 'Remove it.', suggestion: '' },
  {
    // `{name}`, `${name}`, `#{name}`, `%{name}`, `{!name}` and `{ {name} }`
    pattern: /[#$%]?(?:[{｛] {0,6}){1,2}[!$]?(?<path>[\p{L}_][\p{IDC}.]*)(?: {0,6}[}｝]){1,2}/gu,
    isPlaceholder(match, before, after, isListed) {
      if (BEFORE_CODE.test(before) || AFTER_CODE.test(after)) return false;
      const isInRunningText = !JOINED_BEFORE.test(before) && !JOINED_AFTER.test(after);
      return (
        isListed || DOTTED_OR_DOUBLED.test(match) || (isInRunningText && SINGLE_NAME.test(match))
      );
    },
  },
  // `##a.b##`
  { pattern: /##(?<path>\p{L}\p{IDC}*(?:\.\p{IDC}+)+)##/gu },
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

/** Warns of what is a placeholder or a tag in other tools, and would reach the customer as text. */
export const foreignSyntaxRule: CheckRule = { snippet: findForeignSyntax };

function findForeignSyntax(snippet: BoundSnippet): Diagnostic[] {
  const { variables, config } = snippet;
  const { delimiters, limits } = config;
  const text = maskCode(maskPlaceholders(snippet)).replace(/&nbsp;/g, toSpaces);
  const diagnostics = new Map<number, Diagnostic>();

  for (const { pattern, advice, suggestion, isPlaceholder } of FOREIGN_SYNTAXES) {
    for (const { 0: match, index: start, groups } of text.matchAll(pattern)) {
      if (diagnostics.size > limits.maxPlaceholders) break;
      const [end, path] = [start + match.length, groups?.['path']];
      const isListed = !!path && !!variables?.lists(path);
      const around = [text.substring(start - 100, start), text.slice(end, end + 20)] as const;
      if (diagnostics.has(start) || isPlaceholder?.(match, ...around, isListed) === false) continue;
      // Other tools name their variables differently. Without `variables`, the name is kept in the
      // suggestion only if it has a dot or double braces.
      const isKnownPath = variables
        ? isListed
        : !!path && (path.includes('.') || DOTTED_OR_DOUBLED.test(match));
      const replacement = delimiters.join(` ${isKnownPath ? path : 'name'} `);
      const remedy =
        advice ?? (isKnownPath ? `Write ${replacement}.` : `Write a variable as ${replacement}.`);
      const cause = {
        code: 'foreign-syntax',
        message: `This is sent as it is. ${remedy}`,
      } as const;
      diagnostics.set(
        start,
        diagnosticAt({ start, end }, cause, isKnownPath ? replacement : suggestion),
      );
    }
  }
  return [...diagnostics.values()];
}

/** Replaces Markdown code and HTML elements such as `<code>` with spaces, so that offsets stay. */
function maskCode(text: string): string {
  const pattern = new RegExp(MARKDOWN_CODE_OR_ANGLE_BRACKET);
  let masked = '';
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '<') {
      const tag = getEditorTagAt(text, match.index);
      if (tag?.type !== 'startTag' || !isCodeElement(tag.name)) continue;
      pattern.lastIndex = findEndTag(text, tag);
    }
    masked = (masked + text.slice(masked.length, match.index)).padEnd(pattern.lastIndex);
  }
  return masked + text.slice(masked.length);
}

function toSpaces(text: string): string {
  return ' '.repeat(text.length);
}

/** Replaces each character of a placeholder with NUL, so that the offsets stay as they are. */
function maskPlaceholders({ text, tree, bindings }: BoundSnippet): string {
  let masked = '';
  const ranges = [...bindings.values()].map(({ placeholder }) => placeholder);
  for (const { start, end } of [...ranges, ...tree.unclosedMarkers]) {
    masked = (masked + text.slice(masked.length, start)).padEnd(end, '\0');
  }
  return masked + text.slice(masked.length);
}
