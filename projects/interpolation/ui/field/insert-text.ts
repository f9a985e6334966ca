import { ɵescapeHtml } from 'ngx-snippet-interpolation';
import { insertSafeHtml } from './html-sinks';

/**
 * Text with more lines than this is inserted as HTML. Chromium inserts plain text line by line,
 * with two `input` events and a layout for each line, which is slow.
 */
const MAX_PLAIN_TEXT_LINES = 4;
/** Spaces that HTML would not show: at either end of a line, or before another space. */
const COLLAPSING_SPACE = /^ | $| (?= )/gm;

/**
 * Replaces the selection with text, and returns true on success. `execCommand` is deprecated, but
 * it is still the only way to add an edit to the browser's undo history.
 */
export function insertText(page: Document, text: string, into: 'value' | 'markup'): boolean {
  if (!page.execCommand) return false;
  // Firefox is fast with plain text, and would keep the extra line break that is added below.
  const isFirefox = globalThis.CSS?.supports?.('-moz-appearance', 'none');
  if (text.split('\n').length > MAX_PLAIN_TEXT_LINES && !isFirefox) {
    const markup = into === 'markup' ? toMarkup(text) : ɵescapeHtml(text);
    // The browser drops a line break at the very end of the markup, so an extra one is added.
    if (insertSafeHtml(page, markup + (text.endsWith('\n') ? '<br>' : ''))) return true;
  }
  return page.execCommand(text ? 'insertText' : 'delete', false, text);
}

/**
 * Converts text to HTML that keeps its line breaks and spaces. For example, `a<b\nc` becomes
 * `<span>a&lt;b<br>c</span>`.
 */
export function toMarkup(text: string): string {
  const lines = ɵescapeHtml(text).replace(COLLAPSING_SPACE, '&nbsp;').replaceAll('\n', '<br>');
  return `<span>${lines}</span>`;
}
