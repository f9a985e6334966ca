// Authors apply a suggestion without reading it, so it is only offered if the new text has no
// diagnostic. All suggestions are applied together, and the result is checked again. That takes linear
// time, and handles pairs such as `{{#if a}}` and `{{/if}}`, which must be corrected together.

import { BoundSnippet } from '../compile/feature-api';
import { Diagnostic, SourceRange } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { replaceRanges } from '../values/replace-ranges';

/** Dropping one suggestion can make another fail. If some still fail in the last round, all are dropped. */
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
  // After an unclosed `{{`, the `}}` of a suggested placeholder would close it by mistake.
  const firstUnclosed = tree.unclosedMarkers[0]?.start ?? Infinity;
  const all = diagnostics
    .flatMap(({ range, suggestion }) =>
      range && suggestion !== undefined ? { start: range.start, end: range.end, suggestion } : [],
    )
    .sort((a, b) => a.start - b.start);
  const fixes: Fix[] = [];
  for (const fix of all) {
    if (fix.start >= (fixes.at(-1)?.end ?? 0) && fix.start <= firstUnclosed) fixes.push(fix);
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
  const text = replaceRanges(snippet.text, fixes, ({ suggestion }) => suggestion);
  const hasDiagnostic = new Uint8Array(text.length);
  try {
    for (const { range } of check(snippet.rebind(text))) {
      if (range) hasDiagnostic.fill(1, range.start, range.end);
    }
  } catch (error) {
    // The corrected snippet is past a limit.
    if (error instanceof InterpolationError) return [];
    throw error;
  }
  // Each suggestion moves the text after it by the difference in length.
  let shift = 0;
  const working = fixes.filter(({ start, end, suggestion }) => {
    const newStart = start + shift;
    shift += suggestion.length - (end - start);
    return !hasDiagnostic.subarray(newStart, end + shift).includes(1);
  });
  return working.length === fixes.length
    ? fixes
    : findWorkingFixes(working, snippet, check, rounds - 1);
}
