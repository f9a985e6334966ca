// The options with which an author writes a condition: first a comparison, and then a value.

import { SnippetVariable } from 'ngx-snippet-interpolation';
import { Labels } from '../labels';
import { Item } from './item';

const EQUALITY = { '==': 'is', '!=': 'is not' };
/** With no operator, the variable itself is the condition. */
const PRESENCE = { '': 'has a value' };

/** The operators for each type of variable, with their English words. */
const COMPARISONS: Partial<Record<string, Record<string, string>>> = {
  text: { ...EQUALITY, contains: 'contains', ...PRESENCE },
  number: {
    ...EQUALITY,
    '>': 'is more than',
    '>=': 'is at least',
    '<': 'is less than',
    '<=': 'is at most',
  },
  date: { ...EQUALITY, '<': 'is before', '>': 'is after', ...PRESENCE },
  list: { contains: 'contains', ...PRESENCE },
};

/** Returns the comparisons that fit a variable. One with no `type` and no `values` has none. */
export function getComparisons(variable: SnippetVariable | undefined, labels: Labels): Item[] {
  const type = variable?.type ?? (variable?.values && 'text');
  return Object.entries(COMPARISONS[type ?? ''] ?? {}).map(([text, words]) => ({
    type: 'comparison',
    text,
    words: labels.comparison(words) ?? words,
    argumentStart: text && ' ',
  }));
}

/**
 * Makes a value of what the author has typed after a comparison, if it fits the variable. For a
 * text, `New York` gives `'New York'`.
 */
export function createValue(query: string, { type, values }: SnippetVariable): Item | undefined {
  const typed = query.replace(/^['"‘‚“„]/, '').trim();
  if (values || !typed) return undefined;
  if (type === 'number')
    return /^\d+(?:\.\d+)?$/.test(query) ? { type: 'value', text: typed } : undefined;
  const fits =
    type === 'date' ? /^\d{4}-\d\d-\d\d$/.test(typed) : type === 'text' || type === 'list';
  return fits ? { type: 'value', text: `'${typed.replace(/['\\]/g, '\\$&')}'` } : undefined;
}
