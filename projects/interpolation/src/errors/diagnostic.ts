import { Message, MessageConfig } from './message';

/** One problem in a snippet. */
export interface InterpolationDiagnostic {
  /** The kind of problem. The last four are warnings. More may be added. */
  code:
    | 'syntax'
    | 'unsupported'
    | 'unknown-pipe'
    | 'unsafe-position'
    | 'limit'
    | 'render'
    | 'missing'
    | 'unclosed'
    | 'unknown-variable'
    | 'foreign-syntax'
    | 'suspicious';
  /** An error stops the snippet from being used; a warning does not. */
  severity: 'error' | 'warning';
  /** What is wrong and how to fix it, written for a support agent. */
  message: string;
  /** Where the placeholder starts, in the text as it was given. */
  start: number;
  /** Where the placeholder ends. */
  end: number;
  /** The line of `start`. The first line is 1. */
  line: number;
  /** The column of `start`. The first column is 1. */
  column: number;
  /** A replacement for the text from `start` to `end`, if the fix is clear. */
  suggestion?: string;
}

/** The offsets of a piece of a snippet. */
export interface SourceRange {
  readonly start: number;
  readonly end: number;
}

/** A problem as the library reports it internally, before it gets a line and a column. */
export interface Diagnostic {
  readonly code: InterpolationDiagnostic['code'];
  readonly message: Message;
  /** Where the problem is. A check rule leaves this out to point at the node that it was given. */
  readonly range?: SourceRange;
  /** A replacement for the range. */
  readonly suggestion?: string;
  /** A replacement for just the expression. `check` turns it into a `suggestion`. */
  readonly fixedExpression?: string;
  readonly reason?: SyntaxErrorReason;
}

/** Why an expression did not parse, for the cases that another rule can explain better. */
export type SyntaxErrorReason = 'assignment' | 'block' | 'space' | 'unknown';

/**
 * A diagnostic that is thrown, by code that does not know where in the snippet it is.
 * It never leaves the library, so it does not extend `Error`, whose stack trace is slow to make.
 */
export class DiagnosticError implements Diagnostic {
  readonly suggestion?: string;
  readonly reason?: SyntaxErrorReason;
  /** The wording for an expression in a tag, if `message` speaks of a placeholder. */
  readonly inTag?: Message;

  constructor(
    readonly code: Diagnostic['code'],
    readonly message: Message,
    details?: { suggestion?: string; reason?: SyntaxErrorReason; inTag?: Message },
  ) {
    this.suggestion = details?.suggestion;
    this.reason = details?.reason;
    this.inTag = details?.inTag;
  }
}

const WARNING_CODES = ['unclosed', 'unknown-variable', 'foreign-syntax', 'suspicious'];

/** Returns a diagnostic with the same code and message, and with the given range and suggestion. */
export function diagnosticAt(
  range: SourceRange | undefined,
  { code, message }: Diagnostic,
  suggestion?: string,
): Diagnostic {
  return { code, message, range, suggestion };
}

/**
 * Creates the warning for something that is valid, but probably not what the author means.
 * `fixedExpression` is the corrected expression, from which `check` makes the suggestion.
 */
export function warn(message: Message, fixedExpression?: string): Diagnostic {
  return { code: 'suspicious', message, fixedExpression };
}

/** Sorts and translates diagnostics, and adds their severity, line and column, in one pass over the text. */
export function toPublicDiagnostics(
  text: string,
  diagnostics: readonly Diagnostic[],
  { translate = String }: MessageConfig,
): InterpolationDiagnostic[] {
  let line = 1;
  let lineStart = 0;
  let index = 0;
  return [...diagnostics]
    .sort((a, b) => (a.range?.start ?? 0) - (b.range?.start ?? 0))
    .map(({ code, message, range, suggestion }) => {
      const { start = 0, end = 0 } = range ?? {};
      for (; index < start; index++) {
        if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) {
          line++;
          lineStart = index + 1;
        }
      }
      return {
        code,
        message: translate(message),
        start,
        end,
        ...(suggestion !== undefined && { suggestion }),
        severity: WARNING_CODES.includes(code) ? 'warning' : 'error',
        line,
        column: start - lineStart + 1,
      };
    });
}
