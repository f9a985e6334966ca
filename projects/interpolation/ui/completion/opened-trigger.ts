// The trigger of a list that the app has opened with `open()`.

import { TextRange } from '../field/field';
import { Completions } from './item';
import {
  CompletionTrigger,
  TriggerContext,
  WORDS_AT_END,
  getCompletions,
  getCompletionsWithout,
} from './trigger';

/**
 * Returns the range that a choice after `open()` replaces. That is the selection, unless it cuts
 * through a placeholder, tag or comment. If nothing can be chosen in there, the list opens after it.
 */
export function findOpeningRange(
  text: string,
  { start, end }: TextRange,
  context: TriggerContext,
): TextRange {
  const analysis = context.analyze(text);
  const [aroundStart, aroundEnd] = [start, end].map((index) =>
    analysis.spans.find((span) => span.start < index && index < span.end),
  );
  const hasChoices = !!getCompletions(analysis, end)?.items.length;
  if (!aroundStart && !aroundEnd && !hasChoices) return { start, end };
  const index = hasChoices ? end : (aroundEnd?.end ?? end);
  return { start: index, end: index };
}

/**
 * Finds the trigger of a list that `open()` opened at `start`. Returns `undefined` once the author
 * has gone on to write something else than a filter.
 */
export function findOpenedTrigger(
  text: string,
  start: number,
  caret: number,
  context: TriggerContext,
): CompletionTrigger | undefined {
  const query = text.slice(start, caret);
  if (caret < start || query.includes('\n')) return undefined;
  const inCode = getCompletionsWithout(text, start, caret, context);
  const isFilter = inCode
    ? WORDS_AT_END.exec(query)?.index === 0
    : !getCompletions(context.analyze(text), caret);
  if (!isFilter) return undefined;

  const completions =
    inCode ??
    getCompletionsInPlainText(text.slice(0, start), text.slice(caret), query.length, context);
  if (!completions) return undefined;
  const matches = context.search(completions, query);
  return { start, query, completions, matches, isOpenedByApp: true, isInPlainText: !inCode };
}

/** Returns the choices that a new placeholder would have between two texts. */
function getCompletionsInPlainText(
  before: string,
  after: string,
  queryLength: number,
  { delimiters: [open, close], analyze }: TriggerContext,
): Completions | undefined {
  const head = `${before}${open} `;
  const found = getCompletions(analyze(`${head} ${close}${after}`), head.length);
  const start = before.length;
  return found && { ...found, start, end: start + queryLength, isClosed: false };
}
