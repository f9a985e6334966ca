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

/** One entry of `variables`, with its valid paths. */
export interface VariableEntry {
  readonly path: string;
  readonly formerPaths: readonly string[];
  /** The description as the app gave it. It often comes from a server, so its types may be wrong. */
  readonly given: Partial<Record<keyof SnippetVariable, unknown>>;
}

/** Reads a path or a description. An entry without a path gives `undefined`. */
export function toVariableEntry(entry: unknown): VariableEntry | undefined {
  const given: VariableEntry['given'] =
    typeof entry === 'object' && entry !== null
      ? entry
      : { path: typeof entry === 'number' ? String(entry) : entry };
  const path = toPath(given.path);
  const formerPaths = Array.isArray(given.formerPaths) ? given.formerPaths.map(toPath) : [];
  return path ? { path, formerPaths: formerPaths.filter(Boolean), given } : undefined;
}

function toPath(value: unknown): string {
  return typeof value === 'string' ? value.trim().normalize() : '';
}
