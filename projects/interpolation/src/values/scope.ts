import { Branches } from './use';
import { ValueSettings } from './value-settings';

/** The origin of a literal. What the author wrote is never missing, even if it is blank. */
export const AUTHOR = '';

/** Where a value came from: a path, `AUTHOR`, or `undefined` if it was worked out. */
export type Origin = string | undefined;

/** Computes a value, and leaves its origin in the scope. */
export type Getter = (scope: Scope) => unknown;

/** What getters read from during one render, and where they note the values that were missing. */
export class Scope {
  /** The origin of the value that a getter gave last. */
  origin: Origin;
  /** The work so far, which only blocks and included snippets count. */
  steps = 0;
  /** Spells a path from the context. In a loop, `item` is `order.items[2]`. */
  spell: (path: string) => string = String;
  /** While a block tests its conditions: what it chooses between. */
  branches: Branches | undefined;

  constructor(
    public context: unknown,
    readonly settings: ValueSettings,
    /** What the current placeholder needed and did not get. It is left out if nobody will ask. */
    readonly gaps?: Origin[],
  ) {}

  /** Notes that a value which the text needed is missing. */
  noteGap(origin: Origin): void {
    if (origin !== AUTHOR) this.gaps?.push(origin && this.spell(origin));
  }
}
