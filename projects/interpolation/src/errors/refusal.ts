import { InterpolationDiagnostic } from './diagnostic';

/**
 * Why something was turned down, thrown by code that does not know where in the snippet it is.
 * It never leaves the library, so it is no `Error` and pays for no stack trace.
 */
export class Refusal {
  constructor(
    readonly code: InterpolationDiagnostic['code'],
    readonly message: string,
    /** A replacement for the whole placeholder, if the one who refuses knows it. */
    readonly suggestion?: string,
  ) {}
}
