import { classifyValue } from '../../kinds/classify-value';
import { describeUnreadable, readStrictly } from '../../kinds/unreadable';
import { formatKey, isRootName } from '../../names/path';
import { groupBy } from '../../values/group-by';
import { isObject } from '../../values/print-value';
import { isBuiltIn, isVisible, readList, readProperty, unwrap } from '../../values/read-property';

/** Getters can create new objects forever. Beyond these limits, a path ends in `.*`. */
const [MAX_DEPTH, MAX_PATHS] = [12, 10_000];

/**
 * Lists the paths of a sample context, as `check` and completion take them. It reads the sample as
 * a snippet would, so it runs its getters and signals.
 *
 * @example
 * variablesOf({ id: 1, items: [{ name: 'Lamp' }] }); // ['id', 'items[].name']
 */
export function variablesOf(sample: unknown): string[] {
  const paths: string[] = [];

  /** `values` are all the values at one path. Inside a list, there is one for each item. */
  const visit = (
    values: readonly unknown[],
    path: string,
    ancestors: readonly Set<object>[],
  ): void => {
    const objects = new Set(
      values.filter(isObject).filter((each) => !ancestors.some((level) => level.has(each))),
    );
    const items = [...objects].flatMap((each) => readList(each) ?? []).filter(isObject);
    const records = [...objects].filter(hasFields);
    const fields = records.flatMap((record) => keysOf(record).map((key) => ({ record, key })));
    const before = paths.length;
    const isPastLimit = ancestors.length >= MAX_DEPTH || before >= MAX_PATHS;
    if (isPastLimit && (fields.length || items.length)) {
      paths.push(`${path}.*`);
      return;
    }
    if (path && records.some((each) => classifyValue(each).kind === 'text')) paths.push(path);
    if (path && items.length) visit(items, `${path}[]`, [...ancestors, objects]);
    for (const [key, owners] of groupBy(fields, (field) => field.key)) {
      const readable = owners
        .map(({ record }) => tryToRead(record, key))
        .filter((each) => !describeUnreadable(each));
      const inner = appendKey(path, key);
      if (inner && readable.length) visit(readable, inner, [...ancestors, objects]);
    }
    // The items of a list have no path of their own.
    if (path && paths.length === before && !path.endsWith('[]')) paths.push(path);
  };

  visit([unwrap(sample)], '', []);
  return paths;
}

/**
 * Whether to list the properties of an object. Those of a date, a Decimal or markup are internal,
 * and those of binary data are its bytes.
 */
function hasFields(value: object): boolean {
  const { kind } = classifyValue(value);
  return (kind === 'record' || kind === 'text') && !ArrayBuffer.isView(value);
}

/** Returns the keys of an object, including the getters and the data that it inherits. */
function keysOf(record: object): string[] {
  if (isBuiltIn(record, 'Map')) return Array.from(Map.prototype.keys.call(record), String);
  const keys = new Set<string>();
  for (let holder = record; holder; holder = Object.getPrototypeOf(holder)) {
    for (const key of Object.getOwnPropertyNames(holder)) keys.add(key);
  }
  return [...keys].filter((key) => isVisible(record, key));
}

function tryToRead(record: object, key: string): unknown {
  try {
    return readStrictly(record, key, readProperty);
  } catch {
    // The path of a getter is listed even if it throws for this sample.
    return undefined;
  }
}

/** Appends a key to a path. Returns `undefined` if a snippet could not write the result. */
function appendKey(path: string, key: string): string | undefined {
  if (!path) return isRootName(key) ? key : undefined;
  return /['\\]|\[\]/.test(key) ? undefined : path + formatKey(key);
}
