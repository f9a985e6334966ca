import { Binding, getPaths } from '../../compile/bind-snippet';
import { CheckContext, CheckRule } from '../../compile/check-rule';
import { Diagnostic, diagnosticAt } from '../../errors/diagnostic';
import { findWrittenPaths } from '../../syntax/written-paths';
import { replaceContent } from '../suggestions';

/** Each warning holds a copy of the expression, and nobody reads more than this many. */
const MAX_WARNINGS_PER_NODE = 10;

/** Warns of each path that the `variables` option does not list. */
export const unknownVariableRule: CheckRule = {
  snippet: (context) =>
    [...context.bindings.values()].flatMap((binding) => findUnknownPaths(binding, context)),
};

function findUnknownPaths(binding: Binding, { variablesIn, config }: CheckContext): Diagnostic[] {
  const { node, placeholder, expressions, loop, error } = binding;
  const variables = error ? undefined : variablesIn(loop);
  if (!variables) return [];
  const unknownPaths = getPaths(expressions).filter((path) => !variables.covers(path));
  return unknownPaths.slice(0, MAX_WARNINGS_PER_NODE).map((path) => {
    const nearest = variables.findNearest(path);
    const advice = nearest ? `Did you mean "${nearest}"?` : 'Check its spelling.';
    const message = `There is no variable "${path}". ${advice}`;
    const fixed = nearest && replacePath(placeholder.expression, path, nearest);
    const isFixed = fixed && fixed !== placeholder.expression;
    const suggestion = isFixed ? replaceContent(node, fixed, config.delimiters) : undefined;
    return diagnosticAt(placeholder, { code: 'unknown-variable', message }, suggestion);
  });
}

function replacePath(source: string, path: string, replacement: string): string {
  return findWrittenPaths(source)
    .filter((written) => written.path === path)
    .reduceRight(
      (text, { start, end }) => text.slice(0, start) + replacement + text.slice(end),
      source,
    );
}
