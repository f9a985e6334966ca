import { normalizeForSearch } from '../list/list-source';
import { separateScripts } from './match-words';
import { Snippet } from './snippet';

const HTML_TAG = /<\/?[a-z][^<>]*>/gi;

/** The app's functions that tell more about a snippet. Records from a server can be damaged. */
export interface SnippetGetters<T> {
  readonly getKeywords?: (snippet: T) => unknown;
  readonly getGroup?: (snippet: T) => unknown;
}

/** A snippet with its texts normalized for searching. */
export interface SearchEntry<T> {
  readonly snippet: T;
  /** The name of the group, as it is shown. */
  readonly heading: string | undefined;
  readonly shortcut: string;
  readonly title: string;
  /** The keywords, one on each line. */
  readonly keywords: string;
  readonly group: string;
  /** The shortcut, the title, the keywords and the group together. */
  readonly names: string;
  readonly text: string;
}

/**
 * Prepares snippets for searching, so that a keystroke only has to compare texts.
 *
 * A snippet for which one of the app's functions throws is listed without its keywords or its
 * group. Only the first such error goes to `onError`, because thousands of records may have it.
 */
export function toSearchEntries<T extends Snippet>(
  snippets: readonly T[],
  { getKeywords, getGroup }: SnippetGetters<T>,
  onError: (error: unknown) => void,
): SearchEntry<T>[] {
  const errors: unknown[] = [];
  const getTexts = (getter: ((snippet: T) => unknown) | undefined, snippet: T): string[] => {
    try {
      return toTexts(getter?.(snippet));
    } catch (error) {
      errors.push(error);
      return [];
    }
  };
  const entries = snippets
    .filter(Boolean)
    .map((each) => toEntry(each, getTexts(getKeywords, each), getTexts(getGroup, each).at(0)));
  if (errors.length) onError(errors[0]);
  return entries;
}

function toEntry<T extends Snippet>(
  snippet: T,
  givenKeywords: readonly string[],
  heading: string | undefined,
): SearchEntry<T> {
  const shortcut = normalizeForSearch(`${snippet.shortcut ?? ''}`);
  const title = normalizeForSearch(`${snippet.title ?? ''}`);
  const keywords = normalizeForSearch(givenKeywords.join('\n'));
  const group = normalizeForSearch(heading ?? '');
  const names = separateScripts([shortcut, title, keywords, group].join('\n'));
  const text = normalizeForSearch(`${snippet.text ?? ''}`.replace(HTML_TAG, ' '));
  return {
    snippet,
    heading,
    shortcut,
    title,
    keywords,
    group,
    names,
    text,
  };
}

/** Returns the texts and numbers in a value, or in a list or set of values. Empty text is left out. */
function toTexts(value: unknown): string[] {
  const values: unknown[] = Array.isArray(value) || value instanceof Set ? [...value] : [value];
  return values
    .filter((each) => typeof each === 'string' || Number.isFinite(each))
    .map((each) => `${each}`.trim())
    .filter(Boolean);
}
