import type { ExpressionCompiler } from '../build/expression-compiler';
import { findOpenQuote, mapCode } from '../scan/quotes';
import { findNearest } from './find-nearest';
import { Refusal } from './refusal';
import { Variables } from './variables';

/** Slips whose remedy is clear, outside strings. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/(?<![\w.])this\./g, ''],
  [/[?!.]\./g, '.'],
  [/(?<!\b\d+)\.(\d+)\b/g, '[$1]'],
  [/(\|\s*\w+)\s+$/g, '$1:'],
];

/** A version of a refused expression that compiles, if there is an obvious one. */
export function suggestRepair(
  expression: string,
  compiler: ExpressionCompiler,
  variables: Variables | undefined,
): string | undefined {
  const pipes = [...compiler.config.pipes.keys()];
  const quote = findOpenQuote(expression);
  const candidates = [
    ...SLIPS.map(([slip, remedy]) => mapCode(expression, (code) => code.replace(slip, remedy))),
    mapCode(expression, (code) =>
      code.replace(/((?<!\|)\|\s*)(\w+)/g, (all, bar: string, name: string) =>
        pipes.includes(name) ? all : bar + (findNearest(name, pipes) ?? name),
      ),
    ),
    // The string runs to the end, where a quote of the wrong kind may stand, unless a pipe follows.
    quote && !expression.split(quote).pop()?.includes('|') && expression.replace(/['"’”]?$/, quote),
    expression.replace(/\[['"]([a-z_]\w*)['"]\]/gi, '.$1'),
    expression.replace(/^([\w.\s]+)=(?!=)(?=.*\?)/, '$1==='),
    expression.replace(/(\|\s*\w+)\s*\((.*)\)$/, '$1:$2'),
    expression.split('//')[0].trim(),
    variables?.nearest(expression),
  ];
  return candidates.find(
    (candidate): candidate is string =>
      !!candidate && candidate !== expression && !(compiler.compile(candidate) instanceof Refusal),
  );
}
