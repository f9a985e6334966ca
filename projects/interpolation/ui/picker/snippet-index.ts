import { SearchResults, Trigger, normalizeForSearch, rankByTests } from '../list/list-source';
import {
  getWords,
  isOneWord,
  isTypoOf,
  isUnspaced,
  mayHaveTypo,
  separateScripts,
  startsWord,
} from './match-words';
import { SearchEntry } from './search-entry';

/**
 * The shortest word that preselects a snippet, unless it starts the shortcut or the title. Shorter
 * words match too often by chance.
 */
const MIN_PRESELECT_LENGTH = 3;
/** The same for scripts such as Chinese, where most words have two characters. */
const MIN_UNSPACED_PRESELECT_LENGTH = 2;
/** Matches a query that starts with a word and stays on its line. */
const WORDS_ON_ONE_LINE = /^\S.*$/;

/** One way in which a snippet can match a query. */
interface MatchRule {
  test(entry: SearchEntry<unknown>): boolean;
  /** Whether such a match is good enough for Enter to insert it. */
  readonly preselects: boolean;
}

/** Searches snippets by shortcut, title, keywords, group and text. */
export class SnippetIndex<T> {
  /** The matches of the last query. One keystroke asks for them several times. */
  private last: { query: string; matches: readonly SearchEntry<T>[] } | undefined;
  private readonly headings: ReadonlyMap<T, string | undefined>;
  /** Snippets share most of their words, so a typo is compared with each word only once. */
  private readonly entriesByWord = new Map<string, SearchEntry<T>[]>();

  constructor(
    private readonly entries: readonly SearchEntry<T>[],
    /** Whether the entries are the results of the app's own search, which are not filtered again. */
    private readonly isSearchedByApp: boolean,
  ) {
    this.headings = new Map(entries.map(({ snippet, heading }) => [snippet, heading]));
    for (const entry of entries) {
      for (const word of getWords(entry.names)) {
        const withWord = this.entriesByWord.get(word);
        if (withWord) withWord.push(entry);
        else this.entriesByWord.set(word, [entry]);
      }
    }
  }

  /**
   * Whether the list stays open for a query. One word always keeps it open. After a space, the user
   * may be continuing the reply, so the list stays only while a snippet matches, or may arrive.
   */
  accepts(trigger: Trigger, expectsMore: boolean): boolean {
    if (!/\s/.test(trigger.query)) return true;
    if (!WORDS_ON_ONE_LINE.test(trigger.query)) return false;
    return expectsMore || this.findMatches(trigger.query).length > 0;
  }

  /** Returns the matches, best first, and whether the first is good enough to be preselected. */
  search({
    query: typed,
    followsAmount,
  }: Trigger): Pick<SearchResults<T>, 'items' | 'preselectFirst' | 'getHeading'> {
    const matches = this.findMatches(typed);
    const rules = getNameRules(normalizeForSearch(typed), followsAmount);
    return {
      items: matches.map(({ snippet }) => snippet),
      preselectFirst:
        matches.length > 0 && rules.some(({ test, preselects }) => preselects && test(matches[0])),
      getHeading: typed ? undefined : (snippet) => this.headings.get(snippet),
    };
  }

  private findMatches(typed: string): readonly SearchEntry<T>[] {
    const query = normalizeForSearch(typed);
    if (this.isSearchedByApp || !query) return this.entries;
    if (this.last?.query !== query) {
      const exact = this.findExactly(query);
      this.last = { query, matches: exact.length ? exact : this.findWithTypo(query) };
    }
    return this.last.matches;
  }

