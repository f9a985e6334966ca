// Puts an agent's answers into a render or into a context. Only the editor parts use this.

import { splitPath } from '../../names/path-segments';
import { RenderedPart } from '../../render/parts';
import { TextInterpolation } from '../../render/text-interpolation';
import { DEFAULT_TRACER, LITERAL, TracedValue, Tracer } from '../../render/tracing';
import { withProperty } from '../../values/with-property';
import { TracedDefault, TracedPathRead, describeDefaults, describeRead } from './path-reads';

/** Receives what one render does with each path. */
interface PathLog {
  readonly reads: TracedPathRead[];
  readonly defaults: TracedDefault[];
}

/** Matches a path that reads something from a list, such as `ask.steps.size` or `ask.steps[0]`. */
const IN_LIST = /^(.+)(?:\.(size|length|first|last)|\[(\d+)\])$/;

/**
 * The same snippet as the editor parts fill it in: with an agent's answers in place of the
 * context's values, and with `cursor` as a blank that is not missing.
 */
export function withAnswers(
  compiled: TextInterpolation,
  answers: ReadonlyMap<string, unknown>,
  log?: PathLog,
): Pick<TextInterpolation, 'toParts'> {
  const tracer: Tracer = {
    ...DEFAULT_TRACER,
    splitsIncludedSnippets: true,
    trace(value, path, expected) {
      if (path === 'cursor' && (value === undefined || value === null))
        return new TracedValue('', LITERAL);
      const read = log && describeRead(value, path, expected);
      if (read) log.reads.push(read);
      return new TracedValue(answers.get(path) ?? readFromList(answers, path) ?? value, path);
    },
    onDefault: log && ((...use) => log.defaults.push(...describeDefaults(...use))),
  };
  return {
    toParts(context) {
      const parts: RenderedPart[] = [];
      compiled.render(context, tracer, parts);
      return parts;
    },
  };
}

/** Returns the size or an item of an answer that is a list, if that is what the path names. */
function readFromList(answers: ReadonlyMap<string, unknown>, path: string): unknown {
  const [, listPath, name, index] = IN_LIST.exec(path) ?? [];
  const list = answers.get(listPath);
  if (!Array.isArray(list)) return undefined;
  if (name === 'size' || name === 'length') return list.length;
  return list.at(name === 'last' ? -1 : Number(index ?? 0));
}

/** Returns a copy of a context that has these answers at their paths. */
export function addAnswers(context: unknown, answers: ReadonlyMap<string, unknown>): unknown {
  // The answer for `a` comes before that for `a.b`, which it would otherwise overwrite.
  const sorted = [...answers].sort(([a], [b]) => a.length - b.length);
  return sorted.reduce((result, [path, answer]) => {
    const keys = splitPath(path).map((segment) =>
      segment.slice(1, segment.startsWith('[') ? -1 : undefined),
    );
    return answer === undefined ? result : withProperty(result, keys, answer);
  }, context);
}
