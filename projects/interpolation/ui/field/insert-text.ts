import { insertSafeHtml } from './html-sinks';

/** Chromium types text line by line, with two `input` events and a layout for each. */
const MOST_TYPED_LINES = 4;
const COLLAPSING_SPACE = /^ | $| (?= )/gm;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/**
 * Puts text in place of the selection, and tells whether that worked. `execCommand` is deprecated,
 * but still the only way to add to the browser's undo history.
 */
export function insertText(page: Document, text: string, into: 'value' | 'markup'): boolean {
  if (!page.execCommand) return false;
  if (text.split('\n').length > MOST_TYPED_LINES) {
    const markup = into === 'markup' ? toMarkup(text) : escapeSigns(text);
    // The browser takes a last line break for the end of the markup, and drops it.
    if (insertSafeHtml(page, markup + (text.endsWith('\n') ? '<br>' : ''))) return true;
  }
  return page.execCommand(text ? 'insertText' : 'delete', false, text);
}

/** Markup that shows as the text does, with its line breaks and all its spaces. */
export function toMarkup(text: string): string {
  const lines = escapeSigns(text).replace(COLLAPSING_SPACE, '&nbsp;').replaceAll('\n', '<br>');
  return `<span>${lines}</span>`;
}

function escapeSigns(text: string): string {
  return text.replace(/[&<>]/g, (sign) => ESCAPES[sign]);
}
