import { RESERVED_WORD } from '../../syntax/stand-in';
import { isObject } from '../../values/print-value';
import { isBuiltIn, isVisible, readList, readProperty, unwrap } from '../../values/read-property';
import { readKind } from '../kinds/read-kind';
import { nameUnreadable, strictly } from '../kinds/unreadable';

const NAME = /^[\p{IDS}$_][\p{IDC}$]*$/u;
/** Getters can make new objects without end. Past these bounds, `.*` lists whatever follows. */
const [DEEPEST, MOST_PATHS] = [12, 10_000];

/**
 * Lists the paths of a sample context, as `check` and completion take them. It reads the sample as
 * a snippet would, so it runs its getters and signals.
 *
 * @example
 * variablesOf({ id: 1, items: [{ name: 'Lamp' }] }); // ['id', 'items[].name']
 */
export function variablesOf(sample: unknown): string[] {
  const paths: string[] = [];

  /** `values` are all that one path leads to: in a list, that of each item. */
  const visit = (values: readonly unknown[], path: string, above: readonly Set<object>[]): void => {
    const objects = new Set(
      values.filter(isObject).filter((each) => !above.some((some) => some.has(each))),
    );
    const items = [...objects].flatMap((each) => readList(each) ?? []).filter(isObject);
    const records = [...objects].filter(hasFields);
    const keys = new Set(records.flatMap(keysOf));
    const before = paths.length;
    if ((keys.size || items.length) && (above.length >= DEEPEST || before >= MOST_PATHS)) {
      paths.push(`${path}.*`);
      return;
    }
    if (path && records.some((each) => readKind(each).kind === 'text')) paths.push(path);
    if (path && items.length) visit(items, `${path}[]`, [...above, objects]);
    for (const key of keys) {
      const readable = records
        .map((each) => read(each, key))
        .filter((each) => !nameUnreadable(each));
      const inner = extend(path, key);
      if (inner && readable.length) visit(readable, inner, [...above, objects]);
    }
    // The items of a list have no path of their own.
    if (path && paths.length === before && !path.endsWith('[]')) paths.push(path);
  };

  visit([unwrap(sample)], '', []);
  return paths;
}

/** The inside of a date, a Decimal or markup is none of a snippet's business. */
function hasFields(value: object): boolean {
  const { kind } = readKind(value);
  return kind === 'record' || kind === 'text';
}

/** Its keys, and the getters and data that it inherits. */
function keysOf(record: object): string[] {
  if (isBuiltIn(record, 'Map')) return Array.from(Map.prototype.keys.call(record), String);
  const keys: string[] = [];
  for (let holder = record; holder; holder = Object.getPrototypeOf(holder)) {
    keys.push(...Object.getOwnPropertyNames(holder));
  }
  return keys.filter((key) => isVisible(record, key));
}

function read(record: object, key: string): unknown {
  try {
    return strictly(readProperty)(record, key);
  } catch {
    // A getter that fails on the sample is still there.
    return undefined;
  }
}

/** The path to a key, if a snippet can write one. */
function extend(path: string, key: string): string | undefined {
  if (!path) return NAME.test(key) && !RESERVED_WORD.test(key) ? key : undefined;
  if (NAME.test(key)) return `${path}.${key}`;
  return /['\\]|\[\]/.test(key) ? undefined : `${path}['${key}']`;
}
