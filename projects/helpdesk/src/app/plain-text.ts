// Converts HTML to plain text, for the clipboard, the mail link, the search and a change of format.

const BLOCKS =
  'p, div, h1, h2, h3, h4, h5, h6, ul, ol, li, blockquote, pre, hr, table, tbody, thead, tr';
/** Matches a text that has only tags such as `{% endfor %}`, and so prints nothing. */
const ONLY_TAGS = /^(?:\{%(?:(?!%}).)*%}\s*)+$/;

/** Parses markup in an inert document, where nothing loads or runs. */
export function parseMarkup(markup: string): HTMLElement {
  return new DOMParser().parseFromString(`<body>${markup}`, 'text/html').body;
}

/**
 * Returns the text of each paragraph or list, with bullets, numbers and the addresses of links.
 *
 * @example
 * toTextBlocks('<p>Hi</p><ol start="3"><li>a</li><li>b</li></ol>'); // ['Hi', '3. a\n4. b']
 */
export function toTextBlocks(markup: string): string[] {
  return readBlocks(parseMarkup(markup));
}

function readBlocks(parent: Element): string[] {
  const blocks: string[] = [];
  let line = '';
  const endLine = (): void => {
    if (line.trim()) blocks.push(line.trimEnd());
    line = '';
  };
  for (const node of parent.childNodes) {
    if (node instanceof Element && node.matches(BLOCKS)) {
      endLine();
      blocks.push(readBlock(node));
    } else {
      line += readInline(node);
    }
  }
  endLine();
  return blocks;
}

function readBlock(block: Element): string {
  const text = readBlocks(block).join('\n');
  if (block.matches('hr')) return '---';
  if (block.matches('blockquote')) return text.replace(/^/gm, '> ');
  if (!block.matches('li') || ONLY_TAGS.test(text)) return text;
  const bullet = getBullet(block);
  return bullet + text.replaceAll('\n', `\n${' '.repeat(bullet.length)}`);
}

function readInline(node: Node): string {
  if (node instanceof Text) {
    const shown = node.parentElement?.closest('pre')
      ? node.data
      : node.data.replace(/\s*\n\s*/g, ' ');
    return shown.replaceAll('\u00a0', ' ');
  }
  if (!(node instanceof Element) || node.matches('style, script')) return '';
  if (node.matches('br')) return '\n';
  if (node.matches('td, th')) return `${readBlocks(node).join(' ')}\t`;
  const text = Array.from(node.childNodes, readInline).join('');
  const address = node.getAttribute('href');
  return address && !address.endsWith(text) ? `${text} (${address})` : text;
}

function getBullet(item: Element): string {
  const list = item.parentElement;
  // A loop repeats its item, so a written number would be wrong.
  if (!(list instanceof HTMLOListElement) || /\{%-?\s*for\b/.test(list.textContent)) return '- ';
  return `${list.start + [...list.children].indexOf(item)}. `;
}
