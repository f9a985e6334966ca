import { InjectionToken, Provider, inject } from '@angular/core';

/** The words that the editor parts show. */
export interface SnippetLabels {
  /** The accessible name of the picker's list. */
  snippets: string;
  /** Shown when no snippet matches. */
  noSnippets: string;
  /** The accessible name of the completion list. */
  variables: string;
  /** Shown when no variable matches. */
  noVariables: string;
  /** Stands before the name of a missing value. */
  missing: string;
  /** Stands before an error's position. */
  error: string;
  /** Stands before a warning's position. */
  warning: string;
  /** Says where a problem is. */
  position: (line: number, column: number) => string;
  /** Stands before a suggestion, on its button. */
  useSuggestion: string;
}

const DEFAULT_LABELS: SnippetLabels = {
  snippets: 'Snippets',
  noSnippets: 'No snippet matches',
  variables: 'Variables',
  noVariables: 'No variable matches',
  missing: 'missing',
  error: 'Error',
  warning: 'Warning',
  position: (line, column) => `line ${line}, column ${column}`,
  useSuggestion: 'Change to',
};

export const SNIPPET_LABELS = new InjectionToken<SnippetLabels>('snippet labels', {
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
    useFactory: (): SnippetLabels => ({
      ...(inject(SNIPPET_LABELS, { skipSelf: true, optional: true }) ?? DEFAULT_LABELS),
      ...labels,
    }),
  };
}
