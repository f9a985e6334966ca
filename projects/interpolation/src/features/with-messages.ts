import { InterpolationFeature } from '../compile/feature-api';
import { Message } from '../errors/message';

type Catalog = Readonly<Record<string, unknown>>;

const SLOT = /\{(\d+)\}/g;

/**
 * Translates the messages of all errors and warnings. The catalog maps an English message, with
 * numbered slots for its values, to its translation. A message without a usable entry stays English.
 *
 * @example
 * provideInterpolation(withMessages({ 'Did you mean "{0}"?': 'Meinten Sie „{0}“?' }));
 */
export function withMessages(catalog: Catalog): InterpolationFeature {
  if (typeof catalog !== 'object' || catalog === null) {
    throw new TypeError('withMessages needs an object that maps messages to their translations.');
  }
  return {
    ɵname: 'withMessages',
    configure: (config) => (config.translate = (message) => translate(message, catalog)),
  };
}

function translate({ texts, slots }: Message, catalog: Catalog): string {
  const key = texts.reduce((start, text, index) => `${start}{${index - 1}}${text}`);
  const entry = Object.hasOwn(catalog, key) ? catalog[key] : undefined;
  // All slots are filled in one pass, so a value that contains `{0}` is never searched.
  return (isUsable(entry, slots.length) ? entry : key).replace(SLOT, (_, index: string) => {
    const slot = slots[+index];
    return slot instanceof Message ? translate(slot, catalog) : String(slot);
  });
}

/** A catalog may come from a server. As in gettext, an empty entry is not translated yet. */
function isUsable(entry: unknown, slotCount: number): entry is string {
  if (typeof entry !== 'string' || !entry.trim()) return false;
  return [...entry.matchAll(SLOT)].every(([, index]) => +index < slotCount);
}
