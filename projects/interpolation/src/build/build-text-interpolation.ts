import { findErrors } from '../diagnostics/find-errors';
import { InterpolationError } from '../diagnostics/interpolation-error';
import type { EscapeMode } from '../escape/escape-modes';
import { TextInterpolation } from '../render/text-interpolation';
import { PartFunction } from './add-value-formatter';
import { CompiledExpression, ExpressionCompiler } from './expression-compiler';
import { readSnippet } from './read-snippet';

/**
 * Turns a snippet into its part functions.
 *
 * @throws InterpolationError with every error in the snippet.
 */
export function buildTextInterpolation(
  text: string,
  mode: EscapeMode,
  compiler: ExpressionCompiler,
): TextInterpolation {
  const snippet = readSnippet(text, mode, compiler);
  const errors = findErrors(snippet, compiler);
  if (errors.length) throw new InterpolationError(text, errors);

  const { limits } = compiler.config;
  const expressions = snippet.expressions as readonly CompiledExpression[];
  const { placeholders, texts, urls } = snippet.layout;
  const offsets = new Array<number>(2 * placeholders.length);
  const parts = placeholders.map(({ start, end, escape }, index) => {
    offsets[2 * index] = start;
    offsets[2 * index + 1] = end;
    const { part } = expressions[index];
    return escape ? addEscaping(part, escape) : part;
  });
  return new TextInterpolation(text, parts, texts, urls, expressions, offsets, limits);
}

function addEscaping(part: PartFunction, escape: (value: string) => string): PartFunction {
  return (context) => {
    const text = part(context);
    return text && escape(text);
  };
}
