import { Trigger, normalizeForSearch, rankByTests } from '../list/list-source';
import { Snippet } from './snippet';

/**
 * Matches what may come before the `/`: nothing, white space or `(`. Chinese and Japanese are
 * written without spaces, so their punctuation counts too.
 */
const WORD_BOUNDARY = /^[\s(。、，！？]?$/;
const MAX_QUERY_LENGTH = 60;
/**
 * The shortest query that preselects a snippet by a later word of its title. Shorter queries match
 * too often by chance.
 */
const MIN_PRESELECT_LENGTH = 3;
const HTML_TAG = /<\/?[a-z][^<>]*>/gi;

interface Entry<T> {
  readonly snippet: T;
  readonly shortcut: string;
  readonly title: string;
  /** The normalized text of the snippet, computed the first time that it is searched. */
  text?: string;
}

/**
 * Searches snippets by shortcut, title and text. Records from a server may lack any of these, so
 * all three are treated as optional.
 */
export class SnippetIndex<T extends Snippet> {
  private readonly entries: Entry<T>[];

  constructor(
    snippets: readonly T[],
    /**
     * Set when the app does the searching: `hits` if `snippets` are its results, and `pending`
     * while its search is still running.
     */
    private readonly appSearch?: 'hits' | 'pending',
  ) {
    this.entries = snippets.filter(Boolean).map((snippet) => ({
      snippet,
      shortcut: normalizeForSearch(`${snippet.shortcut ?? ''}`),
      title: normalizeForSearch(`${snippet.title ?? ''}`),
    }));
  }

  /**
   * Finds the trigger before the caret, and the query after it. The trigger is a `/` at the start
   * of a word, or the position at which `open()` was called.
   */
  findTrigger(before: string, openedAt: number | undefined): Trigger | undefined {
    const start = openedAt ?? Math.max(before.lastIndexOf('/'), before.lastIndexOf('／'));
    if (start < 0 || start > before.length) return undefined;
    if (openedAt === undefined && !WORD_BOUNDARY.test(before.charAt(start - 1))) return undefined;
    const query = before.slice(openedAt ?? start + 1);
    if (query.length > MAX_QUERY_LENGTH) return undefined;
    return !/\s/.test(query) || this.allowsSpaces(query) ? { start, query } : undefined;
  }

  /**
   * Whether a query that contains a space keeps the list open. It does if it is the start of a
   * title, or if the app's own search may still find something.
   */
  private allowsSpaces(query: string): boolean {
    const words = normalizeForSearch(query);
    if (!this.appSearch) return this.entries.some(({ title }) => title.startsWith(words));
    return /^\S.*$/.test(query) && (this.appSearch === 'pending' || this.entries.length > 0);
  }

  /** Returns the matches, best first, and whether the first is good enough to be preselected. */
  search(typed: string): { items: T[]; preselectFirst: boolean } {
    const query = normalizeForSearch(typed);
    const strongMatchTests: ((entry: Entry<T>) => boolean)[] = [
      ({ shortcut }) => !query || shortcut === query,
      ({ shortcut }) => shortcut.startsWith(query),
      ({ title }) => title.startsWith(query),
      ({ title }) => query.length >= MIN_PRESELECT_LENGTH && startsWord(title, query),
    ];
    const found = this.appSearch
      ? this.entries
      : rankByTests(this.entries, [
          ...strongMatchTests,
          ({ shortcut, title }) => shortcut.includes(query) || title.includes(query),
          (entry) =>
            (entry.text ??= normalizeForSearch(
              `${entry.snippet.text ?? ''}`.replace(HTML_TAG, ' '),
            )).includes(query),
        ]);
    const preselectFirst = found.length > 0 && strongMatchTests.some((test) => test(found[0]));
    return { items: found.map(({ snippet }) => snippet), preselectFirst };
  }
}

function startsWord(title: string, query: string): boolean {
  return (
    title.includes(query) &&
    title.split(/[^\p{L}\p{M}\p{N}]+/u).some((word) => word.startsWith(query))
  );
}
