import { isBlockElement, isVoidElement } from '../../../html/elements';
import { HtmlToken, findEditorTags } from '../../../html/tokenizer';
import { Placeholder } from '../../../syntax/placeholder';
import { dropTypedLinks } from './typed-links';

/** The markup to write before a placeholder's value, and the markup to write after it. */
type SurroundingMarkup = [before: string, after: string];

/**
 * Moves the tags that an editor left inside a placeholder to the two sides of its value, so that
 * every element is still opened and closed. `{{ <b>customer</b>.name }}` gives `<b>` and `</b>`.
 */
export function moveTagsOut(text: string, placeholder: Placeholder): SurroundingMarkup {
  const { start, innerStart, innerEnd, end } = placeholder;
  if (!text.slice(start, end).includes('<')) return ['', ''];
  // The markers are searched separately. Otherwise `<<name>>` would contain the tag `<name>`.
  const tags = [
    text.slice(start, innerStart),
    dropTypedLinks(text.slice(innerStart, innerEnd)),
    text.slice(innerEnd, end),
  ].flatMap((piece) => [...findEditorTags(piece)]);

  return tags.some(({ name }) => isBlockElement(name)) ? splitInOrder(tags) : nestAroundValue(tags);
}

/**
 * Paragraphs and cells cannot be nested, so their tags keep their order, and the value goes before
 * the first end tag. `<p>{{</p><p>a }}</p>` renders as `<p>A</p><p></p>`.
 */
function splitInOrder(tags: readonly HtmlToken[]): SurroundingMarkup {
  const firstEndTag = tags.findIndex(({ type }) => type === 'endTag');
  const split = firstEndTag < 0 ? tags.length : firstEndTag;
  return [joinTokens(tags.slice(0, split)), joinTokens(tags.slice(split))];
}

/** Puts all formatting around the value. `{{ <b>a</b>.<i>b</i> }}` renders as `<b><i>B</i></b>`. */
function nestAroundValue(tags: readonly HtmlToken[]): SurroundingMarkup {
  const standalone: HtmlToken[] = [];
  const unopened: HtmlToken[] = [];
  const unclosed: HtmlToken[] = [];
  const endTagOf = new Map<HtmlToken, HtmlToken>();
  for (const tag of tags) {
    if (tag.type === 'comment' || tag.isSelfClosing || isVoidStartTag(tag)) standalone.push(tag);
    else if (tag.type === 'startTag') unclosed.push(tag);
    else if (tag.name === unclosed.at(-1)?.name) endTagOf.set(unclosed.pop() as HtmlToken, tag);
    else unopened.push(tag);
  }

  const startTags = tags.filter((tag) => endTagOf.has(tag));
  const endTags = startTags.map((tag) => endTagOf.get(tag) as HtmlToken).reverse();
  // In `<b>{{ a</b><i>.b }}</i>`, opening `<i>` before the value would make the elements overlap.
  return unopened.length
    ? [joinTokens(standalone, startTags), joinTokens(endTags, unopened, unclosed)]
    : [joinTokens(standalone, unclosed, startTags), joinTokens(endTags)];
}

function isVoidStartTag({ type, name }: HtmlToken): boolean {
  return type === 'startTag' && isVoidElement(name);
}

function joinTokens(...lists: (readonly HtmlToken[])[]): string {
  return lists.map((tokens) => tokens.map(({ source }) => source).join('')).join('');
}
