import { InterpolationLimits } from '../errors/limits';

/** Reads one property. */
export type Read = (owner: unknown, key: string) => unknown;

/** What decides how values are read and become text: a service's config, and a call's options. */
export interface ValueSettings {
  /** The snippet's language. */
  readonly locale: string;
  readonly appLocale: string;
  /** The reader's zone. Without one, the host's. */
  timeZone?: string;
  /** Tells a zone's name for `Intl`, or its fixed minutes east of UTC. Pipes bring it. */
  readZone?(name: string): string | number;
  limits: InterpolationLimits;
  /** The app's value formatters, the latest first. */
  readonly formatters: ((value: unknown) => string | undefined)[];
  /** The value that an agent has typed for a path, in place of the context's. */
  answer?(scope: { spell(path: string): string }, path: string | undefined): unknown;
  read: Read;
  /** Prints a value that no formatter has claimed. */
  print(value: unknown, settings: ValueSettings): string;
}
