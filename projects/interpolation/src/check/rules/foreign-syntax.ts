import { BoundSnippet } from '../../compile/bind-snippet';
import { CheckRule } from '../../compile/check-rule';
import { Diagnostic, diagnosticAt } from '../../errors/diagnostic';

/** One way in which other tools write a placeholder or a tag. */
interface Spelling {
  /** Its group `path` is the name that it reads, if it is a placeholder. */
  readonly pattern: RegExp;
  /** What to do about it, if that is not to write one of our placeholders. */
  readonly advice?: string;
  readonly suggestion?: string;
  /** Whether a match is meant as a placeholder, given the text before and after it. */
  readonly isMeant?: (typed: string, before: string, after: string, isListed: boolean) => boolean;
}

/** Code that is marked as such. */
const CODE =
  /(?<![\w`])(`{1,3})(?!`)[^]*?(?<!`)\1(?!`)|~~~[^]*?~~~|<(code|pre|style|script)\b[^]*?(?:<\/\2|$)/g;
/** The text before braces that belong to code or to LaTeX, and that after JavaScript's. */
const [BEFORE_CODE, AFTER_CODE] = [/\{[^}\n]*$|\\\w+$/, /^\s*=|^ from ['"]/];
/** Braces with a dot or a doubled brace are meant as a placeholder anywhere. */
const SURELY_MEANT = /\.[^.} ]+ *[}｝]|[{｛] *[{｛]|[}｝] *[}｝]/;
const LONE_NAME = /[{｛] *[\p{L}_]\p{IDC}+ *[}｝]/u;
/** What joins a lone name to a path, a query or a word. */
const [JOINED_BEFORE, JOINED_AFTER] = [/[\w/\\=@^.-]$/, /^(?:[\w/\\@]|[.-]\w)/];

/** Where two match the same text, the first counts. */
const SPELLINGS: readonly Spelling[] = [
  { pattern: /[{｛]%=? ?(?<path>\p{L}\p{IDC}*(?:\.\p{IDC}+)+) ?%[}｝]/gu },
  { pattern: /[{｛] ?%[^{}｛\p{L}]*\p{L}[^{}｛]*% ?[}｝]/gu, advice: 'Tags need withBlocks().' },
  { pattern: /[{｛] ?#[^{}｛\p{L}]*\p{L}[^{}｛]*# ?[}｝]/gu, advice: 'Remove it.', suggestion: '' },
  {
    pattern: /[#$%]?(?:[{｛] {0,6}){1,2}[!$]?(?<path>[\p{L}_][\p{IDC}.]*)(?: {0,6}[}｝]){1,2}/gu,
    isMeant(typed, before, after, isListed) {
      if (BEFORE_CODE.test(before) || AFTER_CODE.test(after)) return false;
      const isInRunningText = !JOINED_BEFORE.test(before) && !JOINED_AFTER.test(after);
      return isListed || SURELY_MEANT.test(typed) || (isInRunningText && LONE_NAME.test(typed));
    },
  },
  { pattern: /##(?<path>\p{L}\p{IDC}*(?:\.\p{IDC}+)+)##/gu },
  { pattern: /\*\|(?<path>[A-Z][\w:]*)\|\*/g },
  { pattern: /(?:<|&lt;)%[=-] *(?:(?<path>[\w.]+)|[^%\n]{1,200}?) *-?%(?:>|&gt;)/g },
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
  const text = maskPlaceholders(snippet)
    .replace(CODE, toSpaces)
    .replace(/&nbsp;/g, toSpaces);
  const problems = new Map<number, Diagnostic>();

  for (const { pattern, advice, suggestion, isMeant } of SPELLINGS) {
    for (const { 0: typed, index: start, groups } of text.matchAll(pattern)) {
      if (problems.size > limits.maxPlaceholders) break;
      const [end, path] = [start + typed.length, groups?.['path']];
      const isListed = !!path && !!variables?.lists(path);
      const around = [text.substring(start - 100, start), text.slice(end, end + 20)] as const;
      if (problems.has(start) || isMeant?.(typed, ...around, isListed) === false) continue;
      // Other tools have other names. Without `variables`, only a dotted one is likely ours too.
      const isSure = variables
        ? isListed
        : !!path && (path.includes('.') || SURELY_MEANT.test(typed));
      const ours = delimiters.join(` ${isSure ? path : 'name'} `);
      const remedy = advice ?? (isSure ? `Write ${ours}.` : `Write a variable as ${ours}.`);
      const cause = {
        code: 'foreign-syntax',
        message: `This is sent as it stands. ${remedy}`,
      } as const;
      problems.set(start, diagnosticAt({ start, end }, cause, isSure ? ours : suggestion));
    }
  }
  return [...problems.values()];
}

function toSpaces(text: string): string {
  return ' '.repeat(text.length);
}

/** The text with a NUL for each character of a placeholder, so that offsets stay as they are. */
function maskPlaceholders({ text, tree, bindings }: BoundSnippet): string {
  let masked = '';
  const ranges = [...bindings.values()].map(({ placeholder }) => placeholder);
  for (const { start, end } of [...ranges, ...tree.unclosedMarkers]) {
    masked = (masked + text.slice(masked.length, start)).padEnd(end, '\0');
  }
  return masked + text.slice(masked.length);
}
