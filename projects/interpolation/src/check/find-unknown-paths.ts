import { CompiledExpression } from '../compile/expression-compiler';
import { Diagnostic } from '../errors/diagnostic';
import { mapCode } from '../syntax/quotes';
import { Variables } from './variables';

/** A path that is no pipe's name. */
const PATH = /(?<![\p{IDC}$.]|[^|]\|\s*)[\p{IDC}$]+(?:[?!]?\.[\p{IDC}$]+)*/gu;
/** Each warning holds a copy of the expression, and nobody reads more than these. */
const MOST_PER_PLACEHOLDER = 10;

/** Warns of the paths of an expression that `variables` does not list. */
export function findUnknownPaths(
  { expression, paths }: CompiledExpression,
  variables: Variables,
): Diagnostic[] {
  return paths
    .filter((path) => !variables.covers(path))
    .slice(0, MOST_PER_PLACEHOLDER)
    .map((path) => {
      const nearest = variables.nearest(path);
      const mended = nearest && replacePath(expression, path, nearest);
      return describeUnknown(path, nearest, mended === expression ? undefined : mended);
    });
}

function describeUnknown(path: string, meant?: string, remedy?: string): Diagnostic {
  const advice = meant ? `Did you mean "${meant}"?` : 'Check its spelling.';
  return {
    code: 'unknown-variable',
    message: `There is no variable "${path}". ${advice}`,
    fixedExpression: remedy,
  };
}

function replacePath(expression: string, path: string, replacement: string): string {
  return mapCode(expression, (code) =>
    code.replace(PATH, (typed) =>
      typed.replace(/[?!]/g, '').normalize() === path ? replacement : typed,
    ),
  );
}
