// A snippet cannot read a function, a Promise, an Observable or a form control. A plain placeholder
// treats such a value as missing. In a condition it is an error, because the wrong branch would
// otherwise be chosen without any warning.

import { isSignal } from '@angular/core';
import { Message, msg } from '../errors/message';
import { RenderState } from '../render/render-state';
import { BlockFrame } from '../values/block-frame';
import { isObject } from '../values/print-value';
import { PropertyReader, isBuiltIn, isVisible } from '../values/read-property';

/** Each type is recognized by two of its methods, so that it need not be imported. */
const WRAPPER_TYPES = [
  [() => msg`a Promise`, 'then', 'catch'],
  [() => msg`an Observable`, 'subscribe', 'pipe'],
  [() => msg`a form control`, 'setValue', 'markAsTouched'],
] as const;

/** The result of reading a function, or of reading a property of a Promise or the like. */
export class Unreadable {
  constructor(readonly what: Message) {}
}

/** Returns a description such as "a Promise" if a value is unreadable, and else `undefined`. */
export function describeUnreadable(value: unknown): Message | undefined {
  if (value instanceof Unreadable) return value.what;
  if (!isObject(value)) return typeof value === 'function' ? msg`a function` : undefined;
  return WRAPPER_TYPES.find(
    ([, one, other]) => hasMethod(value, one) && hasMethod(value, other),
  )?.[0]();
}

/** Reads a property. One that is unreadable gives an `Unreadable`, and not `undefined`. */
export function readStrictly(
  owner: unknown,
  key: string,
  read: PropertyReader,
  state?: RenderState,
): unknown {
  if (owner instanceof Unreadable) return owner;
  const value = read(owner, key, state);
  return value === undefined ? findUnreadable(BlockFrame.findOwner(owner, key), key) : value;
}

function findUnreadable(owner: unknown, key: string): Unreadable | undefined {
  // The methods of strings, lists and maps are not data, so `custom.keys` is simply missing.
  if (!isObject(owner) || Array.isArray(owner) || isBuiltIn(owner, 'Set')) return undefined;
  const isMap = isBuiltIn(owner, 'Map');
  if (isMap ? isFunction(Map.prototype.get.call(owner, key)) : hasMethod(owner, key)) {
    return new Unreadable(msg`the function "${key}"`);
  }
  const wrapper = !(key in owner) && describeUnreadable(owner);
  return wrapper ? new Unreadable(msg`"${key}" in ${wrapper}`) : undefined;
}

function hasMethod(owner: object, name: string): boolean {
  return name in owner && isVisible(owner, name) && isFunction(Reflect.get(owner, name));
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function' && !isSignal(value);
}
