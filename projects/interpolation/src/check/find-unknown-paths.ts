import { CompiledExpression } from '../compile/compiled-expression';
import { DASHED_NAME } from '../compile/refuse-node';
import { Finding } from '../errors/diagnostic';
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
): Finding[] {
  const code = expression.replace(/[\s?!)]|\.(?=\[)/g, '');
  return paths
    .filter((path) => !variables.covers(path, code.includes(`${path}[`)))
    .slice(0, MOST_PER_PLACEHOLDER)
    .map((path) => {
      // With expressions on, `custom.order-id` is a subtraction of the unknown `id`.
      const [dashedPath, owner, name] = DASHED_NAME.exec(expression) ?? [];
      const isDashed = owner && name.split('-').includes(path);
      const nearest = isDashed ? `${owner}['${name}']` : variables.nearest(path);
      const advice = nearest ? `Did you mean "${nearest}"?` : 'Check its spelling.';
      const mended = isDashed
        ? nearest + expression.slice(dashedPath?.length)
        : nearest && replacePath(expression, path, nearest);
      return {
        code: 'unknown-variable',
        message: `There is no variable "${path}". ${advice}`,
        remedy: mended === expression ? undefined : mended,
      };
    });
}

function replacePath(expression: string, path: string, replacement: string): string {
  return mapCode(expression, (code) =>
    code.replace(PATH, (typed) =>
      typed.replace(/[?!]/g, '').normalize() === path ? replacement : typed,
    ),
  );
}
