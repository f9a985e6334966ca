// The stored format, which docs/helpdesk.md describes. What a release has written must open in
// every later one: a change needs a new version, a migration in `decode`, and a spec for it.

export const KEY_PREFIX = 'helpdesk.snippet.';
const VERSION = 1;

/** What an agent can edit about a snippet. */
export interface SnippetFields {
  readonly shortcut: string;
  readonly title: string;
  readonly format: 'text' | 'html';
  readonly text: string;
}

export interface SavedSnippet extends SnippetFields {
  readonly id: string;
}

/** What a stored record holds: a snippet, the mark of a deleted sample, or nothing we can read. */
export type Decoded = SnippetFields | 'deleted' | 'newer' | 'unreadable';

export function encode(fields: SnippetFields | 'deleted'): string {
  if (fields === 'deleted') return JSON.stringify({ version: VERSION, deleted: true });
  const { shortcut, title, format, text } = fields;
  return JSON.stringify({ version: VERSION, shortcut, title, format, text });
}

export function decode(json: string): Decoded {
  let record: Record<string, unknown>;
  try {
    record = Object(JSON.parse(json));
  } catch {
    return 'unreadable';
  }
  const { version, deleted, shortcut, title, format, text } = record;
  if (version !== VERSION) {
    return typeof version === 'number' && version > VERSION ? 'newer' : 'unreadable';
  }
  if (deleted === true) return 'deleted';
  const hasTexts =
    typeof shortcut === 'string' && typeof title === 'string' && typeof text === 'string';
  return hasTexts && (format === 'text' || format === 'html')
    ? { shortcut, title, format, text }
    : 'unreadable';
}

export function isSame(a: SnippetFields | undefined, b: SnippetFields | undefined): boolean {
  return (a && encode(a)) === (b && encode(b));
}
