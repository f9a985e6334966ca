import { Binding, getPaths } from '../../compile/bind-snippet';
import { CheckContext, CheckRule } from '../../compile/check-rule';
import { findReadPaths } from '../../compile/read-paths';
import { Diagnostic, diagnosticAt } from '../../errors/diagnostic';
import { Variables } from '../../names/variables';
import { WrittenPath } from '../../syntax/written-paths';
import { replaceContent } from '../suggestions';

/** Each warning holds a copy of the expression, and nobody reads more than this many. */
const MAX_WARNINGS_PER_NODE = 10;

/** A path in a placeholder or tag, and the path to write in its place. */
interface Replacement extends WrittenPath {
  readonly replacement: string;
}

/** Warns of each path that was renamed, or that the `variables` option does not list. */
export const unknownVariableRule: CheckRule = {
  snippet: (context) =>
    [...context.bindings.values()].flatMap((binding) => checkPaths(binding, context)),
};

function checkPaths(binding: Binding, context: CheckContext): Diagnostic[] {
  const { expressions, loop, error } = binding;
  const known = error ? undefined : context.pathsIn(loop);
  if (!known || !context.variables) return [];
  const renamed = findRenamedPaths(binding, context.variables);
  const unknown = getPaths(expressions).filter(
    (path) => !known.covers(path) && !renamed.some((each) => each.path === path),
  );

  const warn = (message: string, replacements: readonly Replacement[]): Diagnostic =>
    diagnosticAt(
      binding.placeholder,
      { code: 'unknown-variable', message },
      suggest(replacements, binding, context),
    );
  const messages = renamed.map(
    ({ withIndexes, replacement }) =>
      `The variable "${withIndexes.path}" was renamed. Write "${replacement}".`,
  );
  // Each of these suggestions renames all paths, so that one of them migrates the whole node.
  const warnings = [...new Set(messages)]
    .slice(0, MAX_WARNINGS_PER_NODE)
    .map((message) => warn(message, renamed));

  for (const path of unknown.slice(0, MAX_WARNINGS_PER_NODE)) {
    const nearest = known.findNearest(path);
    const advice = nearest ? `Did you mean "${nearest}"?` : 'Check its spelling.';
    const replacements = findReadPaths(binding, binding.placeholder.expression).flatMap(
      (written) => (nearest && written.path === path ? { ...written, replacement: nearest } : []),
    );
    warnings.push(warn(`There is no variable "${path}". ${advice}`, replacements));
  }
  return warnings;
}

function findRenamedPaths(binding: Binding, { renames }: Variables): Replacement[] {
  if (renames.isEmpty) return [];
  const { loop } = binding;
  return findReadPaths(binding, binding.placeholder.expression).flatMap((written) => {
    const { path, end } = written.withIndexes;
    const contextPath = loop ? loop.toContextPath(path) : path;
    const current = contextPath && renames.findCurrentPath(contextPath);
    if (!current) return [];
    const replacement = toLocalPath(current, contextPath, path);
    // If only the loop's list was renamed, the path of its item stays as it is.
    return replacement === path ? [] : { ...written, end, replacement };
  });
}

/**
 * Writes a new path with the loop's variable, as the old one is written. If `item.title` stands for
 * `items[].title`, then `lines[].name` gives `item.name`.
 */
function toLocalPath(current: string, oldContextPath: string, oldPath: string): string {
  const loopDepth = oldContextPath.split('[]').length - 1;
  const [, ...insideItems] = current.split('[]');
  if (!loopDepth || insideItems.length !== loopDepth) return current;
  const [loopVariable] = oldPath.split(/[.[]/, 1);
  return loopVariable + insideItems[loopDepth - 1];
}

function suggest(
  replacements: readonly Replacement[],
  { node, placeholder: { expression } }: Binding,
  { config }: CheckContext,
): string | undefined {
  const fixed = replacements.reduceRight(
    (text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end),
    expression,
  );
  // A value that has moved into a list cannot be read without a loop.
  const isUsable =
    fixed !== expression && !replacements.some(({ replacement }) => replacement.includes('[]'));
  return isUsable ? replaceContent(node, fixed, config.delimiters) : undefined;
}
