import { isSignal } from '@angular/core';

/** Reads one property. A read that has to scan a list counts that work in `state`. */
export type PropertyReader = (
  owner: unknown,
  key: string,
  state?: { addSteps(count: number): number },
) => unknown;

type Readable = Record<PropertyKey, unknown>;

const { hasOwnProperty, toString } = Object.prototype;

/** Reads one property by the rules, which take a `Map` for a record and a `Set` for an array. */
export function readProperty(owner: unknown, key: string): unknown {
  if (owner === undefined || owner === null) return undefined;
  return hasOwnProperty.call(owner, key) ? unwrap((owner as Readable)[key]) : readOther(owner, key);
}

function readOther(owner: unknown, key: string): unknown {
  if (isBuiltIn(owner, 'Map')) {
    // A key of digits may be a number there.
    const found = [key, key && +key].find((each) => Map.prototype.has.call(owner, each));
    if (found !== undefined) return unwrap(Map.prototype.get.call(owner, found));
  }
  return (
    (isBuiltIn(owner, 'Set') ? readOfSet(owner, key) : undefined) ?? readPlainProperty(owner, key)
  );
}

/** A `Set` has the `length` and the indexes of an array. It is walked only as far as needed. */
function readOfSet(set: unknown, key: string): unknown {
  if (key === 'length') return sizeOf(set);
  if (!/^(?:0|[1-9]\d*)$/.test(key)) return undefined;
  let itemsToSkip = Number(key);
  for (const item of Set.prototype.values.call(set)) if (!itemsToSkip--) return unwrap(item);
  return undefined;
}

/** Reads one property: nothing of `Object.prototype`, no function, and a signal's value. */
export function readPlainProperty(owner: unknown, key: string | number): unknown {
  if (owner === undefined || owner === null) return undefined;
  return isVisible(owner, key) ? unwrap((owner as Readable)[key]) : undefined;
}

/** The items of an array or a `Set`, each read by the rules. */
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

/** A plain copy of an array, with each item read by the rules. */
export function readItems(items: readonly unknown[]): unknown[] {
  const copy: unknown[] = [];
  for (let index = 0; index < items.length; index++) copy.push(readPlainProperty(items, index));
  return copy;
}

/** Calls a method that the library, not the snippet, has chosen, if the value or its class has it. */
export function callOwnMethod(owner: object, name: 'toString' | 'toJSON'): unknown {
  const method = isVisible(owner, name) && (owner as Readable)[name];
  return typeof method === 'function' ? method.call(owner) : undefined;
}

/** A signal stands for its value, and any other function for nothing. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'function' ? readSignal(value) : value;
}

/** Like `instanceof`, for the objects of another window too. */
export function isBuiltIn(value: unknown, name: 'Date' | 'Map' | 'Set'): boolean {
  return toString.call(value) === `[object ${name}]`;
}

function readSignal(value: unknown): unknown {
  return isSignal(value) ? unwrap(value()) : undefined;
}

/** Whether a name is anywhere but on `Object.prototype`. */
export function isVisible(owner: NonNullable<unknown>, key: string | number): boolean {
  let holder: object | null = owner;
  while (holder !== null && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  // `Object.prototype` is told by its shape, since another window has another one.
  return !holder || !!Object.getPrototypeOf(holder) || !Object.hasOwn(holder, 'isPrototypeOf');
}