  private findExactly(query: string): SearchEntry<T>[] {
    const words = splitQuery(query);
    // Every match in the names passes this quick test, so only a few snippets have to be ranked.
    const candidates = this.entries.filter(({ names }) =>
      words.every((word) => names.includes(word)),
    );
    const tests = getNameRules(query).map(({ test }) => test);
    // Most phrases occur in the text of some snippet, which would keep the list open in prose.
    if (/\s/.test(query) && !candidates.some(({ title }) => title.startsWith(query))) {
      return rankByTests(candidates, tests);
    }
    const inNames = rankByTests(candidates, [
      ...tests,
      ({ shortcut, title }) => shortcut.includes(query) || title.includes(query),
      ({ keywords, group }) => keywords.includes(query) || group.includes(query),
    ]);
    const found = new Set(inNames);
    return inNames.concat(
      this.entries.filter((entry) => !found.has(entry) && entry.text.includes(query)),
    );
  }

  /** Finds the snippets that match if one word is corrected. Whole words come first. */
  private findWithTypo(query: string): SearchEntry<T>[] {
    const typedWords = splitQuery(query);
    const byWholeWord = new Set<SearchEntry<T>>();
    const byStartOfWord = new Set<SearchEntry<T>>();
    typedWords.forEach((typed, index) => {
      if (!mayHaveTypo(typed)) return;
      const others = typedWords.filter((_, other) => other !== index).map(toWordMatcher);
      this.entriesByWord.forEach((entries, word) => {
        if (!isTypoOf(typed, word, true)) return;
        const found = isTypoOf(typed, word, false) ? byWholeWord : byStartOfWord;
        for (const entry of entries) {
          if (others.every((isIn) => isIn(entry.names))) found.add(entry);
        }
      });
    });
    return rankByTests(this.entries, [
      (entry) => byWholeWord.has(entry),
      (entry) => byStartOfWord.has(entry),
    ]);
  }
}

/** Returns the ways in which a query can match the start of a snippet's names, best first. */
function getNameRules(query: string, followsAmount = false): MatchRule[] {
  return [
    { test: ({ shortcut }) => !query || shortcut === query, preselects: true },
    { test: ({ shortcut }) => shortcut.startsWith(query), preselects: true },
    { test: ({ title }) => title.startsWith(query), preselects: true },
    ...(/\s/.test(query)
      ? getPhraseRules(query, followsAmount)
      : getWordRules(query, followsAmount)),
  ];
}

function getWordRules(word: string, followsAmount: boolean): MatchRule[] {
  if (word.length < MIN_PRESELECT_LENGTH || !isOneWord(word)) return [];
  return [
    { test: ({ title }) => startsWord(title, word), preselects: true },
    { test: ({ keywords }) => startsWord(keywords, word), preselects: !followsAmount },
    { test: ({ group }) => startsWord(group, word), preselects: !followsAmount },
  ];
}

/** Each word must start a word of the names. Snippets that have them all in the title come first. */
function getPhraseRules(phrase: string, followsAmount: boolean): MatchRule[] {
  const words = splitQuery(phrase);
  if (!words.length) return [];
  const matchers = words.map(toWordMatcher);
  const hasAll = (text: string): boolean => matchers.every((isIn) => isIn(text));
  // After `/word` and a space, the user may be typing normal text, so nothing is preselected.
  const preselects = !followsAmount && words.length > 1 && words.some(isLongEnoughToPreselect);
  return [
    { test: ({ shortcut }) => shortcut === phrase.trim(), preselects },
    { test: ({ title }) => hasAll(title), preselects },
    { test: ({ names }) => hasAll(names), preselects },
  ];
}

function splitQuery(query: string): string[] {
  return separateScripts(query).match(/\S+/g) ?? [];
}

/** Returns a function that tells whether a text has a word that starts with `typed`. */
function toWordMatcher(typed: string): (text: string) => boolean {
  return isUnspaced(typed) ? (text) => text.includes(typed) : (text) => startsWord(text, typed);
}

function isLongEnoughToPreselect(word: string): boolean {
  return word.length >= (isUnspaced(word) ? MIN_UNSPACED_PRESELECT_LENGTH : MIN_PRESELECT_LENGTH);
}
