// How a snippet reads the context. It sees own and inherited properties, but nothing from
// `Object.prototype`. A signal is read as its value. Any other function counts as missing.

import { isSignal } from '@angular/core';

/** Reads one property. A read that has to scan a list counts that work in `state`. */
export type PropertyReader = (
  owner: unknown,
  key: string,
  state?: { addScan(size: number): void },
) => unknown;

type Readable = Record<PropertyKey, unknown>;

const { hasOwnProperty } = Object.prototype;

/** Reads one property. A `Map` is read like an object, and a `Set` like an array. */
export function readProperty(owner: unknown, key: string): unknown {
  if (owner === undefined || owner === null) return undefined;
  return hasOwnProperty.call(owner, key)
    ? unwrap((owner as Readable)[key])
    : readEntryOrInherited(owner, key);
}

function readEntryOrInherited(owner: unknown, key: string): unknown {
  if (isBuiltIn(owner, 'Map')) {
    // The `Map` may have the number 1 as its key, where the snippet gives the text '1'.
    const found = [key, key && +key].find((each) => Map.prototype.has.call(owner, each));
    if (found !== undefined) return unwrap(Map.prototype.get.call(owner, found));
  }
  return (
    (isBuiltIn(owner, 'Set') ? readSetProperty(owner, key) : undefined) ??
    readPlainProperty(owner, key)
  );
}

/** Gives a `Set` the `length` and the indexes of an array. */
function readSetProperty(set: unknown, key: string): unknown {
  if (key === 'length') return sizeOf(set);
  if (!/^(?:0|[1-9]\d*)$/.test(key)) return undefined;
  let itemsToSkip = Number(key);
  for (const item of Set.prototype.values.call(set)) if (!itemsToSkip--) return unwrap(item);
  return undefined;
}

/** Reads one property, without special treatment for a `Map` or a `Set`. */
export function readPlainProperty(owner: unknown, key: string | number): unknown {
  if (owner === undefined || owner === null) return undefined;
  return isVisible(owner, key) ? unwrap((owner as Readable)[key]) : undefined;
}

/** Returns the items of an array or a `Set`, with signals unwrapped, or else `undefined`. */
export function readList(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return readItems(value);
  return isBuiltIn(value, 'Set') ? Array.from(Set.prototype.values.call(value), unwrap) : undefined;
}

/** The number of items of a list or a `Map`. */
export function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  const hasSize = isBuiltIn(value, 'Set') || isBuiltIn(value, 'Map');
  return hasSize ? (value as Set<unknown>).size : undefined;
}

/** Copies an array, with signals unwrapped. None of the array's own methods is called. */
export function readItems(items: readonly unknown[]): unknown[] {
  const copy: unknown[] = [];
  for (let index = 0; index < items.length; index++) {
    // Only a hole in the array needs the slower look at its prototypes.
    copy.push(Object.hasOwn(items, index) ? unwrap(items[index]) : readPlainProperty(items, index));
  }
  return copy;
}

/**
 * Calls `toString` or `toJSON` if the value or its class defines it. A snippet cannot choose which
 * method is called.
 */
export function callOwnMethod(owner: object, name: 'toString' | 'toJSON'): unknown {
  const method = isVisible(owner, name) && (owner as Readable)[name];
  return typeof method === 'function' ? method.call(owner) : undefined;
}

/** Replaces a signal with its value, and any other function with `undefined`. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'function' ? readSignal(value) : value;
}

/** Like `instanceof`, but also works for objects from another window, such as an iframe. */
export function isBuiltIn(value: unknown, name: 'Map' | 'Set'): boolean {
  return (value as Readable | undefined)?.[Symbol.toStringTag] === name;
}

function readSignal(value: unknown): unknown {
  return isSignal(value) ? unwrap(value()) : undefined;
}

/** Whether a snippet may read a property: any that does not come from `Object.prototype`. */
export function isVisible(owner: NonNullable<unknown>, key: string | number): boolean {
  let holder: object | null = owner;
  while (holder !== null && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  // Each window has its own `Object.prototype`, so it is recognized by its shape.
  return !holder || !!Object.getPrototypeOf(holder) || !Object.hasOwn(holder, 'isPrototypeOf');
}
