// The stored format, which docs/helpdesk.md describes. What a release has written must open in
// every later one: a change needs a new version, a step in `migrate`, and a spec for it.

export const KEY_PREFIX = 'helpdesk.snippet.';
const VERSION = 3;
/** Version 1 had no language, and filled every snippet in as American English. */
export const DEFAULT_LANGUAGE = 'en-US';

/** What an agent can edit about a snippet. */
export interface SnippetFields {
  readonly shortcut: string;
  readonly title: string;
  /** The heading that the picker lists the snippet under. It is empty if there is none. */
  readonly group: string;
  /** More words that find the snippet. */
  readonly keywords: readonly string[];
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

/** A record as it was parsed, before its members are validated. */
type StoredRecord = Readonly<Record<string, unknown>>;

export function encode(fields: SnippetFields | 'deleted'): string {
  if (fields === 'deleted') return JSON.stringify({ version: VERSION, deleted: true });
  const { shortcut, title, group, keywords, format, language, text } = fields;
  const record = { version: VERSION, shortcut, title, group, keywords, format, language, text };
  return JSON.stringify(record);
}

export function decode(json: string): DecodedRecord {
  let record: StoredRecord;
  try {
    record = migrate(Object(JSON.parse(json)));
  } catch {
    return 'unreadable';
  }
  const { version, deleted, shortcut, title, group, keywords, format, language, text } = record;
  if (version !== VERSION) {
    return typeof version === 'number' && version > VERSION ? 'newer' : 'unreadable';
  }
  if (deleted === true) return 'deleted';
  const hasTexts =
    isText(shortcut) && isText(title) && isText(group) && isText(language) && isText(text);
  const hasKeywords = Array.isArray(keywords) && keywords.every(isText);
  return hasTexts && hasKeywords && (format === 'text' || format === 'html')
    ? { shortcut, title, group, keywords, format, language, text }
    : 'unreadable';
}

/** Brings a record of an earlier version up to date, one version at a time. */
function migrate(record: StoredRecord): StoredRecord {
  switch (record['version']) {
    case 1:
      return migrate({ ...record, version: 2, language: DEFAULT_LANGUAGE });
    case 2:
      return migrate({ ...record, version: 3, group: '', keywords: [] });
    default:
      return record;
  }
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

export function isSame(a: SnippetFields | undefined, b: SnippetFields | undefined): boolean {
  return (a && encode(a)) === (b && encode(b));
}
