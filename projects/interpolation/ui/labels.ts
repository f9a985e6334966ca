import { InjectionToken, Provider, inject } from '@angular/core';
import { InterpolationDiagnostic } from 'ngx-snippet-interpolation';

/** The texts that the picker, the form, completion and the preview show. */
export interface SnippetLabels {
  /** The accessible name of the picker's list. */
  snippets: string;
  /** Shown when no snippet matches. */
  noSnippets: string;
  /** The accessible name of the completion list. */
  variables: string;
  /** Shown when no variable matches. */
  noVariables: string;
  /** Shown before the name of a missing value. */
  missing: string;
  /** Shown before the position of an error. */
  error: string;
  /** Shown before the position of a warning. */
  warning: string;
  /** Formats the position of an error or a warning. */
  position: (line: number, column: number) => string;
  /** Names the place of an error or a warning in a formatted snippet, by the text that is there. */
  excerpt?: (text: string) => string;
  /** Shown on a suggestion's button, before the suggested text. */
  useSuggestion: string;
  /** Tells a screen reader how to reach the suggestion for the mistake at the caret. */
  suggestionHint?: string;
  /** The accessible name of the list of pipes. */
  pipes?: string;
  /** The accessible name of the list of tags. */
  tags?: string;
  /** Names a list of values or date formats, and heads the values above a list of variables. */
  values?: string;
  /** The accessible name of the list of comparisons. */
  comparisons?: string;
  /** Translates the English words for a comparison, such as `is not`. `undefined` keeps them. */
  comparison?: (words: string) => string | undefined;
  /** Explains a pipe in completion. Return `undefined` to keep the English words. */
  pipeDescription?: (name: string) => string | undefined;
  /** Gives the arguments of a pipe's example in completion, such as `'none'` for `default`. */
  pipeExample?: (name: string) => string | undefined;
  /** Explains a tag in completion. Return `undefined` to keep the English words. */
  tagDescription?: (name: string) => string | undefined;
  /** Explains a question in completion, unless the app has described it. */
  questionDescription?: string;
  /** Shown in completion after `ask.`, until the question has a name. */
  nameTheQuestion?: string;
  /** Shown when no pipe or tag matches. */
  noMatch?: string;
  /**
   * Returns the label for a missing value. If it returns `undefined`, the label is made from the
   * path.
   */
  field?: (path: string) => string | undefined;
  /** The accessible name of the form's preview. */
  preview?: string;
  /** The form's button that inserts the snippet. */
  insert?: string;
  /** The form's button that returns to the draft. */
  cancel?: string;
  /** The form's button for a condition that is met. */
  yes?: string;
  /** The form's button for a condition that is not met. */
  no?: string;
  /** The form's button for a value that the snippet does not name. */
  other?: string;
  /** Shown under an amount that has two meanings, such as `1.250`. */
  unclearAmount?: string;
  /** Shown under an amount that is not a number. If only `unclearAmount` is given, that is shown. */
  notANumber?: string;
  /** Shown under a date whose year does not have four digits. */
  invalidYear?: string;
  /** Shown at a field for a list. */
  oneItemPerLine?: string;
  /** Shown after `oneItemPerLine`, where Enter would insert the snippet. */
  addLine?: string;
  /** Names the default of a field that cannot show it inside itself, such as one for a date. */
  ifLeftEmpty?: (text: string) => string;
  /** Shown in the preview before the name of a question that has no answer yet. */
  question?: string;
  /** The heading of the preview's fields for the snippet's questions. */
  tryAnswers?: string;
  /** Shown in the preview before the unanswered questions that only choose a branch. */
  dependsOn?: string;
  /** Shown while the app is searching for snippets. */
  searching?: string;
  /** Shown while the ticket or the snippets are loading. */
  loading?: string;
  /** Shown when loading has failed. */
  loadFailed?: string;
  /** Warns that a chosen snippet has a condition or loop on a context that has not arrived. */
  dataNotArrived?: string;
  /** Warns that a chosen snippet has tags, although the service has no `withBlocks()`. */
  tagsAsText?: string;
  /** Makes the label of a gap mark for a value that is missing in the address of a link. */
  brokenLink?: (name: string) => string;
  /** Shown and announced while a list has options and none of them is active. */
  options?: (count: number) => string;
  /**
   * Translates or rewords a diagnostic's message. `excerpt` is the text that the diagnostic points
   * at. Return `undefined` to keep the English message.
   */
  diagnostic?: (diagnostic: InterpolationDiagnostic, excerpt: string) => string | undefined;
}

export type Labels = Required<SnippetLabels>;

const DEFAULT_LABELS: Labels = {
  snippets: 'Snippets',
  noSnippets: 'No snippet matches',
  variables: 'Variables',
  noVariables: 'No variable matches',
  missing: 'missing',
  error: 'Error',
  warning: 'Warning',
  position: (line, column) => `line ${line}, column ${column}`,
  excerpt: (text) => `at “${text}”`,
  useSuggestion: 'Change to',
  suggestionHint: 'Press Tab for a suggestion.',
  pipes: 'Pipes',
  tags: 'Tags',
  values: 'Values',
  comparisons: 'Comparisons',
  comparison: () => undefined,
  pipeDescription: () => undefined,
  pipeExample: () => undefined,
  tagDescription: () => undefined,
  questionDescription: 'A question that the agent answers',
  nameTheQuestion: 'Type what to ask for, such as “refund amount”.',
  noMatch: 'Nothing matches',
  field: () => undefined,
  preview: 'Preview',
  insert: 'Insert',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  other: 'Other',
  unclearAmount: 'Write the number so that it has one meaning, as in 1250 or 1.25.',
  notANumber: 'This is not a number. Write up to 15 digits, as in 1250 or 12.50.',
  invalidYear: 'Write the year with four digits.',
  oneItemPerLine: 'Write one item on each line.',
  addLine: 'Shift+Enter adds a line.',
  ifLeftEmpty: (text) => `If left empty: ${text}`,
  question: 'question',
  tryAnswers: 'Try out the answers',
  dependsOn: 'The text depends on the answer to:',
  searching: 'Searching…',
  loading: 'Loading…',
  loadFailed: 'The data could not be loaded, so no snippet can be inserted.',
  dataNotArrived:
    'The data has not arrived, and this text depends on it. Choose the snippet again to insert it anyway.',
  tagsAsText:
    'The {% … %} tags would be sent as text. Choose the snippet again to insert it anyway.',
  brokenLink: (name) => `Broken link: ${name} is missing`,
  options: (count) => `${count} ${count === 1 ? 'match' : 'matches'}. Choose with the arrow keys.`,
  diagnostic: () => undefined,
};

export const SNIPPET_LABELS = new InjectionToken<Labels>('snippet labels', {
  factory: () => DEFAULT_LABELS,
});

/**
 * Replaces some of the labels, for an app or for one component.
 *
 * @example
 * providers: [provideSnippetLabels({ snippets: 'Textbausteine' })]
 */
export function provideSnippetLabels(labels: Partial<SnippetLabels>): Provider {
  return {
    provide: SNIPPET_LABELS,
    useFactory: (): Labels => ({
      ...(inject(SNIPPET_LABELS, { skipSelf: true, optional: true }) ?? DEFAULT_LABELS),
      // An app that has translated only one message for amounts must not get the other in English.
      ...(labels.unclearAmount !== undefined && { notANumber: labels.unclearAmount }),
      ...Object.fromEntries(Object.entries(labels).filter(([, label]) => label !== undefined)),
    }),
  };
}
