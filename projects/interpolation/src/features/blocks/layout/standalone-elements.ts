// In a rich-text editor, a tag on its own line has its own paragraph, list item or table row. That
// element would be an empty line in the reply, or an empty bullet in each iteration, so it is removed.
//
//   `<p>{% if x %}</p><p>a</p><p>{% endif %}</p>` is read as `{% if x %}<p>a</p>{% endif %}`.

import { HtmlToken, isTag, isWhiteSpace, tokenizeHtml } from '../../../html/tokenizer';
import { BlockNode, Tag } from '../../../syntax/syntax-tree';
import { findElementsClosedAtStart, findElementsOpenedAtEnd } from './adjacent-elements';
import { getTags } from './branches';
import { TagGroup, getTail, removeAroundGroup } from './tag-groups';

/** The elements that an editor uses for one line. */
const LINE_ELEMENT = /^(?:p|div|h\d|li|tr)$/;
/** The elements whose start tag and end tag both begin a new line. */
const LINE_BOUNDARY = /^(?:p|div|h\d|[ou]l|li|tr|table|tbody|blockquote)$/;
/** The formatting that is removed from a line that has no element of its own. */
const REMOVABLE_FORMATTING = /^(?:span|a|b|i|u|s|em|strong|font|code|mark)$/;

/** How many characters are removed before and after a group of tags, and the line's element. */
type Removal = readonly [before: number, after: number, element?: string];

/**
 * Removes the elements around the tags of a block, if each of its tags is alone in its element.
 * Returns the groups that it has not changed.
 */
export function removeStandaloneElements(groups: readonly TagGroup[]): TagGroup[] {
  const removals = new Map<TagGroup, Removal>();
  for (const group of groups) {
    const removal = findStandaloneElement(group);
    if (removal) removals.set(group, removal);
  }
  cancelIncompleteBlocks(removals, groups);
  for (const [group, [before, after]] of removals) removeAroundGroup(group, before, after);
  return groups.filter((group) => !removals.has(group));
}

/**
 * If one tag of a block keeps its element, all its tags must keep theirs. Otherwise a branch would
 * have a start tag without its end tag, as in `<p>{% if x %}</p><p>a{% endif %} b</p>`.
 */
function cancelIncompleteBlocks(
  removals: Map<TagGroup, Removal>,
  groups: readonly TagGroup[],
): void {
  const groupOfTag = new Map<Tag, TagGroup>(
    groups.flatMap((group) => group.tags.map((tag) => [tag, group] as const)),
  );
  const keptGroups = new Set(groups.filter((group) => !removals.has(group)));
  const keptBlocks = new Set<BlockNode>();
  // A loop over a set also visits the members that are added during the loop.
  for (const group of keptGroups) {
    removals.delete(group);
    for (const { block } of group.tags) {
      if (!block || keptBlocks.has(block)) continue;
      keptBlocks.add(block);
      for (const tag of getTags(block)) keptGroups.add(groupOfTag.get(tag) as TagGroup);
    }
  }
}

/**
 * Finds the outermost paragraph, list item or row in which only a group of tags is visible. A group
 * can also be alone on its line without one, as in `<b>{% if x %}</b><div>a</div>`, which is how a
 * contenteditable writes its first line. Then only its formatting is removed.
 */
export function findStandaloneElement({ before, after }: TagGroup): Removal | undefined {
  const opened = findElementsOpenedAtEnd(before.text);
  const closed = findElementsClosedAtStart(after.text);
  let element: Removal | undefined;
  let formatting: Removal = [0, 0];
  for (const [depth, { name, distance }] of opened.entries()) {
    if (name !== closed[depth]?.name) break;
    if (LINE_ELEMENT.test(name)) element = [distance, closed[depth].distance, name];
    else if (REMOVABLE_FORMATTING.test(name)) formatting = [distance, closed[depth].distance];
  }
  if (element) return element;

  const textBefore = before.text.slice(0, before.text.length - formatting[0]);
  const textAfter = after.text.slice(formatting[1]);
  const startsLine = endsWithLineBoundary(textBefore) || (before.start === 0 && !textBefore.trim());
  const endsLine = startsWithLineBoundary(textAfter) || (!after.next && !textAfter.trim());
  return startsLine && endsLine ? formatting : undefined;
}

function endsWithLineBoundary(html: string): boolean {
  const last = [...tokenizeHtml(getTail(html))].filter((token) => !isWhiteSpace(token)).at(-1);
  return !!last && isTag(last) && LINE_BOUNDARY.test(last.name);
}

function startsWithLineBoundary(html: string): boolean {
  // The tag may be unfinished, because the text ends at a placeholder in one of its attributes.
  const [first]: Iterable<HtmlToken | undefined> = tokenizeHtml(html.trimStart());
  return !!first && LINE_BOUNDARY.test(first.name);
}
