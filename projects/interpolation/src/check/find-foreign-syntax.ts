import { Snippet } from '../compile/read-snippet';
import { Problem, problemAt } from '../errors/diagnostic';
import { Variables } from './variables';

/** Code that is marked as such. */
const CODE = /(?<!\w)`[^`]*`|<(code|pre|style|script)\b[^]*?(?:<\/\1|$)/g;
const TAG_OR_COMMENT = /[{｛] ?([%#])[^{}｛\p{L}]*\p{L}[^{}｛]*\1 ?[}｝]/gu;
/** A path in any braces, unless it is taken apart or imported as in JavaScript. */
const IN_BRACES =
  /[#$%]?(?:[{｛] {0,6}){1,2}[!$]?([\p{L}_][\p{IDC}.]*)(?: {0,6}[}｝]){1,2}(?!\s*=| from ['"])/gu;
/** Outside code, a path is meant as a placeholder if it has a dot or a doubled brace. */
const SURELY_MEANT = /\.[^.} ]+ *[}｝]|[{｛] *[{｛]|[}｝] *[}｝]/;
/** The text before braces that belong to code or to LaTeX. */
const WITHIN_CODE = /\{[^}\n]*$|\\\w+$/;
/** `\{{ a }}`, but not the end of a Windows path. The placeholder itself is masked. */
const LONE_BACKSLASH = /(?<=^|[\s>("'])\\(?=\0)/g;

/** Warns of what is a placeholder or a tag in other tools, and would reach the customer as text. */
export function findForeignSyntax(snippet: Snippet, variables: Variables | undefined): Problem[] {
  const { delimiters, limits } = snippet.compiler.config;
  const text = maskPlaceholders(snippet)
    .replace(CODE, toSpaces)
    .replace(/&nbsp;/g, toSpaces);
  const problems: Problem[] = [];
  const warn = ({ 0: all, index }: RegExpExecArray, advice: string, suggestion?: string): void => {
    if (problems.length > limits.maxPlaceholders) return;
    const span = { start: index, end: index + all.length };
    const message = `This is sent as it stands. ${advice}`;
    problems.push(problemAt(span, { code: 'foreign-syntax', message }, suggestion));
  };

  for (const match of text.matchAll(TAG_OR_COMMENT)) {
    if (match[1] === '#') warn(match, 'Remove it.', '');
    else warn(match, 'Tags need withBlocks().');
  }
  for (const match of text.matchAll(IN_BRACES)) {
    const { 0: all, 1: path, index } = match;
    const meant = delimiters.join(` ${path} `);
    const isMeant = SURELY_MEANT.test(all) || variables?.covers(path);
    if (isMeant && !WITHIN_CODE.test(text.substring(index - 100, index)))
      warn(match, `Write ${meant}.`, meant);
  }
  for (const match of text.matchAll(LONE_BACKSLASH)) {
    warn(match, 'To show a marker, put a backslash before each of its signs.');
  }
  return problems;
}

function toSpaces(text: string): string {
  return ' '.repeat(text.length);
}

/** The text with a NUL for each character of a placeholder, so that offsets stay as they are. */
function maskPlaceholders({ text, layout }: Snippet): string {
  let masked = '';
  for (const { start, end } of [...layout.placeholders, ...layout.unclosed]) {
    masked = (masked + text.slice(masked.length, start)).padEnd(end, '\0');
  }
  return masked + text.slice(masked.length);
}
