import { SnippetFields } from '../stored-snippet';

const END_TAG_OR_BREAK = /<\/[a-z][a-z\d]*>|<br\s*\/?>/i;

/**
 * Converts a snippet's text when the author chooses another format: lines become paragraphs, and
 * the other way round. Any other markup is left as it is, so nothing is lost.
 */
export function convertFormat(text: string, format: SnippetFields['format']): string {
  if (format === 'html') return END_TAG_OR_BREAK.test(text) ? text : toParagraphs(text);
  const { body } = new DOMParser().parseFromString(text, 'text/html');
  const lines = Array.from(body.children, (paragraph) => paragraph.textContent).join('\n');
  return toParagraphs(lines) === text ? lines : text;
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
