import { Trigger } from '../list/list-source';
import { fold, rank } from '../list/rank';
import { Snippet } from './snippet';

/** What may stand before the `/`. Chinese and Japanese have no spaces, but these stops. */
const WORD_BOUNDARY = /^[\s(。、，！？]?$/;
const LONGEST_QUERY = 60;
/** Fewer letters of a title's later word match by chance. */
const SURE_LETTERS = 3;
const TAG = /<\/?[a-z][^<>]*>/gi;

interface Entry<T> {
  readonly snippet: T;
  readonly shortcut: string;
  readonly title: string;
  /** Folded when it is first searched. */
  text?: string;
}

/** The snippets as a search sees them. A record from a server may lack any field. */
export class SnippetIndex<T extends Snippet> {
  private readonly entries: Entry<T>[];

  constructor(
    snippets: readonly T[],
    /** Whether they are the hits of the app's own search, or that search is still running. */
    private readonly byApp?: 'hits' | 'pending',
  ) {
    this.entries = snippets.filter(Boolean).map((snippet) => ({
      snippet,
      shortcut: fold(`${snippet.shortcut ?? ''}`),
      title: fold(`${snippet.title ?? ''}`),
    }));
  }

  /** A `/` at the start of a word, or the place where the list was opened, and the query after it. */
  findTrigger(before: string, openedAt: number | undefined): Trigger | undefined {
    const start = openedAt ?? Math.max(before.lastIndexOf('/'), before.lastIndexOf('／'));
    if (start < 0 || start > before.length) return undefined;
    if (openedAt === undefined && !WORD_BOUNDARY.test(before.charAt(start - 1))) return undefined;
    const query = before.slice(openedAt ?? start + 1);
    if (query.length > LONGEST_QUERY) return undefined;
    return !/\s/.test(query) || this.goesOn(query) ? { start, query } : undefined;
  }

  /** A space ends the query, unless the words so far begin a title, or the app may find them. */
  private goesOn(query: string): boolean {
    const words = fold(query);
    if (!this.byApp) return this.entries.some(({ title }) => title.startsWith(words));
    return /^\S.*$/.test(query) && (this.byApp === 'pending' || this.entries.length > 0);
  }

  /** The matches, best first, and whether the best is so good that Enter may take it. */
  search(typed: string): { items: T[]; isSure: boolean } {
    const query = fold(typed);
    const sureTests: ((entry: Entry<T>) => boolean)[] = [
      ({ shortcut }) => !query || shortcut === query,
      ({ shortcut }) => shortcut.startsWith(query),
      ({ title }) => title.startsWith(query),
      ({ title }) => query.length >= SURE_LETTERS && startsWord(title, query),
    ];
    const found = this.byApp
      ? this.entries
      : rank(this.entries, [
          ...sureTests,
          ({ shortcut, title }) => shortcut.includes(query) || title.includes(query),
          (entry) =>
            (entry.text ??= fold(`${entry.snippet.text ?? ''}`.replace(TAG, ' '))).includes(query),
        ]);
    const isSure = found.length > 0 && sureTests.some((test) => test(found[0]));
    return { items: found.map(({ snippet }) => snippet), isSure };
  }
}

function startsWord(title: string, query: string): boolean {
  return (
    title.includes(query) &&
    title.split(/[^\p{L}\p{M}\p{N}]+/u).some((word) => word.startsWith(query))
  );
}
