import { isSignal } from '@angular/core';

type Readable = Record<PropertyKey, unknown>;

const { hasOwnProperty } = Object.prototype;

/** Reads one property by the rules: no `Object.prototype`, no functions, signals read. */
export function readProperty(owner: unknown, key: string | number): unknown {
  if (owner === undefined || owner === null) return undefined;
  return isVisible(owner, key) ? unwrap((owner as Readable)[key]) : undefined;
}

/** A plain copy of an array, with each item read by the rules. */
export function readItems(items: readonly unknown[]): unknown[] {
  return Array.from({ length: items.length }, (_, index) => readProperty(items, index));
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

function readSignal(value: unknown): unknown {
  return isSignal(value) ? unwrap(value()) : undefined;
}

function isVisible(owner: NonNullable<unknown>, key: string | number): boolean {
  return hasOwnProperty.call(owner, key) || !comesFromObjectPrototype(owner, key);
}

function comesFromObjectPrototype(owner: NonNullable<unknown>, key: string | number): boolean {
  let holder: object | null = Object.getPrototypeOf(owner);
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  // Told by its shape, since an object from another window inherits from another one.
  return !!holder && !Object.getPrototypeOf(holder) && Object.hasOwn(holder, 'isPrototypeOf');
}
