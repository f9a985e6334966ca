import { findReadPaths, getPaths } from '../../compile/bind-snippet';
import {
  Binding,
  BlockSupport,
  CheckContext,
  DefaultRule,
  Rename,
} from '../../compile/feature-api';
import { Diagnostic, SourceRange, diagnosticAt } from '../../errors/diagnostic';
import { Message, msg } from '../../errors/message';
import { NearMiss } from '../../names/find-nearest';
import { QUESTION_PREFIX, isReadableWithoutLoop, joinPath, splitPath } from '../../names/path';
import { Renames } from '../../names/renames';
import { replaceRanges } from '../../values/replace-ranges';
import { replaceContent } from '../suggestions';

/** Matches keys in brackets and the names after them, such as `['due date']` or `[n].title`. */
const KEYS_AND_NAMES = /^(?:(?:\?\.)?\[[^[\]]+\]|\??\.[\p{IDC}$]+)*/u;
/** Each warning holds a copy of the expression, and nobody reads more than this many. */
const MAX_WARNINGS_PER_NODE = 10;

/** A path in a placeholder or tag, and the path to write in its place. */
interface Replacement extends SourceRange {
  readonly replacement?: string;
}

/** Warns of each path that was renamed, or that the `variables` option does not list. */
export const unknownVariableRule: DefaultRule = {
  snippet: (context) =>
    [...context.bindings.values()].flatMap((binding) => checkPaths(binding, context)),
};

function checkPaths(binding: Binding, context: CheckContext): Diagnostic[] {
  const { expressions, locals, error } = binding;
  const { variables, config } = context;
  if (error || !variables) return [];
  const known = config.blocks?.getPathsInScope(variables, locals) ?? variables;
  const renamed = findRenamedPaths(binding, variables.renames, config.blocks);
  const unknown = getPaths(expressions).filter(
    (path) => !known.covers(path) && !renamed.some((each) => each.path === path),
  );

  const findIntended = (path: string): NearMiss | undefined => {
    const labelled = variables.findByLabel(path);
    // A label may belong to `items[].name` or `ask.*`, which cannot be written as they are.
    return labelled && !/\[\]|\*/.test(labelled.name) ? labelled : known.findNearest(path);
  };
  const misspelt = unknown
    .slice(0, MAX_WARNINGS_PER_NODE)
    .map((path) => ({ path, nearest: findIntended(path) }));
  const messages = [
    ...[...new Map(renamed.map(({ oldPath, message }) => [oldPath, message])).values()].slice(
      0,
      MAX_WARNINGS_PER_NODE,
    ),
    ...misspelt.map(({ path, nearest }) => {
      const advice = nearest ? msg`Did you mean "${nearest.name}"?` : getAdvice(path);
      return msg`There is no variable "${path}". ${advice}`;
    }),
  ];
  if (!messages.length) return [];
  const respellings = misspelt.flatMap(({ path, nearest }): Replacement[] => {
    if (!nearest?.isCertain) return [];
    return findReadPaths(binding, binding.placeholder.expression)
      .filter((written) => written.path === path)
      .map(({ start, end }) => ({ start, end, replacement: nearest.name }));
  });
  // All warnings share one suggestion, which corrects the whole placeholder or tag.
  const replacements = [...renamed, ...respellings].sort((a, b) => a.start - b.start);
  const suggestion = suggest(replacements, binding, context);
  return messages.map((message) =>
    diagnosticAt(binding.placeholder, { code: 'unknown-variable', message }, suggestion),
  );
}

/**
 * `ask.*` and `cursor` are special names, not typos. An app omits them from `variables` when no
 * support agent is present, as in automatic replies.
 */
function getAdvice(path: string): Message {
  if (path === 'cursor') return msg`This snippet cannot set the cursor position.`;
  return path.startsWith(QUESTION_PREFIX)
    ? msg`This snippet cannot ask the agent for that value.`
    : msg`Check its spelling.`;
}

function suggest(
  replacements: readonly Replacement[],
  { node, placeholder: { expression } }: Binding,
  { config }: CheckContext,
): string | undefined {
  // Two of them overlap if one path is the key of another, as in `a[b]`.
  const areUsable = replacements.every(
    ({ replacement, start }, index) => replacement && start >= (replacements[index - 1]?.end ?? 0),
  );
  if (!areUsable || !replacements.length) return undefined;
  const fixed = replaceRanges(expression, replacements, ({ replacement = '' }) => replacement);
  return replaceContent(node, fixed, config.delimiters);
}

/** A renamed path, and where the expression has it. */
interface RenamedPath extends SourceRange {
  /** The path up to its first bracket, as the binding lists it. */
  readonly path: string;
  readonly oldPath: string;
  readonly message: Message;
  /** What to write in its place. It is not set if the author has to decide that. */
  readonly replacement?: string;
}

/** A migration applies suggestions unseen, so a replacement is given only if it reads the same value. */
function findRenamedPaths(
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
    const choices = newPaths
      .map((each) => msg`"${each}"`)
      .reduce((list, each) => msg`${list} or ${each}`);
    const advice = hidingVariable
      ? msg`Give the loop's variable "${hidingVariable}" another name, and write ${choices}.`
      : msg`Write ${choices}.`;
    const isSafe = newPaths.length === 1 && !hidingVariable && isReadableWithoutLoop(newPath);
    return {
      path,
      oldPath,
      start,
      end: withIndexes.end + keys.length,
      message: msg`The variable "${oldPath}" was renamed. ${advice}`,
      replacement: isSafe ? newPath : undefined,
    };
  });
}
