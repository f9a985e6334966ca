// Finds the query that the author has typed at the caret, and the choices that match the query.

import { ɵDetailedAnalysis } from 'ngx-snippet-interpolation';
import { TextRange } from '../field/field';
import { Labels } from '../labels';
import { Trigger } from '../list/list-source';
import { Completions } from './item';
import { withAskedQuestions } from './questions';

export interface CompletionTrigger extends Trigger {
  /** All the choices, with offsets in the field's text. */
  readonly completions: Completions;
  /** The choices that match the query. */
  readonly matches: Completions['items'];
  /** Whether a choice needs a placeholder of its own. */
  readonly isInPlainText?: boolean;
  /** Whether Enter chooses nothing until the author has moved to an option. */
  readonly skipsPreselection?: boolean;
}

/** The settings and functions that the directive supplies for finding a trigger. */
export interface TriggerContext {
  readonly delimiters: readonly [string, string];
  readonly labels: Labels;
  analyze(text: string): ɵDetailedAnalysis;
  search(completions: Completions, query: string): Completions['items'];
}

/** Matches the words at the end of a text. The words may be a label, such as `Customer's e-mail`. */
export const WORDS_AT_END = /[\p{IDC}.'’ -]*$/u;

/**
 * Analyzes the text without the query, because a query such as `first na` does not parse.
 * The offsets in the result are those of the text with the query.
 */
export function getCompletionsWithout(
  text: string,
  queryStart: number,
  queryEnd: number,
  context: TriggerContext,
): Completions | undefined {
  const found = getCompletions(
    context.analyze(text.slice(0, queryStart) + text.slice(queryEnd)),
    queryStart,
  );
  if (!found) return undefined;
  const { node, end } = found;
  const length = queryEnd - queryStart;
  return {
    ...found,
    end: end + length,
    node: { ...node, innerEnd: node.innerEnd + length, end: node.end + length },
  };
}

export function getCompletions(
  analysis: ɵDetailedAnalysis,
  offset: number,
): Completions | undefined {
  const completions = analysis.detailedCompletionsAt(offset);
  return completions && { ...completions, items: withAskedQuestions(completions, analysis) };
}

/**
 * Returns the range that a choice after `open()` replaces. In plain text, that is the selection.
 * Otherwise the range is empty, and lies at the end of the selection. If no completion is possible
 * there, the range lies after the surrounding placeholder, tag or comment.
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
 * has gone on to write text that cannot be a query.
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
  const isQuery = inCode
    ? WORDS_AT_END.exec(query)?.index === 0
    : !getCompletions(context.analyze(text), caret);
  if (!isQuery) return undefined;

  const completions =
    inCode ??
    getCompletionsInPlainText(text.slice(0, start), text.slice(caret), query.length, context);
  if (!completions) return undefined;
  // The author has asked for a variable, so the query is a search and not a value.
  const matches = context.search({ ...completions, valueType: undefined }, query);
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
