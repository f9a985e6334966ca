import { InterpolationLimits } from '../errors/limits';

/** What decides how values are read and become text: a service's config, and a call's options. */
export interface ValueSettings {
  readonly locale: string;
  /** The reader's zone. Without one, the host's. */
  readonly timeZone: string | undefined;
  limits: InterpolationLimits;
  /** The app's value formatters, the latest first. */
  readonly formatters: ((value: unknown) => string | undefined)[];
  /** Reads one property. */
  read(owner: unknown, key: string): unknown;
  /** Prints a value that no formatter has claimed. */
  print(value: unknown, settings: ValueSettings): string;
}
