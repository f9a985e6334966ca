import { InterpolationLimits } from '../../../errors/limits';
import { Placeholder } from '../../../syntax/placeholder';
import { isBlank } from '../../../values/spaces';
import { matchTags } from '../tags/match-tags';
import { isTag } from '../tags/tag';
import { dropOwnElements } from './drop-own-elements';
import { liftLists } from './lift-lists';
import { Run, findRuns, tailOf } from './runs';
import { findSections } from './sections';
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
 * Takes out of the texts what belongs to the tags: comments, the lines and elements that hold
 * nothing else, and what dashes trim. Then it mends the blocks of HTML. It runs before the places
 * are read, so it cannot change one.
 */
export function tidyAroundTags(
  texts: string[],
  found: readonly Placeholder[],
  isHtml: boolean,
  limits: InterpolationLimits,
): void {
  texts.forEach((text, index) => {
    texts[index] = text.replace(ESCAPED_MARKER, (marker) => marker.replaceAll('\\', ''));
  });
  if (!found.some(isTag)) return;
  dropComments(texts, found);

  const runs = findRuns(texts, found, isHtml);
  const { blocks, mistakes } = matchTags(found, limits);
  const inOwnElements = isHtml && dropOwnElements(texts, runs, blocks);
  dropOwnLines(texts, runs, TEXT_LINE);
  if (inOwnElements) {
    const others = runs.filter((run) => !inOwnElements.has(run));
    dropOwnLines(texts, others, HTML_LINE);
  }
  trimBesideTags(texts, found, isHtml);

  if (!isHtml || mistakes.size) return;
  const sections = findSections(found, blocks);
  widenBlocks(texts, sections);
  liftLists(texts, sections);
}

function trimBesideTags(texts: string[], found: readonly Placeholder[], isHtml: boolean): void {
  found.forEach((tag, index) => {
    if (!isTag(tag)) return;
    const after = texts[index + 1];
    if (tag.trimsBefore) texts[index] = trimEnd(texts[index], isHtml);
    if (tag.trimsAfter) texts[index + 1] = after.replace(isHtml ? /^(?:\s|&nbsp;)+/ : /^\s+/, '');
    // Between `case` and its first `when`, white space goes and an editor's markup stays.
    if (tag.name === 'case' && isBlank(after)) texts[index + 1] = '';
  });
}

function dropComments(texts: string[], found: readonly Placeholder[]): void {
  let isInside = false;
  found.forEach((each, index) => {
    if (isTag(each)) isInside = each.name === 'comment';
    if (isInside) texts[index + 1] = '';
  });
}

function dropOwnLines(texts: string[], runs: readonly Run[], line: Line): void {
  // All are judged first, since dropping one line changes the text before the next.
  const alone = runs.filter(({ before, after }) => {
    const [, start] = line.start.exec(tailOf(texts[before])) ?? [];
    const [end] = line.end.exec(texts[after]) ?? [];
    const startsLine = start || (start === '' && before === 0);
    return startsLine && end !== undefined && (/[\r\n>]/.test(end) || after === texts.length - 1);
  });
  for (const { before, after } of alone) {
    const [start = '', kept = ''] = line.start.exec(tailOf(texts[before])) ?? [];
    const [end = ''] = line.end.exec(texts[after]) ?? [];
    const [opening, closing] = keepUnpairedFormatting(start.slice(kept.length), end);
    texts[before] = texts[before].slice(0, texts[before].length - start.length) + kept + opening;
    texts.fill('', before + 1, after);
    texts[after] = closing + texts[after].slice(end.length);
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
