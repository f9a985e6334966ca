// Patterns for mistyped placeholders, such as `{{ name }` and `{ { name }}`. They run on `prose`, a
// copy of the snippet in which placeholders and tags are masked with `\0`, and unclosed start markers
// with `\x01`.

import { BoundSnippet } from '../../../compile/feature-api';
import { LeftoverShape } from '../../../compile/leftover-shape';
import { msg } from '../../../errors/message';
import { escapeRegExp } from '../../../syntax/markers';
import { isInCode, warnOfForeignSyntax } from './other-tools';

/** A path with any pipes that have no arguments, if the sentence clearly goes on after it. */
const WHOLE_PATH = String.raw` *[\p{IDC}$]+(?:(?:\.| *\| *)[\p{IDC}$]+)*(?=[.,;!?]*(?:$|[\r\n<]| +[\p{L}\r\n]))`;

export function createOwnSyntaxShapes(snippet: BoundSnippet): LeftoverShape[] {
  return [
    createStartMarkerShape(snippet),
    ...createEndMarkerShapes(snippet.config.delimiters, snippet),
  ];
}

/**
 * A start marker that starts no placeholder. It has no end marker, as in `{{ name }`, or it has a
 * space or a full-width character, as in `{ { name }}`.
 */
function createStartMarkerShape({ text, config }: BoundSnippet): LeftoverShape {
  const [open, close] = config.delimiters;
  const lookAlike = [...open].map(escapeRegExp).join(' {0,8}');
  const endCharacter = `[${escapeRegExp(close).replaceAll('-', '\\-')}]`;
  const marker = String.raw`(?<marker>\x01+|(?<!\\)${lookAlike}(?= *\p{L}))`;
  const upToEndMarker = String.raw`(?<content>[^{\n\0\x01]{1,200}?)%?${endCharacter}(?: {0,8}${endCharacter})?`;
  return {
    pattern: new RegExp(`${marker}(?:${upToEndMarker}|(?<bare>${WHOLE_PATH}))?`, 'gu'),
    applies: (candidate) => candidate.match[0] === '\x01' || !isInCode(candidate),
    describe({ start, after, groups: { marker = '', content, bare } }) {
      const from = start + marker.length;
      const inner = text.slice(from, from + (content ?? bare ?? '').length).trimEnd();
      // In `{{ name },}`, the correction would leave the second brace behind.
      const canSuggest = inner && !after.slice(0, 2).includes(close[0]);
      const suggestion = canSuggest
        ? open + inner + (/^\s/.test(inner) ? ' ' : '') + close
        : undefined;
      if (marker[0] !== '\x01') {
        return warnOfForeignSyntax(
          msg`Write "${open}" in ordinary characters, with no space.`,
          suggestion,
        );
      }
      const message = msg`This "${open}" has no "${close}" after it, so it is sent as it is. Close the placeholder.`;
      return { code: 'unclosed', message, suggestion };
    },
  };
}

/**
 * An end marker that ends nothing: after a word, as in `name }}`, or after a finished placeholder,
 * as in `{{ name }} }}` and `{{ name }}}`. It is not reported if it closes earlier brackets, as in JSON or CSS.
 */
export function createEndMarkerShapes(
  [open, close]: readonly [string, string],
  { text, bindings }: BoundSnippet,
): LeftoverShape[] {
  const [openingBracket] = /[{[(<]/.exec(open) ?? [];
  // With equal markers such as `%%`, an extra one is already reported as an unclosed start marker.
  if (!openingBracket) return [];
  const closingBracket = close[close.length - 1];
  const [endMarker, firstOfEnd, lastOfEnd] = [close, close[0], closingBracket].map(escapeRegExp);
  const afterNode = String.raw`(?<node>(?<!\0)\0+) {0,8}${firstOfEnd}?${lastOfEnd}+`;
  const afterWord = String.raw`|(?<=[\p{IDC}'")\]] {0,8})${endMarker}`;
  // In `{{{ name }}}`, the last `}` belongs to a placeholder that has an error. Do not report it too.
  const errorEnds = new Set([...bindings.values()].map(({ node, error }) => error && node.end));
  let depth = 0;
  let scanned = 0;
  return [
    {
      pattern: new RegExp(afterNode + (close.length > 1 ? afterWord : ''), 'gu'),
      describe({ prose, start, match, groups: { node = '' } }) {
        // The matches come in the order of the text, so each bracket is counted only once.
        for (; scanned < start; scanned++) {
          if (prose[scanned] === openingBracket) depth++;
          else if (prose[scanned] === closingBracket && depth) depth--;
        }
        const closedBrackets = match.split(closingBracket).length - 1;
        if (depth >= closedBrackets || errorEnds.has(start + node.length)) return undefined;
        return {
          code: 'suspicious',
          message: msg`This "${match.slice(node.length).trim()}" closes nothing, so it is sent as it is.`,
          suggestion: node && !depth ? text.slice(start, start + node.length) : undefined,
        };
      },
    },
  ];
}
