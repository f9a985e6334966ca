// Finds the renamed paths of a placeholder or tag, and what to write for them. Suggestions are
// applied to stored snippets without anybody looking, so one is only made if it reads the same value.

import { Binding, LoopScope } from '../../compile/bind-snippet';
import { findReadPaths } from '../../compile/read-paths';
import { SourceRange } from '../../errors/diagnostic';
import { isReadable, joinPath, splitPath } from '../../names/path-segments';
import { Renames } from '../../names/renames';

/** Matches keys in brackets and the names after them, such as `['due date']` or `[n].title`. */
const KEYS_AND_NAMES = /^(?:(?:\?\.)?\[[^[\]]+\]|\??\.[\p{IDC}$]+)*/u;

/** A renamed path, and where the expression has it. */
export interface RenamedPath extends SourceRange {
  /** The path up to its first bracket, as the binding lists it. */
  readonly path: string;
  readonly message: string;
  /** What to write in its place. It is not set if the author has to decide that. */
  readonly replacement?: string;
}

export function findRenamedPaths(binding: Binding, renames: Renames): RenamedPath[] {
  if (renames.isEmpty) return [];
  const { loop } = binding;
  const { expression } = binding.placeholder;
  return findReadPaths(binding, expression).flatMap(({ path, start, withIndexes }) => {
    const [keys] = KEYS_AND_NAMES.exec(expression.slice(withIndexes.end)) as RegExpExecArray;
    const oldPath = joinPath(splitPath(withIndexes.path + keys.normalize()));
    const contextPath = loop ? loop.toContextPath(oldPath) : oldPath;
    if (!contextPath) return [];
    const currentPaths = renames.findCurrentPaths(contextPath);
    const localPaths = currentPaths.map((each) => toLocalPath(each, contextPath, oldPath, renames));
    // If only the loop's list was renamed, the path of its item stays as it is.
    if (localPaths.every((each) => each === oldPath)) return [];

    const [newPath] = localPaths;
    const shadowingLoop =
      newPath === currentPaths[0] ? findShadowingLoop(newPath, loop) : undefined;
    const choices = localPaths.map((each) => `"${each}"`).join(' or ');
    const advice = shadowingLoop
      ? `Give the loop's variable "${shadowingLoop.variable}" another name, and write ${choices}.`
      : `Write ${choices}.`;
    const isSafe = localPaths.length === 1 && !shadowingLoop && isReadable(newPath);
    return {
      path,
      start,
      end: withIndexes.end + keys.length,
      message: `The variable "${oldPath}" was renamed. ${advice}`,
      replacement: isSafe ? newPath : undefined,
    };
  });
}

/**
 * Writes a new path with the loop's variable, as the old one is written. If `item.title` stands for
 * `items[].title`, then `lines[].name` gives `item.name`, but only if `items` is now `lines`.
 */
function toLocalPath(
  current: string,
  oldContextPath: string,
  oldPath: string,
  renames: Renames,
): string {
  const listEnd = oldContextPath.lastIndexOf('[]');
  if (listEnd < 0) return current;
  const oldList = oldContextPath.slice(0, listEnd);
  const newLists = renames.findCurrentPaths(oldList);
  const list = (newLists.length ? newLists : [oldList]).find((each) =>
    current.startsWith(`${each}[]`),
  );
  const [loopVariable] = oldPath.split(/[.[]/, 1);
  return list ? loopVariable + current.slice(`${list}[]`.length) : current;
}

/** In `for agent in team`, the path `agent.name` does not read the context's `agent`. */
function findShadowingLoop(path: string, loop: LoopScope | undefined): LoopScope | undefined {
  if (!loop || splitPath(path)[0] === `.${loop.variable}`) return loop;
  return findShadowingLoop(path, loop.outer);
}
