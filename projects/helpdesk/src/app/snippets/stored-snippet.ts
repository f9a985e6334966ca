// The stored format, which docs/helpdesk.md describes. What a release has written must open in
// every later one: a change needs a new version, a migration in `decode`, and a spec for it.

export const KEY_PREFIX = 'helpdesk.snippet.';
const VERSION = 2;
/** Version 1 had no language, and filled every snippet in as American English. */
export const DEFAULT_LANGUAGE = 'en-US';

/** What an agent can edit about a snippet. */
export interface SnippetFields {
  readonly shortcut: string;
  readonly title: string;
  readonly format: 'text' | 'html';
  /** A locale, such as `de`. */
  readonly language: string;
  readonly text: string;
}

export interface SavedSnippet extends SnippetFields {
  readonly id: string;
}

/**
 * The content of a stored record: a snippet, a note that a sample was deleted, or the reason why
 * the record cannot be read.
 */
export type DecodedRecord = SnippetFields | 'deleted' | 'newer' | 'unreadable';

export function encode(fields: SnippetFields | 'deleted'): string {
  if (fields === 'deleted') return JSON.stringify({ version: VERSION, deleted: true });
  const { shortcut, title, format, language, text } = fields;
  return JSON.stringify({ version: VERSION, shortcut, title, format, language, text });
}

export function decode(json: string): DecodedRecord {
  let record: Record<string, unknown>;
  try {
    record = Object(JSON.parse(json));
  } catch {
    return 'unreadable';
  }
  const { version, deleted, shortcut, title, format, text } = record;
  const language = version === 1 ? DEFAULT_LANGUAGE : record['language'];
  if (version !== VERSION && version !== 1) {
    return typeof version === 'number' && version > VERSION ? 'newer' : 'unreadable';
  }
  if (deleted === true) return 'deleted';
  const hasTexts =
    typeof shortcut === 'string' &&
    typeof title === 'string' &&
    typeof language === 'string' &&
    typeof text === 'string';
  return hasTexts && (format === 'text' || format === 'html')
    ? { shortcut, title, format, language, text }
    : 'unreadable';
}

export function isSame(a: SnippetFields | undefined, b: SnippetFields | undefined): boolean {
  return (a && encode(a)) === (b && encode(b));
}
