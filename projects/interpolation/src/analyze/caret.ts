// Finds the word at the caret (the text cursor), and what may be typed there.

import { Binding, BoundSnippet } from '../compile/bind-snippet';
import { SourceRange } from '../errors/diagnostic';
import { splitAtQuotes } from '../syntax/quotes';
import { endsWithPipeBar } from '../syntax/written-paths';
import { isClosed } from './recovery';

/** The word at a caret, and what the grammar expects there. */
export interface Caret extends SourceRange {
  readonly binding: Binding;
  /** `operand` is a variable or a value. After a finished operand, `nothing` is offered. */
  readonly expects: 'tag' | 'pipe' | 'operand' | 'nothing';
  /** What stands between the start marker and the word: `a |` in `{{ a | upp`. */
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
    ({ node }) => node.innerStart <= offset && offset <= node.innerEnd,
  );
  if (!binding) return undefined;
  const { node } = binding;
  const before = snippet.text.slice(node.innerStart, offset);
  const isInString = splitAtQuotes(before).length % 2 === 0;
  const word = isInString ? '' : getLastWord(before);
  // Without an end marker, whatever follows the caret is the author's prose.
  const after = isClosed(node) && !isInString ? snippet.text.slice(offset, node.innerEnd) : '';

  const code = before.slice(0, before.length - word.length);
  const precedingCode = (node.type === 'tag' ? code.replace(TRIM_DASH, '') : code).trim();
  // A word that starts with a digit is a number, and one that starts with a dot follows a bracket.
  const isName = !isInString && !/^[\d.]/.test(word);
  return {
    binding,
    start: offset - word.length,
    end: offset + takeWord([...after]).join('').length,
    expects: isName ? getExpected(precedingCode, binding, snippet) : 'nothing',
    precedingCode,
  };
}

function getExpected(code: string, { node }: Binding, { config }: BoundSnippet): Caret['expects'] {
  if (!code) return node.type === 'tag' ? 'tag' : 'operand';
  if (endsWithPipeBar(code)) return 'pipe';
  // The default grammar allows one path and nothing else.
  if (!config.grammar.extensions.length) return 'nothing';
  if (node.type === 'placeholder') return ENDS_WITH_OPERATOR.test(code) ? 'operand' : 'nothing';

  if (!config.blocks?.takesArgument(node.name)) return 'nothing';
  const isAfterTagName = !node.argument || !code.includes(' ') || /^else\s+if$/.test(code);
  // The word after `for` is a name of the author's own choice.
  if (isAfterTagName) return node.name === 'for' ? 'nothing' : 'operand';
  const isAfterOperator =
    ENDS_WITH_OPERATOR.test(code) || OPERATOR_WORDS.includes(getLastWord(code));
  return isAfterOperator ? 'operand' : 'nothing';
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
