// Finds what the author is searching for at the caret, and the choices for it.

import { SnippetAnalysis, ɵinternals } from 'ngx-snippet-interpolation';
import { TextRange } from '../field/field';
import { Trigger } from '../list/list-source';
import { QUESTION_PREFIX, withAskedQuestions } from './questions';

type Completions = ɵinternals.Completions;

export interface CompletionTrigger extends Trigger {
  /** All the choices, with offsets in the field's text. */
  readonly completions: Completions;
  /** The choices that match the query. */
  readonly matches: Completions['items'];
  /** Whether a choice needs a placeholder of its own. */
  readonly isInPlainText?: boolean;
}

/** What the search needs from the directive. */
export interface TriggerContext {
  readonly delimiters: readonly [string, string];
  analyze(text: string): SnippetAnalysis;
  search(completions: Completions, query: string): Completions['items'];
}

/** Matches the words at the end of a text. They may be a label, such as `Customer's e-mail`. */
const WORDS_AT_END = /[\p{IDC}.'’ -]*$/u;
const WORD_START = /(?<![^ ])\p{IDS}/gu;
/** The most characters that are taken for a search of several words. */
const MAX_PHRASE_LENGTH = 60;

/** Finds the trigger of a list that opens by typing, as in `{{ fir` or `{{ first na`. */
export function findTypedTrigger(
  text: string,
  caret: number,
  context: TriggerContext,
): CompletionTrigger | undefined {
  const analysis = context.analyze(text);
  const completions = getCompletions(analysis, caret);
  if (!completions) return undefined;
  const toTrigger = (found: Completions): CompletionTrigger => {
    const query = text.slice(found.start, caret);
    // The list stays in place while spaces are typed after the start marker.
    const start = found.isFirstWord ? found.node.start : found.start;
    return { start, query, completions: found, matches: context.search(found, query) };
  };

  const from = Math.max(completions.node.innerStart, caret - MAX_PHRASE_LENGTH);
  const [words] = WORDS_AT_END.exec(text.slice(from, caret)) ?? [''];
  for (const { index } of words.matchAll(WORD_START)) {
    const start = caret - words.length + index;
    const earlier = start < completions.start ? getCompletions(analysis, start) : undefined;
    if (earlier?.start !== start || isCode(words.slice(index), earlier, completions)) continue;
    const trigger = toTrigger({ ...earlier, end: completions.end });
    if (trigger.matches.length) return trigger;
  }

  if (!completions.items.length && !completions.isFirstWord) return undefined;
  const trigger = toTrigger(completions);
  // A date format of the author's own is no mistake, so it gets no "Nothing matches".
  return completions.items[0]?.formatOf && !trigger.matches.length ? undefined : trigger;
}

/** Returns true for code such as `vip and `, and false for a search such as `first na`. */
function isCode(phrase: string, atStart: Completions, atCaret: Completions): boolean {
  const [firstWord, ...otherWords] = phrase.trimEnd().split(/[ -]/);
  const isName =
    firstWord.startsWith(QUESTION_PREFIX) || atStart.items.some(({ text }) => text === firstWord);
  if (!isName) return firstWord.includes('.');
  return !otherWords.length || atCaret.items.length > 0 || atStart.items[0].type !== 'variable';
}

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
  const [before, after] = [text.slice(0, start), text.slice(caret)];
  const inCode = getCompletions(context.analyze(before + after), start);
  const isFilter = inCode
    ? WORDS_AT_END.exec(query)?.index === 0
    : !getCompletions(context.analyze(text), caret);
  if (!isFilter) return undefined;

  const completions = inCode
    ? lengthen(inCode, query.length)
    : getCompletionsInPlainText(before, after, query.length, context);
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

/** Adjusts the offsets to text that was typed inside the word. */
function lengthen(completions: Completions, length: number): Completions {
  const { node, end } = completions;
  return {
    ...completions,
    end: end + length,
    node: { ...node, innerEnd: node.innerEnd + length, end: node.end + length },
  };
}

function getCompletions(analysis: SnippetAnalysis, offset: number): Completions | undefined {
  const completions = ɵinternals.getCompletions(analysis, offset);
  return completions && { ...completions, items: withAskedQuestions(completions, analysis) };
}
