import { MOST_KEPT } from '../../../values/remember';
import { Language } from './language';

/** Each key leads one shelf further, so that no combined key has to be built for a value. */
interface Shelf<Prepared> {
  readonly further: Map<unknown, Shelf<Prepared>>;
  prepared?: Prepared;
}

/**
 * Keeps what `prepare` makes of a language and some texts. They may come from users, so there is
 * one bound for all languages, at which it forgets.
 */
export function forEachLanguage<Texts extends string[], Prepared>(
  prepare: (language: Language, ...texts: Texts) => Prepared,
): (language: Language, ...texts: Texts) => Prepared {
  const root: Shelf<Prepared> = { further: new Map() };
  let count = 0;
  const open = ({ further }: Shelf<Prepared>, key: unknown): Shelf<Prepared> => {
    let shelf = further.get(key);
    if (!shelf) further.set(key, (shelf = { further: new Map() }));
    return shelf;
  };
  return (language, ...texts) => {
    let shelf = open(open(root, language.locale), language.data);
    for (const text of texts) shelf = open(shelf, text);
    if (!shelf.prepared && ++count > MOST_KEPT) {
      root.further.clear();
      count = 0;
    }
    return (shelf.prepared ??= prepare(language, ...texts));
  };
}
