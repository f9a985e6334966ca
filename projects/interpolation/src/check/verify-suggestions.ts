// Authors apply a suggestion without reading it, so it is only offered if it leaves no diagnostic at
// its place. To stay linear, all suggestions are applied together, and the result is checked again.
// That also suits `{{#if a}}` and `{{/if}}`, of which neither can be corrected without the other.

import { BoundSnippet, bindSnippet } from '../compile/bind-snippet';
import { Diagnostic, SourceRange } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';

/** Dropping one suggestion can make another fail, so the rest are tried again, this many times. */
const MAX_ROUNDS = 4;

type Check = (snippet: BoundSnippet) => Diagnostic[];

interface Fix extends SourceRange {
  readonly suggestion: string;
}

/** Returns the diagnostics without the suggestions that would not solve their problem. */
export function verifySuggestions(
  snippet: BoundSnippet,
  diagnostics: readonly Diagnostic[],
  check: Check,
): Diagnostic[] {
  const fixes = findWorkingFixes(listFixes(diagnostics, snippet), snippet, check, MAX_ROUNDS);
  const byStart = new Map(fixes.map(({ start, suggestion }) => [start, suggestion]));
  return diagnostics.map((diagnostic) => {
    const works = byStart.get(diagnostic.range?.start ?? -1) === diagnostic.suggestion;
    return works ? diagnostic : { ...diagnostic, suggestion: undefined };
  });
}

/** Lists the suggestions in the order of the text. Of those that overlap, only the first counts. */
function listFixes(diagnostics: readonly Diagnostic[], { tree }: BoundSnippet): Fix[] {
  // After a start marker that is not closed, a new placeholder would become its end.
  const lastStart = tree.unclosedMarkers[0]?.start ?? Infinity;
  const all = diagnostics
    .flatMap(({ range, suggestion }) =>
      range && suggestion !== undefined ? { start: range.start, end: range.end, suggestion } : [],
    )
    .sort((a, b) => a.start - b.start);
  const fixes: Fix[] = [];
  for (const fix of all) {
    if (fix.start >= (fixes.at(-1)?.end ?? 0) && fix.start <= lastStart) fixes.push(fix);
  }
  return fixes;
}

function findWorkingFixes(
  fixes: Fix[],
  snippet: BoundSnippet,
  check: Check,
  rounds: number,
): Fix[] {
  if (!fixes.length || !rounds) return [];
  let text = '';
  const newStarts = fixes.map(({ start, suggestion }, index) => {
    text += snippet.text.slice(fixes[index - 1]?.end ?? 0, start) + suggestion;
    return text.length - suggestion.length;
  });
  text += snippet.text.slice(fixes[fixes.length - 1].end);

  const hasDiagnostic = new Uint8Array(text.length);
  try {
    for (const { range } of check(bindSnippet({ ...snippet, text }))) {
      if (range) hasDiagnostic.fill(1, range.start, range.end);
    }
  } catch (error) {
    // The corrected snippet is past a limit.
    if (error instanceof InterpolationError) return [];
    throw error;
  }
  const working = fixes.filter(
    ({ suggestion }, index) =>
      !hasDiagnostic.subarray(newStarts[index], newStarts[index] + suggestion.length).includes(1),
  );
  return working.length === fixes.length
    ? fixes
    : findWorkingFixes(working, snippet, check, rounds - 1);
}
