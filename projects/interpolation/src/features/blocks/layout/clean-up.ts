import { SyntaxTree, Tag, TextNode, getTextNodes } from '../../../syntax/syntax-tree';
import { isBlank } from '../../../values/spaces';
import { getAllBlocks, getAllTags } from './branches';
import { dropOwnElements } from './drop-own-elements';
import { liftLists } from './lift-lists';
import { TagRun, cutAroundRun, findTagRuns, tailOf } from './runs';
import { widenBlocks } from './widen-blocks';

/** What may stand around a tag that is alone on its line. The first group is what stays. */
interface Line {
  readonly start: RegExp;
  readonly end: RegExp;
}

const TEXT_LINE: Line = { start: /(^|\n|\r)[^\S\r\n]*$/, end: /^[^\S\r\n]*(?:\r\n?|\n|$)/ };
const FORMATTING_TAG =
  /<\/?(?:span|a|b|i|u|s|em|strong|font|code|mark|small|strike|su[bp]|ins|del)(?:\s[^<>]*)?>/gi;
const INVISIBLE = `(?:\\s|&nbsp;|${FORMATTING_TAG.source})*`;
const HTML_LINE: Line = {
  start: new RegExp(`(^|<br\\s*/?>|<(?:p|div|li|td)\\b[^<>]*>)${INVISIBLE}$`, 'i'),
  end: new RegExp(`^${INVISIBLE}<br\\s*/?>`, 'i'),
};
const ESCAPED_MARKER = /\\\{\\%|\\%\\\}/g;

/**
 * Removes the text that belongs to the tags: comments, the lines and elements that hold nothing but
 * tags, and the white space that dashes trim. In HTML, it then repairs the blocks. All of this
 * happens before the positions of the placeholders are found, so it cannot make one unsafe.
 */
export function cleanUpAroundTags(tree: SyntaxTree, isHtml: boolean): void {
  for (const node of getTextNodes(tree)) {
    node.text = node.text.replace(ESCAPED_MARKER, (marker) => marker.replaceAll('\\', ''));
  }
  const tags = getAllTags(tree);
  for (const tag of tags) if (tag.name === 'comment') dropCommentText(tag.textAfter);

  const runs = findTagRuns(tags, isHtml);
  const inOwnElements = isHtml && dropOwnElements(runs);
  dropOwnLines(runs, TEXT_LINE);
  if (inOwnElements)
    dropOwnLines(
      runs.filter((run) => !inOwnElements.has(run)),
      HTML_LINE,
    );
  for (const tag of tags) trimBesideTag(tag, isHtml);

  if (!isHtml || tags.some(({ error }) => error)) return;
  const blocks = getAllBlocks(tree);
  widenBlocks(blocks);
  liftLists(blocks);
}

/** A comment may have several texts, since percent-encoded placeholders are found in it too. */
function dropCommentText(first: TextNode): void {
  for (let node: TextNode | undefined = first; node;) {
    node.text = '';
    node = node.next?.type === 'placeholder' ? node.next.textAfter : undefined;
  }
}

function trimBesideTag(
  { name, trimsBefore, trimsAfter, textBefore, textAfter }: Tag,
  isHtml: boolean,
): void {
  const after = textAfter.text;
  if (trimsBefore) textBefore.text = trimEnd(textBefore.text, isHtml);
  if (trimsAfter) textAfter.text = after.replace(isHtml ? /^(?:\s|&nbsp;)+/ : /^\s+/, '');
  // Between `case` and its first `when`, white space goes and an editor's markup stays.
  if (name === 'case' && isBlank(after)) textAfter.text = '';
}

function dropOwnLines(runs: readonly TagRun[], line: Line): void {
  // All runs are tested first, since dropping one line changes the text before the next.
  const alone = runs.filter(({ before, after }) => {
    const [, start] = line.start.exec(tailOf(before.text)) ?? [];
    const [end] = line.end.exec(after.text) ?? [];
    const startsLine = start || (start === '' && before.start === 0);
    return startsLine && end !== undefined && (/[\r\n>]/.test(end) || !after.next);
  });
  for (const run of alone) {
    const { before, after } = run;
    const [start = '', kept = ''] = line.start.exec(tailOf(before.text)) ?? [];
    const [end = ''] = line.end.exec(after.text) ?? [];
    const [opening, closing] = keepUnpairedFormatting(start.slice(kept.length), end);
    cutAroundRun(run, start.length - kept.length, end.length);
    before.text += opening;
    after.text = closing + after.text;
  }
}

/** Formatting around the tag alone goes with its line. What reaches into other lines stays. */
function keepUnpairedFormatting(before: string, after: string): [string, string] {
  const [opening, closing] = [before, after].map(
    (text): string[] => text.match(FORMATTING_TAG) ?? [],
  );
  while (
    closing.length &&
    opening.at(-1)?.replace(/^<(\w+)[^]*/, '</$1>') === closing[0] &&
    opening.at(-1)?.[1] !== '/'
  ) {
    opening.pop();
    closing.shift();
  }
  return [opening.join(''), closing.join('')];
}

function trimEnd(text: string, isHtml: boolean): string {
  let trimmed = text.trimEnd();
  while (isHtml && trimmed.endsWith('&nbsp;'))
    trimmed = trimmed.slice(0, -'&nbsp;'.length).trimEnd();
  return trimmed;
}
