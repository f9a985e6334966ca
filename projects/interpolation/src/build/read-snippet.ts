import { pastLimit } from '../config/limits';
import { NO_SPAN, Span, problemAt } from '../diagnostics/diagnostic';
import { InterpolationError } from '../diagnostics/interpolation-error';
import { Refusal } from '../diagnostics/refusal';
import type { EscapeMode, Layout } from '../escape/escape-modes';
import { CompiledExpression, ExpressionCompiler } from './expression-compiler';

/** A snippet that has been scanned, with each of its expressions compiled or refused. */
export interface Snippet {
  readonly text: string;
  readonly layout: Layout;
  readonly expressions: readonly (CompiledExpression | Refusal)[];
}

/**
 * The reading that `compile` and `check` share, so that they cannot disagree.
 *
 * @throws InterpolationError if the snippet as a whole is refused.
 */
export function readSnippet(text: string, mode: EscapeMode, compiler: ExpressionCompiler): Snippet {
  const { limits } = compiler.config;
  if (typeof text !== 'string') {
    refuse('', NO_SPAN, new Refusal('syntax', `A snippet must be a string, not ${typeof text}.`));
  }
  if (text.length > limits.maxTextLength) refuse(text, NO_SPAN, pastLimit('maxTextLength', limits));

  const layout = mode(text, compiler);
  if (layout.placeholders.length > limits.maxPlaceholders) {
    refuse(text, layout.placeholders[limits.maxPlaceholders], pastLimit('maxPlaceholders', limits));
  }
  const expressions = layout.placeholders.map(({ inner }) => compiler.compile(inner));
  return { text, layout, expressions };
}

function refuse(text: string, span: Span, refusal: Refusal): never {
  throw new InterpolationError(text, [problemAt(span, refusal)]);
}
