import { toTextBlocks } from '../../plain-text';
import { SnippetFields } from '../stored-snippet';

const END_TAG_OR_BREAK = /<\/[a-z][a-z\d]*>|<br\s*\/?>/i;

/**
 * Converts a snippet's text when the author chooses another format: lines become paragraphs, and
 * the other way round. A plain text that is already HTML becomes formatted as it is.
 */
export function convertFormat(text: string, format: SnippetFields['format']): string {
  if (format === 'text') return toTextBlocks(text).join('\n');
  return END_TAG_OR_BREAK.test(text) ? text : toParagraphs(text);
}

function toParagraphs(text: string): string {
  if (!text) return '';
  const paragraphs = text.split(/\r?\n/).map((line) => {
    const paragraph = document.createElement('p');
    paragraph.textContent = line;
    return paragraph.outerHTML;
  });
  return paragraphs.join('');
}
