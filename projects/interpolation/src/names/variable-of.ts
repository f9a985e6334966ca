// The paths of a type, as the `variables` option writes them. This file has no code at run time.

import { Signal } from '@angular/core';
import { SnippetVariable } from './snippet-variable';

/**
 * An entry of `variables` for a context of this type: a path, or a description with such a path.
 * If a field is renamed, an entry that still has its old path no longer compiles.
 *
 * A path may have six names. A recursive type is followed three times, as in
 * `parent.parent.parent.id`. Below that, write `.*`.
 *
 * @example
 * const VARIABLES: VariableOf<Ticket>[] = ['order.items[].name', { path: 'due', type: 'date' }];
 */
export type VariableOf<Context> =
  PathOf<Context> | (Omit<SnippetVariable, 'path'> & { readonly path: PathOf<Context> });

type PathOf<Context> =
  WithoutFirstDot<PathEnding<Context, 6, never>> | `ask${AnyEnding}` | 'cursor';

type WithoutFirstDot<Ending> = Ending extends `.${infer Path}` ? Path : never;

/** For counting down how many more names a path may have: `OneLess[3]` is 2. */
type OneLess = [0, 0, 1, 2, 3, 4, 5];
type TwoLess = [0, 0, 0, 1, 2, 3, 4];

type AnyEnding = `.${string}` | `[${string}`;

/** Functions, Promises, Observables and form controls, which a snippet cannot read. */
type Unreadable =
  | ((...args: never) => unknown)
  | PromiseLike<unknown>
  | Record<'subscribe' | 'pipe', (...args: never) => unknown>
  | Record<'setValue' | 'markAsTouched', (...args: never) => unknown>;

/**
 * The texts that may follow the path of a value. For `{ name: string }`, they are `''`, `.*`,
 * `.name` and `.name.length`. `Seen` has a `KeysOf` for each record that the path has passed through.
 */
type PathEnding<Value, Depth extends number, Seen> = unknown extends Value
  ? '' | AnyEnding
  : Value extends Signal<infer Inner>
    ? PathEnding<Inner, Depth, Seen>
    : Value extends Unreadable
      ? never
      : '' | EndingInside<Value, Depth, Seen>;

type EndingInside<Value, Depth extends number, Seen> = Value extends string
  ? '.length'
  : Value extends number | boolean | bigint | symbol | Date | null | undefined
    ? never
    : Value extends ReadonlyMap<unknown, unknown>
      ? AnyEnding
      : Value extends List<infer Item>
        ? '.length' | ItemEnding<Item, Depth, Seen>
        : '.*' | RecordEnding<Required<Value>, Depth, Seen>;

type List<Item> = readonly Item[] | ReadonlySet<Item>;

/** `[]` does not reduce `Depth`, except in a list of lists, which may be recursive, as JSON is. */
type ItemEnding<Item, Depth extends number, Seen> =
  Item extends List<unknown>
    ? Depth extends 0
      ? '[]'
      : `[]${PathEnding<Item, OneLess[Depth], Seen>}`
    : `[]${PathEnding<Item, Depth, Seen>}`;

/** A record that the path has visited before reduces `Depth` by 2. That limits the number of paths. */
type RecordEnding<Fields, Depth extends number, Seen> = Depth extends 0
  ? never
  : FieldEnding<
      Fields,
      (KeysOf<Fields> extends Seen ? TwoLess : OneLess)[Depth],
      Seen | KeysOf<Fields>
    >;

/** Identifies a record by its keys. Two such function types match only if the keys are the same. */
type KeysOf<Fields> = (key: keyof Fields) => keyof Fields;

type FieldEnding<
  Fields,
  Depth extends number,
  Seen,
  Key = keyof Fields,
> = Key extends keyof Fields & (string | number)
  ? string extends Key
    ? AnyEnding
    : `${Segment<`${Key}`>}${PathEnding<Fields[Key], Depth, Seen>}`
  : never;

/** A key that is not a name may also be written in brackets: `custom['due-date']`. */
type Segment<Key extends string> = Key extends `${string}${'-' | ' ' | '.'}${string}` | `${number}`
  ? `.${Key}` | `['${Key}']`
  : `.${Key}`;
