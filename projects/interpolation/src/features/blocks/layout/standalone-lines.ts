// A line that holds nothing but tags is removed, as Mustache does with its "standalone" tags.
//
//   `a\n{% if x %}\nb` is read as `a\n{% if x %}b`.
//   `a<br><b>{% if x %}</b><br>b` is read as `a<br>{% if x %}b`.

import { isFormattingElement } from '../../../html/elements';
import { HtmlToken, isSpaceToken, isTag, tokenizeHtml } from '../../../html/tokenizer';
import { TextNode } from '../../../syntax/syntax-tree';
import { TagGroup, getTail, removeAroundGroup } from './tag-groups';

/** How lines are separated in one kind of text. */
export interface LineFormat {
  /** Returns the offset at which the last line of a text starts, if that line is empty. */
  findStartOfLastLine(text: string): number | undefined;
  /** Returns the offset after the first line of a node and its line break, if that line is empty. */
  findEndOfFirstLine(node: TextNode): number | undefined;
}

/** Lines that end in a line feed, a carriage return, or the end of the snippet. */
export const TEXT_LINES: LineFormat = {
  findStartOfLastLine(text) {
    const start = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    return text.slice(start).trim() ? undefined : start;
  },

  findEndOfFirstLine({ text, next }) {
    const [line, lineBreak] = /^[^\S\r\n]*(\r\n?|\n|$)/.exec(text) ?? [];
    return lineBreak || !next ? line?.length : undefined;
  },
};

/** Lines that end in `<br>`. They start after a `<br>`, or at the start of a paragraph or a cell. */
export const HTML_LINES: LineFormat = {
  findStartOfLastLine(text) {
    let start: number | undefined = 0;
    for (const token of tokenizeHtml(text)) {
      if (token.type === 'startTag' && /^(?:br|p|div|li|td)$/.test(token.name)) start = token.end;
      else if (!isSpaceToken(token) && !isFormattingTag(token)) start = undefined;
    }
    return start;
  },

  findEndOfFirstLine({ text }) {
    for (const token of tokenizeHtml(text)) {
      if (token.type === 'startTag' && token.name === 'br') return token.end;
      if (!isSpaceToken(token) && !isFormattingTag(token)) break;
    }
    return undefined;
  },
};

/** Removes the line of each group of tags that is alone on its line. */
export function removeStandaloneLines(groups: readonly TagGroup[], format: LineFormat): void {
  // All groups are tested first, because removing one line changes the text before the next group.
  for (const group of groups.filter((each) => isAloneOnLine(each, format))) {
    const { before, after } = group;
    const tail = getTail(before.text);
    const lineStart = tail.slice(format.findStartOfLastLine(tail) ?? tail.length);
    const lineEnd = after.text.slice(0, format.findEndOfFirstLine(after) ?? 0);
    const [keptBefore, keptAfter] = findUnpairedFormatting(lineStart, lineEnd);
    removeAroundGroup(group, lineStart.length, lineEnd.length);
    before.text += keptBefore;
    after.text = keptAfter + after.text;
  }
}

function isAloneOnLine({ before, after }: TagGroup, format: LineFormat): boolean {
  const start = format.findStartOfLastLine(getTail(before.text));
  // The start of a text node is the start of a line only at the start of the snippet.
  const startsLine = start !== undefined && (start > 0 || before.start === 0);
  return startsLine && format.findEndOfFirstLine(after) !== undefined;
}

/**
 * Returns the formatting tags of a line that also apply to other lines, and so have to be kept.
 * For the line `<b><i>{% if x %}</i><br>`, that is `<b>` before the tag and nothing after it.
 */
function findUnpairedFormatting(
  lineStart: string,
  lineEnd: string,
): [before: string, after: string] {
  const before = [...tokenizeHtml(lineStart)].filter(isFormattingTag);
  let after = '';
  for (const token of tokenizeHtml(lineEnd)) {
    if (!isFormattingTag(token)) continue;
    const last = before.at(-1);
    const isPair = last?.type === 'startTag' && token.type === 'endTag' && last.name === token.name;
    if (isPair && !after) before.pop();
    else after += token.source;
  }
  return [before.map(({ source }) => source).join(''), after];
}

function isFormattingTag(token: HtmlToken): boolean {
  return isTag(token) && isFormattingElement(token.name);
}
