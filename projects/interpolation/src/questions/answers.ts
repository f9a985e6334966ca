// Puts an agent's answers into a render or into a context. Only the editor parts use this.

import { InterpolationError } from '../errors/interpolation-error';
import { getKey, isQuestionPath, splitPath } from '../names/path';
import { RenderedPart } from '../render/parts';
import { TextInterpolation } from '../render/text-interpolation';
import { DEFAULT_TRACER, LITERAL, MissingPaths, TracedValue, Tracer } from '../render/tracing';
import { withProperty } from '../values/with-property';
import { PathDefault, PathRead, describeDefaults, describeRead } from './path-reads';

/** A render for the editor parts, and what it has done with each path. */
export interface AnsweredRender {
  /** If the render has failed, these are the parts up to that point. */
  readonly parts: RenderedPart[];
  readonly error?: InterpolationError;
  readonly reads: PathRead[];
  readonly defaults: PathDefault[];
  /** The paths that a pipe needed as an argument, such as the currency, and that had no value. */
  readonly missingArguments: MissingPaths;
}

/** Matches what a snippet can read from a list, at the end of a path: its size or an item. */
const LIST_PROPERTY = /(?:\.(size|length|first|last)|\[(\d+)\])$/;

/** Returns `ask.steps` for `ask.steps.size` and `ask.steps[0]`. Any other path stays as it is. */
export function toListPath(path: string): string {
  return path.replace(LIST_PROPERTY, '');
}

/**
 * Renders a snippet as the editor parts do. An agent's answers take the place of the context's
 * values, and `{{ cursor }}` does not count as a gap.
 *
 * A loop over an unanswered question leaves a gap, unless a condition tests that question. The
 * condition may come after the loop, so a second render adds those gaps.
 */
export function renderWithAnswers(
  compiled: TextInterpolation,
  context: unknown,
  answers: ReadonlyMap<string, unknown>,
): AnsweredRender {
  const emptyLists = new Set<string>();
  const first = renderOnce(compiled, context, answers, (path) => {
    if (isQuestionPath(path)) emptyLists.add(path);
    return false;
  });
  for (const { path, isTested, usedAs } of first.reads) {
    if (isTested && usedAs !== 'loop') emptyLists.delete(toListPath(path));
  }
  return emptyLists.size
    ? renderOnce(compiled, context, answers, (path) => emptyLists.has(path))
    : first;
}

function renderOnce(
  compiled: TextInterpolation,
  context: unknown,
  answers: ReadonlyMap<string, unknown>,
  needsItems: Tracer['needsItems'],
): AnsweredRender {
  const result = {
    parts: [] as RenderedPart[],
    reads: [] as PathRead[],
    defaults: [] as PathDefault[],
    missingArguments: [] as (string | undefined)[],
  };
  const tracer: Tracer = {
    ...DEFAULT_TRACER,
    splitsIncludedSnippets: true,
    needsItems,
    mayLackValue: isQuestionPath,
    trace(value, path, expected, block) {
      if (path === 'cursor' && (value === undefined || value === null))
        return new TracedValue('', LITERAL);
      const read = describeRead(value, path, expected, block);
      if (read) result.reads.push(read);
      return new TracedValue(answers.get(path) ?? readFromList(answers, path) ?? value, path);
    },
    onDefault: (...use) => result.defaults.push(...describeDefaults(...use)),
    onMissingArgument: (paths) => result.missingArguments.push(...paths),
  };
  try {
    compiled.render(context, tracer, result.parts);
    return result;
  } catch (error) {
    if (error instanceof InterpolationError) return { ...result, error };
    throw error;
  }
}

/** Returns the size or an item of an answer that is a list, if that is what the path names. */
function readFromList(answers: ReadonlyMap<string, unknown>, path: string): unknown {
  const [property, name, index] = LIST_PROPERTY.exec(path) ?? [];
  const list = property && answers.get(toListPath(path));
  if (!Array.isArray(list)) return undefined;
  if (name === 'size' || name === 'length') return list.length;
  return list.at(name === 'last' ? -1 : Number(index ?? 0));
}

/** Returns a copy of a context that has these answers at their paths. */
export function addAnswers(context: unknown, answers: ReadonlyMap<string, unknown>): unknown {
  // The answer for `a` comes before that for `a.b`, which it would otherwise overwrite.
  const sorted = [...answers].sort(([a], [b]) => a.length - b.length);
  return sorted.reduce((result, [path, answer]) => {
    const keys = splitPath(path).map(getKey);
    return answer === undefined ? result : withProperty(result, keys, answer);
  }, context);
}
