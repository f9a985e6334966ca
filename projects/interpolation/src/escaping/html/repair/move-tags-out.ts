import { isBlockElement, isVoidElement } from '../../../html/elements';
import { HtmlToken, findEditorTags } from '../../../html/tokenizer';
import { Delimited } from '../../../syntax/syntax-tree';
import { removeAutoLinks } from './auto-links';

/** The markup to write before a placeholder's value, and the markup to write after it. */
type SurroundingMarkup = [before: string, after: string];

/**
 * Moves the tags that an editor left inside a placeholder to the two sides of its value, so that
 * every element is still opened and closed. `{{ <b>customer</b>.name }}` gives `<b>` and `</b>`.
 */
export function moveTagsOut(text: string, placeholder: Delimited): SurroundingMarkup {
  const { start, innerStart, innerEnd, end } = placeholder;
  if (!text.slice(start, end).includes('<')) return ['', ''];
  // The markers are searched separately. Otherwise `<<name>>` would contain the tag `<name>`.
  const pieces = [
    text.slice(start, innerStart),
    removeAutoLinks(text.slice(innerStart, innerEnd)),
    text.slice(innerEnd, end),
  ];
  for (const { name } of findTagsIn(pieces)) {
    if (isBlockElement(name)) return splitInOrder(findTagsIn(pieces));
  }
  return nestAroundValue(findTagsIn(pieces));
}

/** Gives the tags one at a time, because a list of a million tokens would fill the memory. */
function* findTagsIn(pieces: readonly string[]): Generator<HtmlToken> {
  for (const piece of pieces) yield* findEditorTags(piece);
}

/**
 * Paragraphs and cells cannot be nested, so their tags keep their order, and the value goes before
 * the first end tag. `<p>{{</p><p>a }}</p>` renders as `<p>A</p><p></p>`.
 */
function splitInOrder(tags: Iterable<HtmlToken>): SurroundingMarkup {
  const before: string[] = [];
  const after: string[] = [];
  for (const { type, source } of tags) {
    (after.length || type === 'endTag' ? after : before).push(source);
  }
  return [before.join(''), after.join('')];
}

/** Puts all formatting around the value. `{{ <b>a</b>.<i>b</i> }}` renders as `<b><i>B</i></b>`. */
function nestAroundValue(tags: Iterable<HtmlToken>): SurroundingMarkup {
  let standalone = '';
  let unopened = '';
  const startTags: string[] = [];
  /** The end tag of each start tag that has one, at the same index. */
  const endTags: (string | undefined)[] = [];
  /** The start tags that are still open. */
  const open: { name: string; index: number }[] = [];
  for (const { type, name, source, isSelfClosing } of tags) {
    if (type === 'comment' || isSelfClosing || (type === 'startTag' && isVoidElement(name))) {
      standalone += source;
    } else if (type === 'startTag') {
      open.push({ name, index: startTags.length });
      startTags.push(source);
    } else if (name === open.at(-1)?.name) {
      endTags[open[open.length - 1].index] = source;
      open.pop();
    } else {
      unopened += source;
    }
  }

  const opening = startTags.filter((_, index) => endTags[index]).join('');
  const closing = endTags.reverse().join('');
  const unclosed = open.map(({ index }) => startTags[index]).join('');
  // In `<b>{{ a</b><i>.b }}</i>`, opening `<i>` before the value would make the elements overlap.
  return unopened
    ? [standalone + opening, closing + unopened + unclosed]
    : [standalone + unclosed + opening, closing];
}
