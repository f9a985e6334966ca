import { ExpressionCompiler } from '../compile/expression-compiler';
import { DiagnosticError } from '../errors/diagnostic';
import { splitAtQuotes } from '../syntax/quotes';

const PIPE_NAME = /(?<!\|)\|\s*([a-z]\w*)/gi;

/**
 * Liquid's `a | replace: 'x', 'y'` does not parse for its comma. Mending that would only lead to
 * the next error, so the pipe that is not there is named first.
 */
export function findRefusedPipe(
  expression: string,
  { reason }: DiagnosticError,
  compiler: ExpressionCompiler,
): DiagnosticError | undefined {
  if (reason !== 'stray sign') return undefined;
  const code = splitAtQuotes(expression).filter((_, index) => index % 2 === 0);
  const names = [...code.join().matchAll(PIPE_NAME)].map(([, name]) => name);
  const unknown = names.find((name) => !compiler.config.pipes.has(name));
  const refusal = unknown && compiler.compile(`a | ${unknown}`);
  return refusal instanceof DiagnosticError ? refusal : undefined;
}
