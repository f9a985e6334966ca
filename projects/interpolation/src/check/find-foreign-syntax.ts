import { Snippet } from '../compile/read-snippet';
import { Problem, problemAt } from '../errors/diagnostic';
import { Variables } from './variables';

/** Code that is marked as such. It is matched only to be passed over. */
const CODE = /(?<!\w)`[^`]*`|<(?<element>code|pre|style|script)\b[^]*?(?:<\/\k<element>|$)/;
const TAG_OR_COMMENT = /(?<tag>\{%[^{}%][^{}]*%\}|\{#[^{}]*#\})/;
/** A path in any braces, unless it is taken apart or imported as in JavaScript. */
const IN_BRACES =
  /[#$%]?(?<open>(?:[{｛] {0,6}){1,2})[!$]?(?<path>[\p{L}_][\p{IDC}.]*)(?<close>(?: {0,6}[}｝]){1,2})(?!\s*=| from ['"])/u;
/** `\{{ a }}`, but not the end of a Windows path. The placeholder itself is masked. */
const LONE_BACKSLASH = /(?<=^|[\s>("'])(?<backslash>\\)\0/;
const FOREIGN = new RegExp(
  [CODE, TAG_OR_COMMENT, IN_BRACES, LONE_BACKSLASH].map(({ source }) => source).join('|'),
  'gu',
);
const DOTTED = /\.[^.]+$/;
/** The text before braces that belong to code or to LaTeX. */
const WITHIN_CODE = /\{[^}\n]*$|\\\w+$/;

/** Warns of what is a placeholder or a tag in other tools, and would reach the customer as text. */
export function findForeignSyntax(snippet: Snippet, variables: Variables | undefined): Problem[] {
  const { delimiters, limits } = snippet.compiler.config;
  const [start, end] = delimiters;
  const text = maskPlaceholders(snippet).replaceAll('&nbsp;', '      ');
  const problems: Problem[] = [];

  for (const { 0: all, index, groups = {} } of text.matchAll(FOREIGN)) {
    const { tag, open, path, close, backslash } = groups;
    const warn = (remedy: string, suggestion?: string): void => {
      const span = { start: index, end: index + (backslash ?? all).length };
      const message = `This is sent as it stands. ${remedy}`;
      problems.push(problemAt(span, { code: 'foreign-syntax', message }, suggestion));
    };
    if (problems.length > limits.maxPlaceholders) break;
    if (backslash) {
      warn('To show a marker, put a backslash before each of its signs.');
    } else if (tag && /\p{L}/u.test(tag)) {
      warn(
        tag[1] === '#' ? 'Remove it.' : 'Tags need withBlocks().',
        tag[1] === '#' ? '' : undefined,
      );
    } else if (path && !WITHIN_CODE.test(text.slice(Math.max(index - 100, 0), index))) {
      const isDoubled = (open + close).replaceAll(' ', '').length > 2;
      const meant = `${start} ${path} ${end}`;
      if (isDoubled || DOTTED.test(path) || variables?.covers(path)) warn(`Write ${meant}.`, meant);
    }
  }
  return problems;
}

/** The text with a NUL for each character of a placeholder, so that offsets stay as they are. */
function maskPlaceholders({ text, layout }: Snippet): string {
  let masked = '';
  for (const { start, end } of [...layout.placeholders, ...layout.unclosed]) {
    masked = (masked + text.slice(masked.length, start)).padEnd(end, '\0');
  }
  return masked + text.slice(masked.length);
}
