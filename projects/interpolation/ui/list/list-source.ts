import { Field } from '../field/field';
import { Option } from './option-list';

/** What has been typed that opens a list: where it starts, and the text to search for. */
export interface Trigger {
  readonly start: number;
  readonly query: string;
}

/** What a list holds for a trigger. */
export interface Offer<Item> {
  readonly label: string;
  readonly emptyText: string;
  readonly items: readonly Item[];
  /** Whether the first is so likely meant that Enter may take it. */
  readonly isSure: boolean;
  /** Whether its items are still on their way. */
  readonly isPending?: boolean;
}

/** The stretch of a field that a chosen item replaces. */
export interface Target {
  readonly field: Field;
  readonly start: number;
  readonly end: number;
}

/** What a list offers, and what choosing from it does. */
export interface ListSource<Item> {
  /** The trigger that the text before the caret ends in. `openedAt` is where `open` was called. */
  findTrigger(before: string, openedAt?: number): Trigger | undefined;
  search(trigger: Trigger, before: string): Offer<Item>;
  describe(item: Item): Option;
  /** Whether two are the same to the user, as when they have been loaded again. */
  isSame(a: Item, b: Item): boolean;
  /** Puts the item in place of the target, or returns the reason why it cannot. */
  choose(item: Item, target: Target): string | undefined;
  /** Reads the signals that the offer depends on, so that an open list follows them. */
  track(): unknown;
  /** Hears of the query when a list opens, and when it changes. */
  onQuery?(query: string): void;
  /** May take a key that the list does not, and tells whether it did. */
  onOtherKey?(event: KeyboardEvent, field: Field): boolean;
}
