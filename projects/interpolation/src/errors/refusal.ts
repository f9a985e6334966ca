import { InterpolationDiagnostic } from './diagnostic';

/** The mistakes that a tag, or a later look at the whole snippet, can explain better. */
export type Cause = 'assignment' | 'block' | 'space' | 'stray sign';

/**
 * Why something was turned down, thrown by code that does not know where in the snippet it is.
 * It never leaves the library, so it is no `Error` and pays for no stack trace.
 */
export class Refusal {
  /** A replacement for the whole placeholder, if the one who refuses knows it. */
  readonly suggestion?: string;
  readonly cause?: Cause;

  constructor(
    readonly code: InterpolationDiagnostic['code'],
    readonly message: string,
    details?: { suggestion?: string; cause?: Cause },
  ) {
    this.suggestion = details?.suggestion;
    this.cause = details?.cause;
  }
}
