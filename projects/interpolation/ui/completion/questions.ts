// Completion of questions. Their paths are not listed anywhere, because the author makes them up.

import { SnippetAnalysis, ɵQUESTION_PREFIX, ɵgetPathBeforeItem } from 'ngx-snippet-interpolation';
import { Completions, Item } from './item';

/** Whether an item is `ask.*`, which allows any question. */
export function isAnyQuestion({ text }: Item): boolean {
  return text === `${ɵQUESTION_PREFIX}*`;
}

/** Adds the questions that the snippet asks outside the range that is being completed. */
export function withAskedQuestions(
  { items, start, end }: Completions,
  { references }: SnippetAnalysis,
): readonly Item[] {
  const index = items.findIndex(isAnyQuestion);
  if (index < 0) return items;
  const paths = new Set(
    references
      .filter((reference) => reference.end < start || reference.start > end)
      .map(({ path }) => ɵgetPathBeforeItem(path))
      .filter((path) => path.startsWith(ɵQUESTION_PREFIX)),
  );
  for (const { text } of items) paths.delete(text);
  const asked = [...paths].map((path) => toQuestionItem(path, items[index]));
  return [...items.slice(0, index + 1), ...asked, ...items.slice(index + 1)];
}

/** Makes a question of the author's words: `ask.Which colour?` gives `ask.whichColour`. */
export function createQuestion(query: string, items: readonly Item[]): Item | undefined {
  const anyQuestion = query.startsWith(ɵQUESTION_PREFIX) && items.find(isAnyQuestion);
  const typed = query.slice(ɵQUESTION_PREFIX.length).trim();
  const [first, ...others] = typed.replace(/['’]/g, '').match(/\p{IDC}+/gu) ?? [];
  if (!anyQuestion || !first) return undefined;
  // "VAT number" gives `vatNumber`, but "IBAN" and `dueDate` stay as they are.
  const start = others.length
    ? first.toLowerCase()
    : first.replace(/^\p{Lu}(?=\p{Ll})/u, (each) => each.toLowerCase());
  const rest = others.map((word) => word.replace(/^./u, (initial) => initial.toUpperCase()));
  // A name cannot start with a digit.
  const name = (/^[\p{IDS}_]/u.test(start) ? start : `_${start}`) + rest.join('');
  return toQuestionItem(ɵQUESTION_PREFIX + name, anyQuestion, typed);
}

/** Matches what ends the name of a question: a pipe, a comparison, a brace, or a part such as `.size`. */
const CODE = /[|=<>{}\n]|^\p{IDC}+[.[]\p{IDC}{2}/u;
const CODE_IN_TAG = /^\S+ (?:and|or|contains) /;
/** Matches a name that an operator follows, as in `total + ` or `vip ? `. */
const CALCULATION = /^\p{IDC}+(?: +[-+*/%?&!:]|[+*/,)])/u;

/**
 * Whether the text after `ask.` is the wording of a question, and not the rest of an expression.
 * `Name / company` can be both. It counts as the question's text if the author has just chosen `ask.*`.
 */
export function isQuestionText(typed: string, isInTag: boolean, wasAskedFor: boolean): boolean {
  if (CODE.test(typed) || (isInTag && CODE_IN_TAG.test(typed))) return false;
  return wasAskedFor || !CALCULATION.test(typed);
}

function toQuestionItem(path: string, anyQuestion: Item, label?: string): Item {
  const variable = { path, label, group: anyQuestion.variable?.group };
  return { type: 'variable', text: path, variable };
}
