import { InterpolationLimits } from '../errors/limits';
import { MessageConfig } from '../errors/message';
import { PropertyReader } from './read-property';

/** The part of a service's configuration that decides how values are read and printed. */
export interface ValueConfig extends MessageConfig {
  limits: InterpolationLimits;
  /** The most steps that one render may take. Only `withBlocks` sets it. */
  maxSteps?: number;
  /** The app's value formatters, the latest first. */
  readonly formatters: ((value: unknown) => string | undefined)[];
  readProperty: PropertyReader;
  /** Prints a value that no formatter has handled. */
  print(value: unknown, options: CallOptions, outerLists?: readonly object[]): string;
  /** Prints a date that has no pipe. A day is printed without a time. */
  printDate(time: number, options: CallOptions, isDay?: boolean): string;
  /** Whether a placeholder counts as missing, given its value and the text that was printed for it. */
  isMissing(value: unknown, text: string): boolean;
}

/** A locale, and where its date and number formats come from. */
export interface ResolvedLocale {
  /** The language tag, such as `en-GB`. */
  readonly locale: string;
  /** Angular's data for the locale. If there is none, `Intl` does the formatting. */
  readonly data?: object;
}

/** The options of one call to the service, with the service's defaults filled in. */
export interface CallOptions {
  /** The configuration of the service that was called. */
  readonly config: ValueConfig;
  /** The snippet's language. */
  readonly locale: string;
  /** The reader's time zone. Without one, the zone of the computer is used. */
  readonly timeZone: string | undefined;
  readonly missing?: 'throw';
  readonly strictConditions?: boolean;
  /** The app's own escaping for the text of each placeholder. */
  readonly escapeValue?: (text: string) => string;
  /** The first pipe of a render looks this up. An app can register data between two renders. */
  resolvedLocale?: ResolvedLocale;
}
