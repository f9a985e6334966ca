import { ɵQUESTION_PREFIX } from 'ngx-snippet-interpolation';
import { Labels } from '../labels';
import { normalizeForSearch, rankByTests } from '../list/list-source';
import { createValue } from './comparisons';
import { explain } from './describe-item';
import { Completions, Item } from './item';
import { createQuestion, isAnyQuestion } from './questions';

const QUOTES = /['"‘’‚“”„]/g;

/** Returns the items that match a query, with the best match first. */
export function searchItems(
  { items, isClosed, comparedWith }: Completions,
  typed: string,
  labels: Labels,
): readonly Item[] {
  const matches = rankItems(items, typed, labels);
  // Choosing `ask.*` once more would change nothing.
  if (typed === ɵQUESTION_PREFIX && isClosed) return matches.filter((item) => !isAnyQuestion(item));
  const created =
    createQuestion(typed, items) ?? (comparedWith && createValue(typed, comparedWith));
  if (!created) return matches;
  const same = items.find(({ text }) => text === created.text);
  return same ? [same, ...matches.filter((item) => item !== same)] : [...matches, created];
}

function rankItems(items: readonly Item[], typed: string, labels: Labels): readonly Item[] {
  const query = normalize(typed).trim();
  if (!query) return items;
  const words = query.split(/\s+/);
  const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
  const entries = items.map((item) => ({
    item,
    code: normalize(item.text),
    label: normalize(item.variable?.label ?? ''),
  }));
  return rankByTests(entries, [
    ({ item }) => item.text === typed,
    ({ code, label }) => code === query || label === query,
    ({ code, label }) => code.startsWith(query) || label.startsWith(query),
    ({ code, label }) => hasWords(`${code} ${label}`),
    ({ item, code, label }) =>
      hasWords(normalize([code, label, item.variable?.group, explain(item, labels)].join(' '))),
  ]).map(({ item }) => item);
}

/** Quotes are left out, so that both `sol` and `"sol` find `'solved'`. */
function normalize(text: string): string {
  return normalizeForSearch(text).replace(QUOTES, '');
}
