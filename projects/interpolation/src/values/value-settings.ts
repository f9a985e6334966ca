import { InterpolationLimits } from '../errors/limits';

/** What decides how values become text. */
export interface ValueSettings {
  readonly locale: string;
  limits: InterpolationLimits;
  /** The app's value formatters, the latest first. */
  readonly formatters: ((value: unknown) => string | undefined)[];
  /** Prints a value that no formatter has claimed. */
  print(value: unknown, settings: ValueSettings): string;
}
