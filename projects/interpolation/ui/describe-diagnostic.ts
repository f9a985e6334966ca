// Puts an error or a warning into the words that the author or the agent reads.

import {
  InterpolationDiagnostic,
  InterpolationError,
  ɵreadMarkup,
} from 'ngx-snippet-interpolation';
import { Labels } from './labels';

const MAX_EXCERPT_LENGTH = 60;

/** The snippet that a diagnostic is about. */
interface CheckedSnippet {
  readonly source: string;
  readonly isHtml: boolean;
}

/** Returns a diagnostic's message, in the app's own wording if its labels provide one. */
export function getMessage(
  diagnostic: InterpolationDiagnostic,
  source: string,
  labels: Labels,
): string {
  return labels.diagnostic(diagnostic, getExcerpt(diagnostic, source)) ?? diagnostic.message;
}

/**
 * Says how severe a diagnostic is, and where: `Error, line 1, column 4`. The author of a formatted
 * snippet never sees its HTML, so that gets the text in question: `Error, at “{{ a b }}”`.
 */
export function getHeading(
  diagnostic: InterpolationDiagnostic,
  { source, isHtml }: CheckedSnippet,
  labels: Labels,
): string {
  const { severity, line, column } = diagnostic;
  if (!isHtml) return `${labels[severity]}, ${labels.position(line, column)}`;
  const characters = [...ɵreadMarkup(getExcerpt(diagnostic, source)).trim()];
  const shown =
    characters.slice(0, MAX_EXCERPT_LENGTH).join('') +
    (characters.length > MAX_EXCERPT_LENGTH ? '…' : '');
  return shown ? `${labels[severity]}, ${labels.excerpt(shown)}` : labels[severity];
}

/** Formats an error's first diagnostic, with its heading. */
export function describeError(
  { diagnostics: [first] }: InterpolationError,
  snippet: CheckedSnippet,
  labels: Labels,
): string {
  return `${getHeading(first, snippet, labels)}: ${getMessage(first, snippet.source, labels)}`;
}

function getExcerpt({ start, end }: InterpolationDiagnostic, source: string): string {
  // The text of a damaged record may not be a string.
  return `${source}`.slice(start, end);
}
