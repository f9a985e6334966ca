import { splitPath, toAnyItemPath } from './path';
import { SnippetVariable, VariableEntry } from './snippet-variable';
import { Variables, toVariables } from './variables';

const VARIABLE_TYPES = ['text', 'number', 'boolean', 'date', 'list'] as const;
/** One item of a list in a path: the `[2]` of `items[2].name`. */
const INDEX = /\[\d+\]/g;

/**
 * Returns the description of a path. `items[2].name` and `items.first.name` have that of
 * `items[].name`. An item has the `values` of its list, and a path under `custom.*` has the
 * `type`, `values` and `group` of that entry.
 */
export function findDescription(
  variables: Variables | undefined,
  path: string | undefined,
): SnippetVariable | undefined {
  if (!variables || !path) return undefined;
  const byPath = (variables.descriptions ??= indexByPath(variables.entries));
  const general = withDots(path).replace(INDEX, '[]');
  const asItem = toAnyItemPath(general);
  const own = byPath.get(general) ?? byPath.get(asItem);
  if (own) return own;
  const list = asItem.endsWith('[]') ? byPath.get(asItem.slice(0, -2)) : undefined;
  if (list?.values) return { path, values: list.values };
  const wildcard = byPath.get(general.replace(/[^.]+$/, '*'));
  return wildcard && { path, type: wildcard.type, values: wildcard.values, group: wildcard.group };
}

/** The same as `findDescription`, for the `variables` option as the app gave it. */
export function describeVariable(
  given: Iterable<unknown> | null | undefined,
  path: string,
): SnippetVariable | undefined {
  return findDescription(toVariables(given), path);
}

/** Entries for the same path add to each other. One may be a bare path from `variablesOf`. */
function indexByPath(entries: readonly VariableEntry[]): Map<string, SnippetVariable> {
  const byPath = new Map<string, SnippetVariable>();
  for (const variable of entries.map(toDescription)) {
    const key = withDots(variable.path);
    const members = Object.entries(variable).filter(([, value]) => value !== undefined);
    byPath.set(key, { path: key, ...byPath.get(key), ...Object.fromEntries(members) });
  }
  return byPath;
}

/** Leaves out the members that have a wrong type. */
function toDescription({ path, given }: VariableEntry): SnippetVariable {
  return {
    path,
    label: toText(given.label),
    description: toText(given.description),
    group: toText(given.group),
    type: VARIABLE_TYPES.find((type) => type === given.type),
    values: Array.isArray(given.values) ? toValues(given.values) : undefined,
  };
}

/** One invalid value drops the whole list, because `check` would report it as an unknown value. */
function toValues(given: readonly unknown[]): SnippetVariable['values'] {
  const values = given.filter((value) => value !== null && value !== undefined);
  const isValid = (value: unknown): value is string | number =>
    typeof value === 'string' || Number.isFinite(value);
  return values.length && values.every(isValid) ? values : undefined;
}

function toText(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() ? value : undefined;
}

/** `custom['due date']` gives `custom.due date`. */
function withDots(path: string): string {
  return path.includes('[') ? splitPath(path).join('').slice(1) : path;
}
