import { Tag, TextNode } from '../../../syntax/syntax-tree';

/** One or more tags with only spaces between them, such as `{% endif %} {% endfor %}`. */
export interface TagGroup {
  readonly tags: Tag[];
  /** The text before the first tag. */
  readonly before: TextNode;
  /** The text after the last tag. */
  after: TextNode;
}

const SPACES = /^[^\S\r\n]*$/;
/** Nobody indents a tag further than this. Looking only this far back keeps the work linear. */
const MAX_LOOK_BACK = 400;

/** Puts tags, which must be in the order of the text, into groups. */
export function findTagGroups(tags: readonly Tag[], isHtml: boolean): TagGroup[] {
  const groups: TagGroup[] = [];
  for (const tag of tags) {
    const { textBefore, textAfter } = tag;
    const group = groups.at(-1);
    const between = isHtml ? textBefore.text.replaceAll('&nbsp;', '') : textBefore.text;
    if (group?.after === textBefore && SPACES.test(between)) {
      group.tags.push(tag);
      group.after = textAfter;
    } else {
      groups.push({ tags: [tag], before: textBefore, after: textAfter });
    }
  }
  return groups;
}

/** Removes the spaces inside a group, and the given number of characters before and after it. */
export function removeAroundGroup(
  { tags, before, after }: TagGroup,
  lengthBefore: number,
  lengthAfter: number,
): void {
  before.text = before.text.slice(0, before.text.length - lengthBefore);
  for (const { textBefore } of tags.slice(1)) textBefore.text = '';
  after.text = after.text.slice(lengthAfter);
}

/** Returns the last part of a text, which is all that is searched for the start of a tag's line. */
export function getTail(text: string): string {
  return text.slice(-MAX_LOOK_BACK);
}
