import { CompiledExpression } from '../compile/expression-compiler';
import { Snippet } from '../compile/read-snippet';
import { InterpolationConfig } from '../compile/interpolation-config';
import { Delimiters } from '../syntax/notation';
import { Placeholder, respell } from '../syntax/placeholder';
import { mapCode } from '../syntax/quotes';
import { Problem, Span, problemAt } from '../errors/diagnostic';
import { Refusal } from '../errors/refusal';
import { DASHED_NAME } from '../compile/refuse-node';
import { Variables } from './variables';

/** A path that is no pipe's name. */
const PATH = /(?<![\p{IDC}$.]|[^|]\|\s*)[\p{IDC}$]+(?:[?!]?\.[\p{IDC}$]+)*/gu;
const STARTED_PATH = /^(\s*)([\p{IDC}$]+(?:\.[\p{IDC}$]+)*)( *)/u;

/** Warns of start markers that stay text, and of paths that `variables` does not list. */
export function findWarnings(
  { text, layout, expressions, compiler: { config } }: Snippet,
  variables: Variables | undefined,
): Problem[] {
  const unknown = expressions.flatMap((expression, index) =>
    variables && !(expression instanceof Refusal)
      ? findUnknownPaths(layout.placeholders[index], expression, variables, config.delimiters)
      : [],
  );
  return [...unknown, ...layout.unclosed.map((marker) => describeUnclosed(text, marker, config))];
}

function findUnknownPaths(
  placeholder: Placeholder,
  { expression, paths, keyedPaths }: CompiledExpression,
  variables: Variables,
  delimiters: Delimiters,
): Problem[] {
  return paths
    .filter((path) => !variables.covers(path))
    .filter((path) => !(keyedPaths.includes(path) && variables.hasAnyUnder(path)))
    .map((path) => {
      // With expressions on, `custom.order-id` is a subtraction of the unknown `id`.
      const [dashedPath, owner, name] = DASHED_NAME.exec(expression) ?? [];
      const isDashed = owner && name.split('-').includes(path);
      const nearest = isDashed ? `${owner}['${name}']` : variables.nearest(path);
      const remedy = nearest ? `Did you mean "${nearest}"?` : 'Check its spelling.';
      const mended = isDashed
        ? nearest + expression.slice(dashedPath?.length)
        : nearest && replacePath(expression, path, nearest);
      return problemAt(
        placeholder,
        { code: 'unknown-variable', message: `There is no variable "${path}". ${remedy}` },
        mended && mended !== expression ? respell(placeholder, mended, delimiters) : undefined,
      );
    });
}

function replacePath(expression: string, path: string, replacement: string): string {
  return mapCode(expression, (code) =>
    code.replace(PATH, (typed) =>
      typed.replace(/[?!]/g, '').normalize() === path ? replacement : typed,
    ),
  );
}

function describeUnclosed(text: string, marker: Span, config: InterpolationConfig): Problem {
  const [open, close] = config.delimiters;
  const message = `This "${open}" has no "${close}" after it, so it is sent as it stands. Close the placeholder.`;
  const following = text.slice(marker.end, marker.end + config.limits.maxExpressionLength);
  const [started = '', space, path, gap = ''] = STARTED_PATH.exec(following) ?? [];
  // A half-typed end marker belongs to the placeholder; a plain gap belongs to the sentence.
  const length =
    started.length + (path && following[started.length] === close[0] ? 1 : -gap.length);
  const isClear = path && text.startsWith(open, marker.start);
  return problemAt(
    { start: marker.start, end: marker.end + length },
    { code: 'unclosed', message },
    isClear ? open + space + path + (space && ' ') + close : undefined,
  );
}
