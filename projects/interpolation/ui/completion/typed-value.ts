// Makes an option of the value that the author has typed, so that nobody has to type quotes.

import { Completions, Item } from './item';

const OPENING_QUOTE = /^['"‘‚“„]/;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const DATE = /^\d{4}-\d\d-\d\d$/;
const KEYWORD = /^(?:true|false|null)$/;
const TAG_KEYWORD = /^(?:nil|blank|empty)$/;
/** Captures the word before an operator, such as the `5` of `5 and total`. */
const FIRST_OPERAND = /^(\S+?)(?:, | +(?:and|or|[-+*/%?<>=!&]+)(?: |$))/;

/** Returns the typed value if it fits the place. Where a text is expected, `EUR` gives `'EUR'`. */
export function createValue(query: string, completions: Completions): Item | undefined {
  const { valueType, items, start, end } = completions;
  // In the middle of a word or a string, the query is only a part of the value.
  if (!valueType || end - start > query.length) return undefined;
  const isQuoted = OPENING_QUOTE.test(query);
  const typed = query.replace(OPENING_QUOTE, '').trim();
  if (!typed || (!isQuoted && (isPath(typed, items) || isExpression(query, completions))))
    return undefined;

  const isNumber = NUMBER.test(typed) && (valueType === 'number' || valueType === 'any');
  if (!isQuoted && (isNumber || isKeyword(typed, completions)))
    return { type: 'value', text: typed };
  const isText =
    valueType === 'date' ? DATE.test(typed) : valueType !== 'number' && valueType !== 'boolean';
  const text = `'${typed.replace(/['\\]/g, '\\$&')}'`;
  return isText ? { type: 'value', text, formatOf: items[0]?.formatOf } : undefined;
}

/** Whether the author has gone on with code, as in `5 and total` or `name | uppercase`. */
export function isExpression(query: string, completions: Completions): boolean {
  const typed = query.trimStart();
  if (OPENING_QUOTE.test(typed) || /[|{}]/.test(typed)) return true;
  const [, first] = FIRST_OPERAND.exec(typed) ?? [];
  return (
    !!first &&
    (NUMBER.test(first) || isKeyword(first, completions) || isPath(first, completions.items))
  );
}

function isKeyword(word: string, { node }: Completions): boolean {
  return KEYWORD.test(word) || (node.type === 'tag' && TAG_KEYWORD.test(word));
}

/** Whether a word is the path of a variable, or a path under one, such as `items.size`. */
function isPath(word: string, items: readonly Item[]): boolean {
  return items.some(({ type, text }) => {
    if (type !== 'variable') return false;
    if (text.endsWith('.*')) return word.startsWith(text.slice(0, -1));
    return word === text || word.startsWith(`${text}.`) || word.startsWith(`${text}[`);
  });
}
