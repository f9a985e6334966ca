/** What fills a slot of a message. A string is never translated, so our own words need a `Message`. */
export type Slot = string | number | Message;

/** The text of a diagnostic, kept apart from its values so that `withMessages` can translate it. */
export class Message {
  constructor(
    /** The English text before, between and after the slots. */
    readonly texts: readonly string[],
    readonly slots: readonly Slot[],
  ) {}

  /** Returns the message in English. */
  toString(): string {
    return String.raw({ raw: this.texts }, ...this.slots);
  }
}

/**
 * Makes a message. The catalog's key for msg`There is no pipe "${name}".` is
 * `There is no pipe "{0}".` Use it only inside functions: a bundler cannot remove a tagged template
 * at the top level of a file, so every app would ship it.
 */
export function msg(texts: TemplateStringsArray, ...slots: Slot[]): Message {
  return new Message(texts, slots);
}

/** Joins one or more items with commas. */
export function listWithCommas(items: readonly Slot[]): Slot {
  return items.reduce((list, item) => msg`${list}, ${item}`);
}

/** The part of a service's configuration that decides the language of its diagnostics. */
export interface MessageConfig {
  translate?: (message: Message) => string;
}

/** What the library throws for a value or an argument that it cannot use. It becomes a diagnostic. */
export class RenderError extends Error {
  constructor(
    readonly reason: Message,
    options?: ErrorOptions,
  ) {
    super(String(reason), options);
  }
}

/** Says why a getter or a pipe has thrown. The text of an app's own error stays as it is. */
export function getReason(error: unknown): Slot {
  if (error instanceof RenderError) return error.reason;
  const thrown = (error as Partial<Error> | undefined)?.message ?? error;
  return typeof thrown === 'string' ? thrown : msg`Tell a developer.`;
}
