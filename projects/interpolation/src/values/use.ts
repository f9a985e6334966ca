import { Read } from './read-property';

/** What a value goes to. The walk tells each node, and a node that is printed has none. */
export interface Use {
  /**
   * `raw` is for whoever knows no kinds of value, such as an app's pipe. `time` is a date whose
   * time is shown, and `value` is that of a `case`, a `when` or a `for`.
   */
  readonly as:
    'raw' | 'text' | 'number' | 'date' | 'time' | 'condition' | 'equality' | 'order' | 'value';
  /** Whether all that comes of it is only tested, so that no gap can announce a fault. */
  readonly isTested?: boolean;
  /** Its way of reading a property, in place of the service's. */
  readonly read?: Read;
  /** The literal that it is compared with, and whether the branch is for all other values. */
  readonly against?: { readonly value: unknown; readonly isNegated: boolean };
}

/** What a block chooses between. */
export interface Branches {
  /** Of a `case`: the literals of its `when` tags. */
  readonly values: readonly unknown[];
  readonly hasElse: boolean;
}
