// What the `ui` entry point needs to know of the inside. None of it is public API.

import { TextInterpolation } from './compile/text-interpolation';
import { FORLOOP_PATHS } from './features/blocks/read-in-blocks';
import { TAG_NAMES } from './features/blocks/tags/match-tags';
import { InterpolationService } from './interpolation.service';

/** The words that a service's features allow. Not public API. */
export function ɵvocabularyOf(service: InterpolationService): {
  /** Each pipe, with the kind of value that it works on. */
  pipes: ReadonlyMap<string, 'text' | 'number' | 'date' | 'fallback' | undefined>;
  tags: readonly string[];
  loopPaths: readonly string[];
} {
  const { config } = service;
  const pipes = [...config.pipes].map(
    ([name, { input }]) => [name, input === 'any' ? 'fallback' : input] as const,
  );
  return { pipes: new Map(pipes), tags: config.blocks ? TAG_NAMES : [], loopPaths: FORLOOP_PATHS };
}

/** The same snippet, with values in place of the context's at some paths. Not public API. */
export function ɵwithAnswers(
  compiled: TextInterpolation,
  answers: ReadonlyMap<string, unknown>,
): TextInterpolation {
  return compiled.under({
    ...compiled.settings,
    answer: (scope, path) => (path ? answers.get(scope.spell(path)) : undefined),
  });
}
