import { Diagnostic, InterpolationDiagnostic, toPublicDiagnostics } from './diagnostic';
import { MessageConfig, msg } from './message';

const EXCERPT_BEFORE = 40;
const EXCERPT_AFTER = 80;

/** Thrown for a snippet that cannot be used. Its message shows the first error. */
export class InterpolationError extends Error {
  override readonly name: string = 'InterpolationError';
  /** Every error in the snippet, in the order of the text. */
  readonly diagnostics: readonly InterpolationDiagnostic[];

  /** @internal */
  constructor(
    text: string,
    errors: readonly Diagnostic[],
    config: MessageConfig,
    options?: ErrorOptions,
  ) {
    const diagnostics = toPublicDiagnostics(text, errors, config);
    const others = diagnostics.length - 1;
    const { translate = String } = config;
    const more = others ? `\n${translate(msg`(and ${others} more)`)}` : '';
    super(formatWithExcerpt(text, diagnostics[0], config) + more, options);
    this.diagnostics = diagnostics;
  }
}

/** Writes the position and the message, and below them the line with `^^^` under the problem. */
function formatWithExcerpt(
  text: string,
  diagnostic: InterpolationDiagnostic,
  { translate }: MessageConfig,
): string {
  const { message, start, end, line, column } = diagnostic;
  // In English, a sentence starts with a small letter after a colon. Other languages differ.
  const cause = translate ? message : message[0].toLowerCase() + message.slice(1);
  const heading = (translate ?? String)(msg`Line ${line}, column ${column}: ${cause}`);
  if (start === end) return heading;
  const before = text.slice(start - Math.min(column - 1, EXCERPT_BEFORE), start);
  const [rest] = text.slice(start, start + EXCERPT_AFTER).split(/[\r\n]/);
  const carets = '^'.repeat(Math.min(end - start, rest.length));
  const excerpt = (before + rest).replaceAll('\t', ' ');
  return `${heading}\n  ${excerpt}\n  ${' '.repeat(before.length)}${carets}`;
}
