import { Labels } from '../labels';
import { normalizeForSearch, rankByTests } from '../list/list-source';
import { explain } from './describe-item';
import { Completions, Item } from './item';
import { createQuestion } from './questions';
import { createValue } from './typed-value';

const QUOTES = /['"‘’‚“”„]/g;

/** Returns the items that match a query, with the best match first. */
export function searchItems(
  completions: Completions,
  typed: string,
  labels: Labels,
): readonly Item[] {
  const { items, isClosed } = completions;
  // Choosing `ask.*` once more would change nothing.
  const matches = rankItems(items, typed, labels).filter(
    ({ text }) => !isClosed || text !== `${typed}*`,
  );
  const created = createQuestion(typed, items) ?? createValue(typed, completions);
  if (!created) return matches;
  const same = items.find(({ text }) => text === created.text);
  if (same) return [same, ...matches.filter((item) => item !== same)];
  if (created.type === 'variable') return [...matches, created];
  // A variable must not take the place of a typed value only because its description mentions it.
  return rankByTests(
    [...matches, created],
    [
      ({ variable }) => variable?.label === typed.trim(),
      ({ type }) => type === 'value',
      () => true,
    ],
  );
}

function rankItems(items: readonly Item[], typed: string, labels: Labels): readonly Item[] {
  const query = normalize(typed).trim();
  if (!query) return items;
  const words = query.split(/\s+/);
  const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
  // Inside a loop, `{% end` must find `endfor` before `endif`.
  const ordered = rankByTests(items, [(item) => !item.isMismatchedEndTag, () => true]);
  const entries = ordered.map((item) => ({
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
