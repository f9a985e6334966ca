import { BoundSnippet } from '../../../compile/bind-snippet';
import { isCodeElement } from '../../../html/elements';
import { findEndTag, getEditorTagAt } from '../../../html/tokenizer';

/** Matches Markdown code between backticks or tildes, or a `<`, where an HTML element may start. */
const MARKDOWN_CODE_OR_ANGLE_BRACKET = /(?<![\w`])(`{1,3})(?!`)[^]*?(?<!`)\1(?!`)|~~~[^]*?~~~|</g;
const LONE_CARRIAGE_RETURN = /\r(?!\n)/g;

/** Returns a snippet's text without its placeholders, tags and code. All offsets stay the same. */
export function getProse(snippet: BoundSnippet): string {
  return maskCode(maskPlaceholders(snippet))
    .replace(/&nbsp;/g, toSpaces)
    .replace(LONE_CARRIAGE_RETURN, '\n');
}

/** Replaces Markdown code and HTML elements such as `<code>` with spaces, so that offsets stay. */
function maskCode(text: string): string {
  const pattern = new RegExp(MARKDOWN_CODE_OR_ANGLE_BRACKET);
  let masked = '';
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '<') {
      const tag = getEditorTagAt(text, match.index);
      if (tag?.type !== 'startTag' || !isCodeElement(tag.name)) continue;
      pattern.lastIndex = findEndTag(text, tag);
    }
    masked = (masked + text.slice(masked.length, match.index)).padEnd(pattern.lastIndex);
  }
  return masked + text.slice(masked.length);
}

function toSpaces(text: string): string {
  return ' '.repeat(text.length);
}

/** Replaces each character of a placeholder with NUL, so that the offsets stay as they are. */
function maskPlaceholders({ text, tree, bindings }: BoundSnippet): string {
  let masked = '';
  const ranges = [...bindings.values()].map(({ placeholder }) => placeholder);
  for (const { start, end } of [...ranges, ...tree.unclosedMarkers]) {
    masked = (masked + text.slice(masked.length, start)).padEnd(end, '\0');
  }
  return masked + text.slice(masked.length);
}
