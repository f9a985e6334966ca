import { DiagnosticError, SourceRange, diagnosticAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { limitError } from '../errors/limits';
import { EscapeMode, Layout } from '../escaping/layout';
import { InterpolationPlaceholder } from '../render/parts';
import { PartFunction } from '../render/scope';
import { CompiledExpression, ExpressionCompiler } from './expression-compiler';

/** A snippet that has been scanned, with each of its expressions compiled or refused. */
export interface Snippet {
  readonly text: string;
  readonly layout: Layout;
  readonly expressions: readonly (CompiledExpression | DiagnosticError)[];
  readonly compiler: ExpressionCompiler;
  /** With blocks: puts the pieces that stand between tags inside them. */
  readonly nest?: (
    pieces: readonly (string | PartFunction)[],
    placeholders: readonly InterpolationPlaceholder[],
  ) => readonly PartFunction[];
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
  if (text.length > limits.maxTextLength)
    refuse(text, undefined, limitError('maxTextLength', limits));

  const layout = mode(text, compiler);
  if (layout.placeholders.length > limits.maxPlaceholders) {
    refuse(
      text,
      layout.placeholders[limits.maxPlaceholders],
      limitError('maxPlaceholders', limits),
    );
  }
  const expressions = layout.placeholders.map((placeholder) => {
    const expression = compiler.compile(placeholder.inner);
    if (
      compiler.isExhausted &&
      expression instanceof DiagnosticError &&
      expression.code === 'limit'
    ) {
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
  refuse(
    '',
    undefined,
    new DiagnosticError('syntax', `A snippet must be a string, not ${typeof given}.`),
  );
}

function refuse(text: string, span: SourceRange | undefined, refusal: DiagnosticError): never {
  throw new InterpolationError(text, [diagnosticAt(span, refusal)]);
}
