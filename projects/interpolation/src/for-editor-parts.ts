// What the `ui` entry point needs beyond the public API. It is exported as one private object.

import { DetailedAnalysis } from './analyze/analyze-snippet';
import { Completions as AllCompletions } from './analyze/completions';
import { SnippetAnalysis } from './analyze/snippet-analysis';
import { classifyValue } from './features/kinds/classify-value';
import { isVoidElement } from './html/elements';
import { decodeEntities, escapeHtml } from './html/entities';
import { HtmlToken, removeEditorTags, tokenizeAttributes, tokenizeHtml } from './html/tokenizer';
import { splitPath } from './names/path-segments';
import { SnippetVariable } from './names/snippet-variable';
import { toVariables } from './names/variables';
import { RenderedPart } from './render/parts';
import { TextInterpolation } from './render/text-interpolation';
import { DEFAULT_TRACER, ExpectedType, LITERAL, TracedValue, Tracer } from './render/tracing';
import { withProperty } from './values/with-property';

/**
 * Private API for `ngx-snippet-interpolation/ui`. It can change in any release. An app that uses one
 * member ships them all, so none of them may import much code.
 */
export const ɵinternals = {
  addAnswers,
  describeVariable,
  readMarkup,
  getCompletions,
  withAnswers,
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
  type MarkupToken = HtmlToken;
  type PathRead = TracedPathRead;
}

/** One read of a path in a render, and what the snippet wants of it. */
interface TracedPathRead {
  readonly path: string;
  /** Whether the context has no value there. */
  readonly isLacking: boolean;
  readonly isTested: boolean;
  readonly wants: 'text' | 'number' | 'date' | 'time' | 'flag' | 'choice';
  /** Of a choice: its values, and whether any other has a branch too. */
  readonly values?: readonly unknown[];
  readonly hasOther?: boolean;
}

/** Returns the valid description that a `variables` option has for a path, if it has one. */
function describeVariable(
  variables: readonly (string | SnippetVariable)[] | null | undefined,
  path: string,
): SnippetVariable | undefined {
  return toVariables(variables)?.describe(path);
}

/** The same as `analysis.completionsAt`, with the details that our own list needs. */
function getCompletions(analysis: SnippetAnalysis, offset: number): AllCompletions | undefined {
  return (analysis as DetailedAnalysis).detailedCompletionsAt(offset);
}

/**
 * The same snippet as the editor parts fill it in: with an agent's answers in place of the
 * context's values, and with `cursor` as a blank that is not missing.
 */
function withAnswers(
  compiled: TextInterpolation,
  answers: ReadonlyMap<string, unknown>,
  onRead?: (read: TracedPathRead) => void,
): Pick<TextInterpolation, 'toParts'> {
  const tracer: Tracer = {
    ...DEFAULT_TRACER,
    splitsIncludedSnippets: true,
    trace(value, path, expected) {
      if (path === 'cursor' && (value === undefined || value === null))
        return new TracedValue('', LITERAL);
      const wanted = onRead && describeUse(expected);
      if (wanted) {
        const isLacking = classifyValue(value).kind === 'missing';
        onRead({ path, isLacking, isTested: !!expected?.isTested, ...wanted });
      }
      return new TracedValue(answers.get(path) ?? value, path);
    },
  };
  return {
    toParts(context) {
      const parts: RenderedPart[] = [];
      compiled.render(context, tracer, parts);
      return parts;
    },
  };
}

/** Returns a copy of a context that has these answers at their paths. */
function addAnswers(context: unknown, answers: ReadonlyMap<string, unknown>): unknown {
  // The answer for `a` comes before that for `a.b`, which it would otherwise overwrite.
  const sorted = [...answers].sort(([a], [b]) => a.length - b.length);
  return sorted.reduce((result, [path, answer]) => {
    const keys = splitPath(path).map((segment) =>
      segment.slice(1, segment.startsWith('[') ? -1 : undefined),
    );
    return answer === undefined ? result : withProperty(result, keys, answer);
  }, context);
}

/** What an editor's markup shows, for a short stretch of one line. */
function readMarkup(markup: string): string {
  return decodeEntities(removeEditorTags(markup));
}

function describeUse(
  expected: ExpectedType | undefined,
): Pick<TracedPathRead, 'wants' | 'values' | 'hasOther'> | undefined {
  if (!expected || expected.type === 'raw') return { wants: 'text' };
  const { type: as, comparedWith: against, branches } = expected;
  if (as === 'condition') return { wants: 'flag' };
  if (as === 'value') return branches && describeChoice(branches.values, branches.hasElse);
  if (as === 'equality') {
    // Outside a block, it is the condition before `?`, which always has another branch.
    return describeChoice([against?.value], against?.isNegated || (branches?.hasElse ?? true));
  }
  if (as !== 'order') return { wants: as };
  const { kind } = classifyValue(against?.value);
  return { wants: kind === 'number' || kind === 'date' ? kind : 'text' };
}

function describeChoice(
  values: readonly unknown[],
  hasOther: boolean,
): Pick<TracedPathRead, 'wants' | 'values' | 'hasOther'> {
  const offered = values.filter((value) => classifyValue(value).kind !== 'missing');
  if (!offered.length) return { wants: 'text' };
  const areFlags = offered.every((value) => typeof value === 'boolean');
  return areFlags ? { wants: 'flag' } : { wants: 'choice', values: offered, hasOther };
}
