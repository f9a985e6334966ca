import { Placeholder } from '../../../syntax/placeholder';
import { EDITOR_TAG } from './html-notation';
import { dropTypedLinks } from './typed-links';

const STANDS_ALONE = /^<(?:!|(?:br|hr|img|wbr|input)\b)|\/>$/i;
const BLOCK = /^<\/?(?:p|div|h\d|li|[ou]l|t[dhr]|pre|blockquote)\b/i;

/**
 * The tags that an editor left inside a placeholder, as markup to put before and after its value.
 * Opening tags go before and closing tags after, nested so that the markup stays balanced.
 */
export function moveTagsOut(text: string, placeholder: Placeholder): [string, string] {
  const { start, innerStart, innerEnd, end } = placeholder;
  if (!text.slice(start, end).includes('<')) return ['', ''];
  // Piece by piece, or the delimiters of `<<name>>` would make a tag of the name.
  const tags = [
    text.slice(start, innerStart),
    dropTypedLinks(text.slice(innerStart, innerEnd)),
    text.slice(innerEnd, end),
  ].flatMap((piece) => piece.match(EDITOR_TAG) ?? []);

  return tags.some((tag) => BLOCK.test(tag)) ? keepOrder(tags) : nest(tags);
}

/** Paragraphs and cells cannot be put inside each other, so the value goes into the first. */
function keepOrder(tags: readonly string[]): [string, string] {
  const markup = tags.join('');
  const split = markup.search(/<\/|$/);
  return [markup.slice(0, split), markup.slice(split)];
}

function nest(tags: readonly string[]): [string, string] {
  let alone = '';
  let unopened = '';
  const unclosed: number[] = [];
  /** The closing tag for each opening tag that has one, by the index of the latter. */
  const closers = new Map<number, string>();
  tags.forEach((tag, index) => {
    const last = unclosed.at(-1);
    if (STANDS_ALONE.test(tag)) alone += tag;
    else if (tag[1] !== '/') unclosed.push(index);
    else if (last === undefined || nameOf(tags[last]) !== nameOf(tag)) unopened += tag;
    else closers.set(unclosed.pop() as number, tag);
  });

  const pairs = [...closers].sort(([a], [b]) => a - b);
  const opening = pairs.map(([index]) => tags[index]).join('');
  const closing = pairs.reduceRight((markup, [, tag]) => markup + tag, '');
  const leftOpen = unclosed.map((index) => tags[index]).join('');
  // In `<b>{{ a</b><i>.b }}</i>`, opening `<i>` before the value would cross the two elements.
  return unopened
    ? [alone + opening, closing + unopened + leftOpen]
    : [alone + leftOpen + opening, closing];
}

function nameOf(tag: string): string | undefined {
  return /[\w:-]+/.exec(tag)?.[0].toLowerCase();
}
