import { ExpressionCompiler } from '../compile/expression-compiler';
import { DiagnosticError } from '../errors/diagnostic';
import { mapCode } from '../syntax/quotes';
import { Variables } from './variables';

const THIS_BEFORE_PATH = /(?<![\w.])this\./g;
const SIGN_BEFORE_DOT = /[?!.]\./g;
const NAME_IN_BRACKETS = /\[['"]([a-z_]\w*)['"]\]/gi;

/** A version of a refused expression that compiles, if there is an obvious one. */
export function suggestRepair(
  expression: string,
  compiler: ExpressionCompiler,
  variables: Variables | undefined,
  isThisTheContext: boolean,
): string | undefined {
  const { config } = compiler;
  const candidates = [
    isThisTheContext ? mapCode(expression, (code) => code.replace(THIS_BEFORE_PATH, '')) : '',
    mapCode(expression, (code) => code.replace(SIGN_BEFORE_DOT, '.')),
    ...[...config.repairs].flatMap((repair) => repair(expression, config)),
    expression.replace(NAME_IN_BRACKETS, '.$1'),
    expression.split('//')[0].trim(),
    variables?.nearest(expression),
  ];
  return candidates.find(
    (each) => each && each !== expression && !(compiler.compile(each) instanceof DiagnosticError),
  );
}
