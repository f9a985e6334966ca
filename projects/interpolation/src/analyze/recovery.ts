// Parses a snippet the way that its author sees it while typing.
//
// For rendering, `{{ cu, ticket {{ id }}` is one broken placeholder, and an `if` without its `endif`
// is not compiled. For an editor, the first is an unfinished placeholder followed by a valid one,
// and the second has a condition like any other.

import { SourceRange } from '../errors/diagnostic';
import { EscapeMode } from '../escaping/escape-modes';
import { MarkerSyntax, TAG_MARKERS } from '../syntax/markers';
import { findOpenQuote } from '../syntax/quotes';
import { Delimited, getDelimitedNodes } from '../syntax/syntax-tree';
import { ParseContext, SnippetParser, readDelimited } from '../syntax/tokenize';

/** Wraps a parser so that each unfinished placeholder, tag and block gets a usable node. */
export function withRecovery(parse: SnippetParser, mode: EscapeMode): SnippetParser {
  // In stored HTML, a line ends at a tag.
  const endOfLine = mode === 'html' ? /[\r\n<]|$/ : /[\r\n]|$/;
  return (text, context) => {
    const tree = parse(text, {
      config: context.config,
      parses: (inner) => context.parses(inner),
      readDelimited: (...args) => readUnfinished(...args, endOfLine),
    });
    for (const node of getDelimitedNodes(tree)) {
      if (node.type === 'tag' && node.block) node.error = undefined;
    }
    return tree;
  };
}

/** Whether a placeholder or a tag has its end marker. */
export function isClosed({ innerEnd, end }: Delimited): boolean {
  return innerEnd !== end;
}

/** Reads up to the end marker, or else up to the next start marker or the end of the line. */
function readUnfinished(
  wholeText: string,
  open: SourceRange,
  markers: MarkerSyntax,
  context: ParseContext,
  endOfLine: RegExp,
): Delimited {
  // The look-ahead is limited, so that parsing takes linear time however many markers are open.
  const text = wholeText.slice(0, open.end + 2 * context.config.limits.maxExpressionLength);
  const nextStart = findNextStartMarker(text, open.end, markers, context);
  const found = readDelimited(text, open, markers, context);
  if (found) {
    if (nextStart >= found.innerEnd) return found;
    // A start marker in a string, as in `{{ a | default:'{{' }}`, is only text.
    const isInString = findOpenQuote(markers.read(text, open.end, nextStart));
    if (isInString && !findOpenQuote(found.inner)) return found;
  }
  const end = open.end + text.slice(open.end, nextStart).search(endOfLine);
  const inner = markers.read(text, open.end, end);
  return { start: open.start, innerStart: open.end, innerEnd: end, end, inner };
}

function findNextStartMarker(
  text: string,
  from: number,
  markers: MarkerSyntax,
  { config: { blocks } }: ParseContext,
): number {
  const placeholder = markers.findOpen(text, from);
  const tag = blocks && markers.finderOf(TAG_MARKERS[0])(text, from);
  return Math.min(placeholder?.start ?? text.length, tag?.start ?? text.length);
}
