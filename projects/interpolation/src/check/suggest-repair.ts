import { ExpressionCompiler } from '../compile/expression-compiler';
import { findOpenQuote, mapCode } from '../syntax/quotes';
import { findNearest } from './find-nearest';
import { Refusal } from '../errors/refusal';
import { Variables } from './variables';

type Slip = readonly [typed: RegExp, meant: string];

const THIS_BEFORE_PATH: Slip = [/(?<![\w.])this\./g, ''];
const SIGN_BEFORE_DOT: Slip = [/[?!.]\./g, '.'];
const INDEX_AFTER_DOT: Slip = [/(?<!\b\d+)\.(\d+)\b/g, '[$1]'];
const PIPE_WITHOUT_COLON: Slip = [/(\|\s*\w+)\s+$/g, '$1:'];
const NAME_IN_BRACKETS: Slip = [/\[['"]([a-z_]\w*)['"]\]/gi, '.$1'];
const ONE_EQUALS_SIGN: Slip = [/^([\w.\s]+)=(?!=)(?=.*\?)/, '$1==='];
const CALLED_PIPE: Slip = [/(\|\s*\w+)\s*\((.*)\)$/, '$1:$2'];

const OUTSIDE_STRINGS = [THIS_BEFORE_PATH, SIGN_BEFORE_DOT, INDEX_AFTER_DOT, PIPE_WITHOUT_COLON];
const ACROSS_STRINGS = [NAME_IN_BRACKETS, ONE_EQUALS_SIGN, CALLED_PIPE];
const PIPE_NAME = /((?<!\|)\|\s*)(\w+)/g;

/** A version of a refused expression that compiles, if there is an obvious one. */
export function suggestRepair(
  expression: string,
  compiler: ExpressionCompiler,
  variables: Variables | undefined,
): string | undefined {
  const pipes = [...compiler.config.pipes.keys()];
  const quote = findOpenQuote(expression);
  const candidates = [
    ...OUTSIDE_STRINGS.map((slip) => mapCode(expression, (code) => code.replace(...slip))),
    mapCode(expression, (code) =>
      code.replace(PIPE_NAME, (all, bar: string, name: string) =>
        pipes.includes(name) ? all : bar + (findNearest(name, pipes) ?? name),
      ),
    ),
    // The string runs to the end, where a quote of the wrong kind may stand, unless a pipe follows.
    quote && !expression.split(quote).pop()?.includes('|') && expression.replace(/['"’”]?$/, quote),
    ...ACROSS_STRINGS.map((slip) => expression.replace(...slip)),
    expression.split('//')[0].trim(),
    variables?.nearest(expression),
  ];
  return candidates.find(
    (candidate): candidate is string =>
      !!candidate && candidate !== expression && !(compiler.compile(candidate) instanceof Refusal),
  );
}
