// What the author is searching for at the caret, and the choices for it.

import { SnippetAnalysis, ɵDetailedAnalysis } from 'ngx-snippet-interpolation';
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
  readonly hasNoDefault?: boolean;
}

/** What the search needs from the directive. */
export interface TriggerContext {
  readonly delimiters: readonly [string, string];
  readonly labels: Labels;
  analyze(text: string): SnippetAnalysis;
  search(completions: Completions, query: string): Completions['items'];
}

/** Matches the words at the end of a text. They may be a label, such as `Customer's e-mail`. */
export const WORDS_AT_END = /[\p{IDC}.'’ -]*$/u;

/**
 * Returns the choices that there would be without a query, which need not be valid code. The
 * offsets are those of the text with the query.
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

export function getCompletions(analysis: SnippetAnalysis, offset: number): Completions | undefined {
  const completions = (analysis as ɵDetailedAnalysis).detailedCompletionsAt(offset);
  return completions && { ...completions, items: withAskedQuestions(completions, analysis) };
}
