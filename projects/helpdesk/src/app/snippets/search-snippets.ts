import { toTextBlocks } from '../plain-text';
import { SnippetFields } from './stored-snippet';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
/** Matches "/bye", also in "days./bye", but not in "and/or", "</b>", an address or a path. */
const QUERY = /(?<![\p{L}\p{M}\p{N}/<])[/／][\p{L}\p{M}\p{N}]+(?![\p{L}\p{M}\p{N}/])/gu;
/** With one letter changed, a shorter word would match too many names. */
const MIN_TYPO_LENGTH = 4;

/**
 * Returns the snippets that have every word of the query in their title, shortcut, group, keywords
 * or text. Case and accents are ignored.
 */
export function searchSnippets<T extends SnippetFields>(
  snippets: readonly T[],
  query: string,
): T[] {
  const words = normalize(query).split(/\s+/);
  return snippets.filter(({ title, shortcut, group, keywords, format, text }) => {
    const shown = format === 'html' ? toTextBlocks(text).join(' ') : text;
    const searched = normalize(`${title} /${shortcut} ${group} ${keywords.join(' ')} ${shown}`);
    return words.every((word) => searched.includes(word));
  });
}

/**
 * Returns the queries in a reply that match a snippet's names, such as "/track" or "/refnd". Their
 * snippets were probably meant to be inserted.
 */
export function findQueries(reply: string, snippets: readonly SnippetFields[]): string[] {
  const names = snippets.flatMap(
    ({ shortcut, title, group, keywords }) =>
      normalize([shortcut, title, group, ...keywords].join(' ')).match(WORD) ?? [],
  );
  return [...new Set(reply.match(QUERY))].filter((query) => {
    const typed = normalize(query.slice(1));
    return names.some((name) => name.startsWith(typed) || isTypoOf(typed, name));
  });
}

/** Whether two words are the same once each has lost at most one letter: "refnud" and "refund". */
function isTypoOf(typed: string, name: string): boolean {
  if (typed.length < MIN_TYPO_LENGTH) return false;
  const shorten = (word: string): string[] => [
    word,
    ...word.split('').map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ];
  const shortNames = shorten(name);
  return shorten(typed).some((each) => shortNames.includes(each));
}

function normalize(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase();
}
