import { NO_SPAN, Span, problemAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { pastLimit } from '../errors/limits';
import { Refusal } from '../errors/refusal';
import { EscapeMode, Layout } from '../escaping/layout';
import { CompiledExpression } from './compiled-expression';
import { ExpressionCompiler } from './expression-compiler';
import { Piece, Source } from './reply';

/** A snippet that has been scanned, with each of its expressions compiled or refused. */
export interface Snippet {
  readonly text: string;
  readonly layout: Layout;
  readonly expressions: readonly (CompiledExpression | Refusal)[];
  readonly compiler: ExpressionCompiler;
  /** With blocks: puts the pieces that stand between tags inside them. */
  readonly nest?: (pieces: readonly Piece[], slots: readonly Source[]) => readonly Piece[];
}

/** A feature's own pass over a whole snippet, once its placeholders are compiled. */
export type SnippetPass = (snippet: Snippet) => Snippet;

/**
 * The reading that `compile` and `check` share, so that they cannot disagree.
 *
 * @throws InterpolationError if the snippet as a whole is refused.
 */
export function readSnippet(
  text: string,
  mode: EscapeMode,
  compiler: ExpressionCompiler,
  passes: Iterable<SnippetPass>,
): Snippet {
  const { limits } = compiler.config;
  if (text.length > limits.maxTextLength) refuse(text, NO_SPAN, pastLimit('maxTextLength', limits));

  const layout = mode(text, compiler);
  if (layout.placeholders.length > limits.maxPlaceholders) {
    refuse(text, layout.placeholders[limits.maxPlaceholders], pastLimit('maxPlaceholders', limits));
  }
  const expressions = layout.placeholders.map((placeholder) => {
    const expression = compiler.compile(placeholder.inner);
    if (compiler.isExhausted && expression instanceof Refusal && expression.code === 'limit') {
      refuse(text, placeholder, expression);
    }
    return expression;
  });
  let snippet: Snippet = { text, layout, expressions, compiler };
  for (const pass of passes) snippet = pass(snippet);
  return snippet;
}

/** A snippet's text as a caller gave it. No text at all is an empty one. */
export function readText(text: unknown): string {
  const given = text ?? '';
  if (typeof given === 'string') return given;
  refuse('', NO_SPAN, new Refusal('syntax', `A snippet must be a string, not ${typeof given}.`));
}

function refuse(text: string, span: Span, refusal: Refusal): never {
  throw new InterpolationError(text, [problemAt(span, refusal)]);
}
