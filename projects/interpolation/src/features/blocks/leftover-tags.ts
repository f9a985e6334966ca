import { isInCode, warnOfForeignSyntax } from '../../check/rules/leftovers/other-tools';
import { createEndMarkerShapes } from '../../check/rules/leftovers/own-syntax';
import { CheckRule } from '../../compile/feature-api';
import { LeftoverShape } from '../../compile/leftover-shape';
import { msg } from '../../errors/message';
import { TAG_MARKERS, formatTag } from '../../syntax/markers';
import { TAGS } from './tags/all-blocks';

/** Warns of a tag whose markers are incomplete or only look right, and of a stray `%}`. */
export const leftoverTagRule: CheckRule = {
  leftovers: (snippet) => [
    createBrokenTagShape(snippet.text),
    ...createEndMarkerShapes(TAG_MARKERS, snippet),
  ],
};

/** Matches `{else}`, `{ else %}`, `{ % if vip % }`, `{/if}`, `(% else %)` and `%else%`. */
function createBrokenTagShape(text: string): LeftoverShape {
  const names = [...TAGS.keys(), 'elif', 'elseif'].join('|');
  const opening = String.raw`(?<opening>(?:\{(?: {0,8}%)?|[([]?%)-? {0,8}\/?)`;
  // A semicolon or a backslash would be program code, or a tag that the author has escaped.
  const content = String.raw`(?<content>(?<word>${names})(?: [^{}%;\\\n\0]{0,200}?)?)`;
  const closing = String.raw`(?<closing>-?(?:%(?: {0,8}[})\]])?|\}))`;
  return {
    pattern: new RegExp(`(?<!\\\\)${opening}${content}${closing}`, 'gi'),
    applies(candidate) {
      const { opening = '', content = '', word = '', closing = '' } = candidate.groups;
      // Without braces, accept only a bare name such as `%else%`. Otherwise `10% for members and 20%`
      // would look like a `for` tag.
      if (opening[0] === '%' && !closing.includes('}')) return content === word && opening === '%';
      const hasPercentSign = `${opening}${closing}`.includes('%');
      // `{comment}` is more likely a variable, and `{ if (a) b() }` is code.
      return hasPercentSign || !(isInCode(candidate) || /^(?:comment|case)$|\(/i.test(content));
    },
    describe({ start, match, before, groups: { opening = '', content = '', word = '' } }) {
      const from = start + opening.length;
      const typed = text.slice(from, from + content.length).trim();
      const isEndTag = opening.includes('/');
      const tag = formatTag(isEndTag ? `end${typed}` : typed);
      // `{if needed}` may be ordinary text, so it gets a warning but no suggestion.
      const isMeantAsTag = match.includes('%') || isEndTag || !TAGS.get(word)?.argument;
      // A suggestion would lose the dash of `{%- else }`, and leave the first `%` of `%{ else %}` behind.
      const canSuggest = isMeantAsTag && !/^\W*-|-\W*$/.test(match) && !/(?:%|\{.?)$/.test(before);
      return warnOfForeignSyntax(msg`Write a tag as ${tag}.`, canSuggest ? tag : undefined);
    },
  };
}
