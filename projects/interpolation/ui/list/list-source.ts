import { Field, TextRange } from '../field/field';
import { Option } from './option-list';

/** The typed text that opens a list. In `Hi /ref`, it starts at 3 and its query is `ref`. */
export interface Trigger {
  readonly start: number;
  readonly query: string;
  /** Whether `open()` opened the list. Cancelling then deletes the query. */
  readonly isOpenedByApp?: boolean;
  /** Whether the trigger is a `/` after an amount, where it may mean "per", as in `9 EUR /day`. */
  readonly followsAmount?: boolean;
}

/** The items that match a trigger, and the texts that the list shows with them. */
export interface SearchResults<Item> {
  /** The accessible name of the list. */
  readonly label: string;
  /** Shown when there are no items. */
  readonly emptyText: string;
  readonly items: readonly Item[];
  /** Whether the first item matches well enough to start as the active one, which Enter chooses. */
  readonly preselectFirst: boolean;
  /** Whether the items have not arrived. Enter and the first Tab then do nothing. */
  readonly isPending?: boolean;
  /**
   * Returns the heading that an item is listed under. The list moves the items of each heading
   * together, at the place of the first of them.
   */
  readonly getHeading?: (item: Item) => string | undefined;
}

/** A range of text in a field, such as the trigger and query that a chosen item replaces. */
export interface FieldRange extends TextRange {
  readonly field: Field;
}

/** Supplies the items of a `CaretList`, and inserts the one that the user chooses. */
export interface ListSource<Item> {
  /** Whether a paste after a typed trigger filters the list, as typing does, instead of closing it. */
  readonly filtersOnPaste?: boolean;
  /**
   * Finds the trigger at the end of `before`, the text before the caret. `openedAt` is the caret
   * position at which `open()` was called, if the list was opened that way. `text` is the whole text.
   */
  findTrigger(before: string, openedAt: number | undefined, text: string): Trigger | undefined;
  search(trigger: Trigger): SearchResults<Item>;
  /** Returns what the list shows for an item. Only called for items that are rendered. */
  describe(item: Item): Option;
  /** Whether two objects are the same item to the user, for example before and after a reload. */
  isSame(a: Item, b: Item): boolean;
  /** Returns a warning that the first choice of an item shows. Only a second choice inserts it. */
  getWarning?(item: Item): string | undefined;
  /**
   * Replaces the target with the item, or returns an error message. If the user changes their mind
   * later, as in a form, the source calls `cancel`.
   */
  choose(item: Item, target: FieldRange, cancel: () => void): string | undefined;
  /** Reads the signals that the results depend on, so that an open list follows them. */
  track(): unknown;
  /** Called by `open()`. Returns the range that a choice replaces. The list opens at its end. */
  onOpen?(text: string, selection: TextRange): TextRange;
  /**
   * Called before `typed` is inserted at the caret, and with `''` after any edit by the user. Returns
   * true if the source has made an edit of its own instead.
   */
  onTyping?(typed: string, field: Field): boolean;
  /** Called with the query when the list opens and whenever the query changes. */
  onQuery?(query: string): void;
  /** Called with a key that the list does not handle. Returns true if the source handled it. */
  onOtherKey?(event: KeyboardEvent, field: Field): boolean;
}

/** The letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Partial<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

/** Removes differences of case, accents and character width: `Größe` becomes `grosse`. */
export function normalizeForSearch(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^\0-\x7f]/.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .replace(/[\u0300-\u036fßæœøłđıς]/g, (each) => PLAIN_LETTERS[each] ?? '');
}

/**
 * Returns the items that pass at least one test, ordered by the first test that they pass. Items
 * that tie keep their order.
 */
export function rankByTests<Item>(
  items: readonly Item[],
  tests: ((item: Item) => boolean)[],
): Item[] {
  const groups = tests.map((): Item[] => []);
  for (const item of items) {
    const rank = tests.findIndex((test) => test(item));
    if (rank >= 0) groups[rank].push(item);
  }
  return ([] as Item[]).concat(...groups);
}
