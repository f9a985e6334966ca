// Finds the word at the caret (the text cursor), and the kind of word that may be typed there.

import { Binding, BoundSnippet } from '../compile/feature-api';
import { SourceRange } from '../errors/diagnostic';
import { splitAtQuotes } from '../syntax/quotes';
import { Tag } from '../syntax/syntax-tree';
import { endsWithPipeBar } from '../syntax/written-paths';
import { trimSpace } from '../values/spaces';
import { isClosed } from './recovery';

/** The word at a caret, and the kind of word that the grammar expects there. */
export interface Caret extends SourceRange {
  readonly binding: Binding;
  /**
   * `operand` is a variable or a value, and `literal` is a value that has been started with a quote
   * or a digit. After a finished operand, `nothing` is offered.
   */
  readonly expects: 'tag' | 'pipe' | 'operand' | 'literal' | 'nothing';
  /** The code between the start marker and the word: `a |` in `{{ a | upp`. */
  readonly precedingCode: string;
}

const WORD_CHARACTER = /[\p{IDC}$.]/u;
/** The operators and brackets that an operand follows. */
const ENDS_WITH_OPERATOR = /[-+*/%=<>≠≤≥!&|?:,([]$/;
/** The words that an operand follows in a tag. */
const OPERATOR_WORDS = ['and', 'or', 'not', 'contains', 'in'];
const TRIM_DASH = /^[-–]/;

/** Returns `undefined` unless the offset is between the markers of a placeholder or a tag. */
export function findCaret(snippet: BoundSnippet, offset: number): Caret | undefined {
  const binding = [...snippet.bindings.values()].find(
    ({ node }) => node.innerStart <= offset && offset <= node.innerEnd && !node.isInExtendedLink,
  );
  if (!binding) return undefined;
  const { node } = binding;
  const before = snippet.text.slice(node.innerStart, offset);
  // Without an end marker, whatever follows the caret is the author's prose.
  const after = isClosed(node) ? snippet.text.slice(offset, node.innerEnd) : '';
  const pieces = splitAtQuotes(before);
  const isInString = pieces.length % 2 === 0;
  const word = isInString ? pieces[pieces.length - 1] : getLastWord(before);
  const restLength = isInString
    ? getRestOfString(word, after).length
    : takeWord([...after]).join('').length;

  const code = before.slice(0, before.length - word.length);
  const precedingCode = (node.type === 'tag' ? code.replace(TRIM_DASH, '') : code).trim();
  let expects = getExpected(precedingCode, binding, snippet);
  if (expects !== 'nothing' && !canContinue(precedingCode, binding, snippet)) expects = 'nothing';
  if (isInString || /^\d/.test(word)) expects = expects === 'operand' ? 'literal' : 'nothing';
  // The `.name` of `items[0].name` is not a variable of its own.
  if (word.startsWith('.')) expects = 'nothing';
  // In `{% if paid %`, the sign is half of the end marker, and not the remainder operator.
  if (node.type === 'tag' && !isInString && before.endsWith('%')) expects = 'nothing';
  return { binding, start: offset - word.length, end: offset + restLength, expects, precedingCode };
}

/** Returns the text from the caret to the closing quote, or `''` if the string is not closed. */
function getRestOfString(stringStart: string, after: string): string {
  const [, wholeString, ...following] = splitAtQuotes(stringStart + after);
  return following.length ? wholeString.slice(stringStart.length) : '';
}

function getExpected(code: string, { node }: Binding, { config }: BoundSnippet): Caret['expects'] {
  if (!code) return node.type === 'tag' ? 'tag' : 'operand';
  if (endsWithPipeBar(code)) return 'pipe';
  // The default grammar allows one path and nothing else.
  if (!config.grammar.extensions.length) return 'nothing';
  if (node.type === 'placeholder') return ENDS_WITH_OPERATOR.test(code) ? 'operand' : 'nothing';

  const { definition } = node;
  if (!definition?.argument) return 'nothing';
  const isAfterTagName = !getArgumentOf(code, node);
  // The name of a variable that the tag declares is the author's own choice.
  if (isAfterTagName) return definition.argument.declaration ? 'nothing' : 'operand';
  const isAfterOperator =
    ENDS_WITH_OPERATOR.test(code) || OPERATOR_WORDS.includes(getLastWord(code));
  return isAfterOperator ? 'operand' : 'nothing';
}

/** Returns `a ==` for the code `else if a ==`. */
function getArgumentOf(code: string, { content, argument }: Tag): string {
  const writtenName = trimSpace(content.slice(0, content.length - argument.length));
  return argument && code.includes(' ') ? code.slice(writtenName.length).trim() : '';
}

/**
 * Whether the parser accepts a name after the code. It does after `(a +`, but not after `name },`,
 * where the author has gone on with ordinary text.
 */
function canContinue(code: string, { node }: Binding, { compiler }: BoundSnippet): boolean {
  const start = node.type === 'tag' ? toPlaceholderCode(getArgumentOf(code, node), node) : code;
  if (!start) return true;
  let brackets = '';
  for (const character of blankOutStrings(start)) {
    if ('(['.includes(character)) brackets = (character === '(' ? ')' : ']') + brackets;
    else if (')]'.includes(character)) brackets = brackets.slice(1);
  }
  // A `?` needs its `:`, inside or outside the open brackets.
  const endings = [`a${brackets}`, `a : a${brackets}`, `a${brackets} : a`];
  return endings.some((ending) => compiler.parses(`${start} ${ending}`));
}

/** Replaces what only a tag allows with code of the same shape: `not a or` gives `! a +`. */
function toPlaceholderCode(argument: string, { definition }: Tag): string {
  const joinsOperands = (token: string): boolean =>
    token === ','
      ? !!definition?.argument?.isChoice
      : OPERATOR_WORDS.includes(token) || /[<≠≤≥]/.test(token);
  return splitAtQuotes(argument)
    .map((piece, index) => (index % 2 ? 'a' : piece))
    .join('')
    .replace(/[\p{IDC}$.]+|<>|[,≠≤≥]/gu, (token) =>
      token === 'not' ? '!' : joinsOperands(token) ? '+' : token,
    );
}

/** Replaces each string with as many spaces, so that only the signs of the code are left. */
export function blankOutStrings(code: string): string {
  return splitAtQuotes(code)
    .map((piece, index) => (index % 2 ? ' '.repeat(piece.length) : piece))
    .join('');
}

/** Returns the name or dotted path that code ends with. */
export function getLastWord(code: string): string {
  return takeWord([...code].reverse())
    .reverse()
    .join('');
}

function takeWord(characters: string[]): string[] {
  const end = characters.findIndex((character) => !WORD_CHARACTER.test(character));
  return end < 0 ? characters : characters.slice(0, end);
}
