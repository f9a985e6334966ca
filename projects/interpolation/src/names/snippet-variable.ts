const VARIABLE_TYPES = ['text', 'number', 'boolean', 'date', 'list'] as const;

/**
 * Describes a variable to the people who write snippets. It never changes what is rendered.
 *
 * @example
 * { path: 'ticket.status', label: 'Status', group: 'Ticket', values: ['open', 'solved'] }
 */
export interface SnippetVariable {
  /** A path such as `ticket.status`, `custom.*` or `order.items[].name`. */
  readonly path: string;
  /** Its name in completion, the preview, the form and gap marks. */
  readonly label?: string;
  /** A sentence on what it means. */
  readonly description?: string;
  /** The heading that completion lists it under. */
  readonly group?: string;
  /** `check` warns of a use that does not fit this type. */
  readonly type?: 'text' | 'number' | 'boolean' | 'date' | 'list';
  /** All the values that it can have. For a list, all the values of its items. */
  readonly values?: readonly (string | number)[];
  /** The paths that it had before it was renamed. `check` suggests the new path for them. */
  readonly formerPaths?: readonly string[];
}

/**
 * Makes a valid description of one entry of `variables`. Descriptions often come from a server, so
 * a member of the wrong type is left out. An entry without a path gives `undefined`.
 */
export function toSnippetVariable(entry: unknown): SnippetVariable | undefined {
  const isDescription = typeof entry === 'object' && entry !== null;
  const given: Partial<Record<keyof SnippetVariable, unknown>> = isDescription
    ? entry
    : { path: typeof entry === 'number' ? String(entry) : entry };
  const path = toPath(given.path);
  if (!path || !isDescription) return path ? { path } : undefined;

  return {
    path,
    label: toText(given.label),
    description: toText(given.description),
    group: toText(given.group),
    type: VARIABLE_TYPES.find((type) => type === given.type),
    values: toValues(given.values),
    formerPaths: toArray(given.formerPaths).flatMap((former) => toPath(former) ?? []),
  };
}

/** With only some of the values, `check` would warn of the others. So all of them have to be valid. */
function toValues(given: unknown): SnippetVariable['values'] {
  const values = toArray(given).filter((value) => value !== null && value !== undefined);
  const isValid = (value: unknown): value is string | number =>
    typeof value === 'string' || Number.isFinite(value);
  return values.length && values.every(isValid) ? values : undefined;
}

function toPath(value: unknown): string | undefined {
  return toText(value)?.trim().normalize();
}

function toText(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() ? value : undefined;
}

function toArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}
