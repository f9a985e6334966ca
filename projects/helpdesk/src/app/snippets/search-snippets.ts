import { toTextBlocks } from '../plain-text';
import { SnippetFields } from './stored-snippet';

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

function normalize(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase();
}
