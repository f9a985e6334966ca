import { InterpolationLimits } from '../errors/limits';

/** Reads one property. */
export type Read = (owner: unknown, key: string) => unknown;

/** A locale, and who formats dates and numbers for it. */
export interface Language {
  /** Its tag, as `Intl` spells it. */
  readonly locale: string;
  /** Angular's data for it. Without any, `Intl` formats. */
  readonly data?: object;
}

/** What decides how values are read and become text: a service's config, and a call's options. */
export interface ValueSettings {
  /** The snippet's language. */
  readonly locale: string;
  /** The reader's zone. Without one, the host's. */
  timeZone?: string;
  /** Those that pipes have looked up. Data may be registered late, so each call of the service forgets them. */
  readonly languages: Map<string, Language>;
  limits: InterpolationLimits;
  /** The app's value formatters, the latest first. */
  readonly formatters: ((value: unknown) => string | undefined)[];
  /** The value that an agent has typed for a path, in place of the context's. */
  answer?(scope: { spell(path: string): string }, path: string | undefined): unknown;
  read: Read;
  /** Prints a value that no formatter has claimed. */
  print(value: unknown, settings: ValueSettings): string;
  /** Prints a date that has no pipe. */
  printDate(time: number, settings: ValueSettings, isDay?: boolean): string;
}
