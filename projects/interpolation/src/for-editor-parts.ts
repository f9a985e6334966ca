// What the `ui` entry point needs beyond the public API. It is exported as one private object.

import { DetailedAnalysis, SnippetAnalysis } from './analyze/analyze-snippet';
import { Completions as AllCompletions } from './analyze/completions';
import {
  AnsweredRender,
  addAnswers,
  renderWithAnswers,
  toListPath,
} from './features/questions/answers';
import { TracedDefault, TracedPathRead } from './features/questions/path-reads';
import { isVoidElement } from './html/elements';
import { decodeEntities, escapeHtml } from './html/entities';
import { HtmlToken, removeEditorTags, tokenizeAttributes, tokenizeHtml } from './html/tokenizer';
import { findDescription } from './names/find-description';
import { isQuestionPath } from './names/path';
import { SnippetVariable } from './names/snippet-variable';
import { toVariables } from './names/variables';

/**
 * Private API for `ngx-snippet-interpolation/ui`. It can change in any release. If an app uses
 * one property, its bundle includes all of them, so none of them may import much code.
 */
export const ɵinternals = {
  addAnswers,
  describeVariable,
  readMarkup,
  getCompletions,
  isQuestionPath,
  renderWithAnswers,
  toListPath,
  escapeHtml,
  isVoidElement,
  tokenizeAttributes,
  tokenizeHtml,
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- It puts the types under the same export.
export declare namespace ɵinternals {
  // The bundled declarations drop an import's alias. So a type here must not refer to an imported
  // type of the same name, or it would refer to itself.
  type Completions = NonNullable<ReturnType<typeof getCompletions>>;
  type CompletionItem = AllCompletions['items'][number];
  type Render = AnsweredRender;
  type MarkupToken = HtmlToken;
  type PathDefault = TracedDefault;
  type PathRead = TracedPathRead;
}

/** Returns the valid description that a `variables` option has for a path, if it has one. */
function describeVariable(
  variables: readonly (string | SnippetVariable)[] | null | undefined,
  path: string,
): SnippetVariable | undefined {
  return findDescription(toVariables(variables), path);
}

/** The same as `analysis.completionsAt`, with the details that our own list needs. */
function getCompletions(analysis: SnippetAnalysis, offset: number): AllCompletions | undefined {
  return (analysis as DetailedAnalysis).detailedCompletionsAt(offset);
}

/** Removes an editor's tags and decodes the entities in a short text on one line. */
function readMarkup(markup: string): string {
  return decodeEntities(removeEditorTags(markup));
}
