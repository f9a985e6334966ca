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
  /** The cause and the remedy, in words for a support agent. */
  message: string;
  /** Where the placeholder starts, in the text as it was given. */
  start: number;
  /** Where the placeholder ends. */
  end: number;
  /** The line of `start`, from 1. */
  line: number;
  /** The column of `start`, from 1. */
  column: number;
  /** A replacement for `start`..`end`, where the remedy is clear. */
  suggestion?: string;
}

/** A diagnostic that has no line and column yet. */
export type Problem = Omit<InterpolationDiagnostic, 'severity' | 'line' | 'column'>;

/** A problem in one expression, with a better expression where the remedy is clear. */
export interface Finding extends Pick<Problem, 'code' | 'message'> {
  readonly remedy?: string;
}

const WARNINGS = ['unclosed', 'unknown-variable', 'foreign-syntax', 'suspicious'];

/** A stretch of a snippet. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The span of a problem that belongs to no placeholder. */
export const NO_SPAN: Span = { start: 0, end: 0 };

/** Places a cause at a span. */
export function problemAt(
  { start, end }: Span,
  { code, message }: Pick<Problem, 'code' | 'message'>,
  suggestion?: string,
): Problem {
  return { code, message, start, end, ...(suggestion !== undefined && { suggestion }) };
}

/** Sorts problems and gives them lines and columns, in one pass over the text. */
export function toDiagnostics(text: string, problems: Problem[]): InterpolationDiagnostic[] {
  let line = 1;
  let lineStart = 0;
  let index = 0;
  return problems
    .sort((a, b) => a.start - b.start)
    .map((problem) => {
      for (; index < problem.start; index++) {
        if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) {
          line++;
          lineStart = index + 1;
        }
      }
      const isWarning = WARNINGS.includes(problem.code);
      const column = problem.start - lineStart + 1;
      return { ...problem, severity: isWarning ? 'warning' : 'error', line, column };
    });
}
