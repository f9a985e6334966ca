import { CheckContext, CheckRule } from '../../compile/check-rule';
import { Diagnostic, SourceRange } from '../../errors/diagnostic';

/** The spaces after a start marker, a path, and the spaces after that. */
const STARTED_PATH = /^(\s*)([\p{IDC}$]+(?:\.[\p{IDC}$]+)*)( *)/u;

/** Warns of a start marker that has no end marker, as in `Hi {{ name`. It is sent as text. */
export const unclosedMarkerRule: CheckRule = {
  snippet: (context) =>
    context.tree.unclosedMarkers.map((marker) => describeMarker(marker, context)),
};

function describeMarker(marker: SourceRange, { text, config }: CheckContext): Diagnostic {
  const [open, close] = config.delimiters;
  const following = text.slice(marker.end, marker.end + config.limits.maxExpressionLength);
  const [started = '', spaceBefore, path, spaceAfter = ''] = STARTED_PATH.exec(following) ?? [];
  // Half an end marker belongs to the placeholder. Without one, the space belongs to the sentence.
  const hasHalfEndMarker = path && following[started.length] === close[0];
  const end = marker.end + started.length + (hasHalfEndMarker ? 1 : -spaceAfter.length);
  const isClear = path && text.startsWith(open, marker.start);
  return {
    code: 'unclosed',
    message: `This "${open}" has no "${close}" after it, so it is sent as it is. Close the placeholder.`,
    range: { start: marker.start, end },
    suggestion: isClear ? open + spaceBefore + path + (spaceBefore && ' ') + close : undefined,
  };
}
