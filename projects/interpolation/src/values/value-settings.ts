import { InterpolationLimits } from '../errors/limits';
import { Read } from './read-property';
import { Branches, Use } from './use';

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
  /** The call's own escaping, for the text of each placeholder. */
  readonly escapeValue?: (text: string) => string;
  limits: InterpolationLimits;
  /** The app's value formatters, the latest first. */
  readonly formatters: ((value: unknown) => string | undefined)[];
  /** The editor parts' say in each read of a path: an agent may have given its value. */
  answer?(
    place: { readonly spell: (path: string) => string; readonly branches: Branches | undefined },
    origin: string,
    value: unknown,
    use: Use | undefined,
  ): { value: unknown; origin: string };
  read: Read;
  /** Prints a value that no formatter has claimed. */
  print(value: unknown, settings: ValueSettings): string;
  /** Prints a date that has no pipe. */
  printDate(time: number, settings: ValueSettings, isDay?: boolean): string;
}
