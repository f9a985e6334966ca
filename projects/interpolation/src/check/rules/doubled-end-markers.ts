import { CheckContext, CheckRule } from '../../compile/check-rule';
import { Diagnostic } from '../../errors/diagnostic';
import { DelimitedNode } from '../../syntax/syntax-tree';

const LEADING_SPACES = /^(?:[^\S\r\n]|&nbsp;)*/;

/** Warns of an end marker that follows a finished placeholder or tag, as in `{{ name }} }}`. */
export const doubledEndMarkerRule: CheckRule = {
  snippet(context) {
    const [open, close] = context.config.delimiters;
    // With equal markers, one too many is a start marker that is not closed.
    if (open[0] === close[0]) return [];
    // In `{"a": {"id": {{ id }} }}`, the last braces close those of the text.
    let openBrackets = 0;
    return [...context.bindings.values()].flatMap(({ node, error }) => {
      const { text } = node.textBefore;
      openBrackets = Math.max(0, openBrackets + count(open[0], text) - count(close[0], text));
      if (error || node.isInExtendedLink) return [];
      if (node.type === 'tag') return findDoubledMarker(node, '%}', context);
      return openBrackets >= close.length ? [] : findDoubledMarker(node, close, context);
    });
  },
};

function findDoubledMarker(
  { start, end, textAfter }: DelimitedNode,
  marker: string,
  { text }: CheckContext,
): Diagnostic[] {
  const following = text.slice(end, textAfter.end);
  const [spaces] = LEADING_SPACES.exec(following) as RegExpExecArray;
  if (!following.startsWith(marker, spaces.length)) return [];
  return [
    {
      code: 'suspicious',
      message: `The second "${marker}" is sent as it is. Remove it.`,
      range: { start, end: end + spaces.length + marker.length },
      suggestion: text.slice(start, end),
    },
  ];
}

function count(character: string, text: string): number {
  return text.split(character).length - 1;
}
