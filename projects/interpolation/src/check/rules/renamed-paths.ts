// Finds the renamed paths of a placeholder or tag, and what to write for them. Suggestions are
// applied to stored snippets without anybody looking, so one is only made if it reads the same value.

import { findReadPaths } from '../../compile/bind-snippet';
import { Binding, BlockSupport, Rename } from '../../compile/feature-api';
import { SourceRange } from '../../errors/diagnostic';
import { isReadable, joinPath, splitPath } from '../../names/path';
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

export function findRenamedPaths(
  binding: Binding,
  renames: Renames,
  blocks?: BlockSupport,
): RenamedPath[] {
  if (renames.isEmpty) return [];
  const { locals } = binding;
  const { expression } = binding.placeholder;
  return findReadPaths(binding, expression).flatMap(({ path, start, withIndexes }) => {
    const [keys] = KEYS_AND_NAMES.exec(expression.slice(withIndexes.end)) as RegExpExecArray;
    const oldPath = joinPath(splitPath(withIndexes.path + keys.normalize()));
    const { newPaths, hidingVariable }: Rename =
      locals && blocks
        ? blocks.findRename(oldPath, renames, locals)
        : { newPaths: renames.findCurrentPaths(oldPath) };
    // If only a loop's list was renamed, the path of its item stays as it is.
    if (newPaths.every((each) => each === oldPath)) return [];

    const [newPath] = newPaths;
    const choices = newPaths.map((each) => `"${each}"`).join(' or ');
    const advice = hidingVariable
      ? `Give the loop's variable "${hidingVariable}" another name, and write ${choices}.`
      : `Write ${choices}.`;
    const isSafe = newPaths.length === 1 && !hidingVariable && isReadable(newPath);
    return {
      path,
      start,
      end: withIndexes.end + keys.length,
      message: `The variable "${oldPath}" was renamed. ${advice}`,
      replacement: isSafe ? newPath : undefined,
    };
  });
}
