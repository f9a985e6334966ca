// Completion of questions. Their paths are not listed anywhere, because the author makes them up.

import { SnippetAnalysis, ɵinternals } from 'ngx-snippet-interpolation';

type Item = ɵinternals.CompletionItem;

export const QUESTION_PREFIX = 'ask.';

/** Whether an item is `ask.*`, which allows any question. */
export function isAnyQuestion({ text }: Item): boolean {
  return text === `${QUESTION_PREFIX}*`;
}

/** Adds the questions that the snippet asks outside the range that is being completed. */
export function withAskedQuestions(
  { items, start, end }: ɵinternals.Completions,
  { references }: SnippetAnalysis,
): readonly Item[] {
  const index = items.findIndex(isAnyQuestion);
  if (index < 0) return items;
  const paths = new Set(
    references
      .filter((reference) => reference.end < start || reference.start > end)
      .map(({ path }) => path.split('[')[0])
      .filter((path) => path.startsWith(QUESTION_PREFIX)),
  );
  for (const { text } of items) paths.delete(text);
  const asked = [...paths].map((path) => toQuestionItem(path, items[index]));
  return [...items.slice(0, index + 1), ...asked, ...items.slice(index + 1)];
}

/** Makes a question of the author's words: `ask.refund amount` gives `ask.refundAmount`. */
export function createQuestion(query: string, items: readonly Item[]): Item | undefined {
  if (!query.startsWith(QUESTION_PREFIX)) return undefined;
  const anyQuestion = items.find(isAnyQuestion);
  const typed = query.slice(QUESTION_PREFIX.length).trim();
  if (!anyQuestion || !/^\p{IDS}[^.]*$/u.test(typed)) return undefined;
  const name = typed
    .replace(/['’]/g, '')
    .replace(/\P{IDC}+(\p{IDC}?)/gu, (_, initial: string) => initial.toUpperCase());
  return toQuestionItem(QUESTION_PREFIX + name, anyQuestion, typed);
}

function toQuestionItem(path: string, anyQuestion: Item, label?: string): Item {
  const variable = { path, label, group: anyQuestion.variable?.group };
  return { type: 'variable', text: path, variable };
}
