import { isSignal } from '@angular/core';
import { isBuiltIn, readList, readProperty, unwrap } from './read-property';

/**
 * Returns a copy of `given` in which a snippet finds `value` at the end of `keys`. Only the objects
 * on the way there are copied, and none of the given ones is changed.
 *
 * @example
 * withProperty({ order: { id: 7 } }, ['order', 'note'], 'x'); // { order: { id: 7, note: 'x' } }
 */
export function withProperty(given: unknown, keys: readonly string[], value: unknown): unknown {
  if (!keys.length) return value;
  const owner = unwrap(given) ?? {};
  const items = readList(owner);
  const key = items?.length ? toIndex(keys[0], items) : keys[0];
  const inner = withProperty(readProperty(owner, key), keys.slice(1), value);
  if (isBuiltIn(owner, 'Map')) return new Map(owner as Map<unknown, unknown>).set(key, inner);
  // An assignment would run a setter, or change the prototype if the key is `__proto__`.
  return Object.defineProperty(items ?? copyObject(Object(owner)), key, {
    value: inner,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

function toIndex(key: string, items: readonly unknown[]): string {
  if (key === 'first') return '0';
  return key === 'last' ? `${items.length - 1}` : key;
}

/**
 * Makes an object of the same class with the same properties. Its getters and methods still run on
 * the original, because only that has the class's private fields.
 */
function copyObject(original: object): object {
  const copy: object = Object.create(Object.getPrototypeOf(original));
  for (const holder of [original, ...getClassPrototypes(original)]) {
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const isInherited = holder !== original;
      if (Object.hasOwn(copy, key) || (isInherited && key === 'constructor')) continue;
      const { get, value, enumerable } = property;
      const isMethod = isInherited && typeof value === 'function' && !isSignal(value);
      const content = get
        ? { get: get.bind(original) }
        : { value: isMethod ? value.bind(original) : value, writable: true };
      Object.defineProperty(copy, key, { ...content, enumerable, configurable: true });
    }
  }
  return copy;
}

/** Returns an object's prototypes, nearest first, without the `Object.prototype` of any window. */
function getClassPrototypes(object: object): object[] {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (!prototype || Object.hasOwn(prototype, 'isPrototypeOf')) return [];
  return [prototype, ...getClassPrototypes(prototype)];
}
