// The comparisons that follow the variable of a condition.

import { ɵQUESTION_PREFIX } from 'ngx-snippet-interpolation';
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

/** Returns the comparisons that fit a variable. A question with no type is answered yes or no. */
export function getComparisons(item: Item, labels: Labels): Item[] {
  if (item.type !== 'variable') return [];
  const { variable } = item;
  const isYesOrNo = item.text.startsWith(ɵQUESTION_PREFIX) && !variable?.values;
  const type = variable?.type ?? (isYesOrNo ? 'boolean' : 'text');
  return Object.entries(COMPARISONS[type] ?? {}).map(([text, words]) => ({
    type: 'comparison',
    text,
    words: labels.comparison(words) ?? words,
    argumentStart: text && ' ',
  }));
}
