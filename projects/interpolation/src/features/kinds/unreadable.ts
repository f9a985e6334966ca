// What a snippet cannot read: a function, and whatever holds its value for later or for a form.
// To a plain placeholder it is missing. A condition would silently take the wrong branch.

import { isSignal } from '@angular/core';
import { LoopFrame } from '../../values/loop-frame';
import { isObject } from '../../values/print-value';
import { PropertyReader, isBuiltIn, isVisible } from '../../values/read-property';

/** Each is told by two of its methods, since the library imports neither RxJS nor the forms. */
const HOLDERS = [
  ['a Promise', 'then', 'catch'],
  ['an Observable', 'subscribe', 'pipe'],
  ['a form control', 'setValue', 'markAsTouched'],
] as const;

/** Stands for what a name leads to, where the rules for reading give nothing. */
export class Unreadable {
  constructor(readonly what: string) {}
}

/** Says what a value is, if it is unreadable. */
export function nameUnreadable(value: unknown): string | undefined {
  if (value instanceof Unreadable) return value.what;
  if (!isObject(value)) return typeof value === 'function' ? 'a function' : undefined;
  return HOLDERS.find(([, one, other]) => hasMethod(value, one) && hasMethod(value, other))?.[0];
}

/** A way of reading that tells an unreadable name from a missing one. */
export function strictly(read: PropertyReader): PropertyReader {
  return (owner, key, state) => {
    if (owner instanceof Unreadable) return owner;
    const value = read(owner, key, state);
    return value === undefined ? findUnreadable(LoopFrame.findOwner(owner, key), key) : value;
  };
}

function findUnreadable(owner: unknown, key: string): Unreadable | undefined {
  // The methods of texts, lists and maps are no part of the data, so `custom.keys` is just missing.
  if (!isObject(owner) || Array.isArray(owner) || isBuiltIn(owner, 'Set')) return undefined;
  const isMap = isBuiltIn(owner, 'Map');
  if (isMap ? isFunction(Map.prototype.get.call(owner, key)) : hasMethod(owner, key)) {
    return new Unreadable(`the function "${key}"`);
  }
  const holder = !(key in owner) && nameUnreadable(owner);
  return holder ? new Unreadable(`"${key}" in ${holder}`) : undefined;
}

function hasMethod(owner: object, name: string): boolean {
  return name in owner && isVisible(owner, name) && isFunction(Reflect.get(owner, name));
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function' && !isSignal(value);
}
