import { BoundSnippet, DefaultRule } from '../../../compile/feature-api';
import { LeftoverCandidate } from '../../../compile/leftover-shape';
import { Diagnostic, SourceRange } from '../../../errors/diagnostic';
import { isCodeElement } from '../../../html/elements';
import { findEndTag, getEditorTagAt } from '../../../html/tokenizer';
import { ANGULAR_SYNTAX } from './angular-syntax';
import { BLANKS } from './blanks';
import { OTHER_TOOLS } from './other-tools';
import { createOwnSyntaxShapes } from './own-syntax';
import { createPlaceholderAdvisor } from './placeholder-advice';

/** Matches Markdown code between backticks or tildes, or a `<`, where an HTML element may start. */
const MARKDOWN_CODE_OR_ANGLE_BRACKET = /(?<![\w`])(`{1,3})(?!`)[^]*?(?<!`)\1(?!`)|~~~[^]*?~~~|</g;
/**
 * Matches what a reader sees as a space or not at all, and the data of a pasted image. It also
 * matches U+0001, which has a meaning of its own in the prose.
 */
const UNSEEN = /[\p{Cf}\xa0\u202f\u3000\x01]|&(?:nbsp|zwn?j|#8203);|;base64,[\w+/=]*/gu;
const FULL_WIDTH_SIGN = /[｛｝［］＜＞％｜＿Ｘｘ]/g;
const LONE_CARRIAGE_RETURN = /\r(?!\n)/g;
/** How many characters on each side of a match a shape may look at. */
const SURROUNDING_LENGTH = 100;
/** Captures the name in an end tag, `</name>`, or in a Markdown link target, `[name]: /url`. */
const MARKUP_NAME = /<\/([\w-]+)|^ *\[([^[\]\n]+)\]: *(?:\S+ *$|<?\w+:\/\/)/gm;

/**
 * Warns of text that was meant to be replaced, but would reach the customer: a piece of our own
 * syntax, another tool's placeholder, or a blank.
 */
export const leftoverRule: DefaultRule = { snippet: findLeftovers };

function findLeftovers(snippet: BoundSnippet): Diagnostic[] {
  const { config, variables } = snippet;
  const prose = getProse(snippet);
  const markupNames = new Set<string>();
  for (const [, element, link] of prose.matchAll(MARKUP_NAME)) {
    markupNames.add((element ?? link).toLowerCase());
  }
  const isMarkup = (name: string): boolean => markupNames.has(name.toLowerCase());
  const advisePlaceholder = createPlaceholderAdvisor(snippet);
  // Where matches overlap, the one whose shape is listed first counts.
  const shapes = [
    ...[...config.checkRules].flatMap((rule) => rule.leftovers?.(snippet) ?? []),
    ...ANGULAR_SYNTAX,
    ...OTHER_TOOLS,
    ...createOwnSyntaxShapes(snippet),
    ...BLANKS,
  ];

  const diagnostics: Diagnostic[] = [];
  const isReported = new Uint8Array(prose.length);
  for (const shape of shapes) {
    for (const { 0: match, index: start, groups = {} } of prose.matchAll(shape.pattern)) {
      if (diagnostics.length > config.limits.maxPlaceholders) return diagnostics;
      const end = start + match.length;
      if (isReported.subarray(start, end).includes(1)) continue;
      const name = (groups['path'] ?? groups['words'] ?? '').trim();
      const candidate: LeftoverCandidate = {
        prose,
        start,
        match,
        groups,
        name,
        before: prose.substring(start - SURROUNDING_LENGTH, start),
        after: prose.slice(end, end + SURROUNDING_LENGTH),
        isListed: !!groups['path'] && !!variables?.lists(name),
        isMarkup,
      };
      if (shape.applies?.(candidate) === false) continue;
      const warning = shape.describe
        ? shape.describe(candidate)
        : advisePlaceholder(candidate, BLANKS.includes(shape));
      if (!warning) continue;
      isReported.fill(1, start, end);
      diagnostics.push({ ...warning, range: { start, end } });
    }
  }
  return diagnostics;
}

/**
 * Returns the text that the shapes of leftovers are matched against. All offsets stay the same.
 *
 * - Placeholders, tags and comments become NUL characters, and start markers that are not closed U+0001.
 * - Code and invisible characters become spaces.
 * - Full-width signs and percent-encoded braces become the ordinary ones.
 */
function getProse({ text, tree, bindings }: BoundSnippet): string {
  const nodes = [...bindings.values()].map(({ node, placeholder }) =>
    node.type === 'tag' && node.definition?.isComment
      ? { start: node.start, end: node.textAfter.end }
      : placeholder,
  );
  const prose = maskCode(mask(text, nodes, '\0'))
    .replace(UNSEEN, (unseen) => ' '.repeat(unseen.length))
    .replace(FULL_WIDTH_SIGN, (sign) => sign.normalize('NFKC'))
    .replace(/%7b/gi, '{  ')
    .replace(/%7d/gi, '  }')
    .replace(LONE_CARRIAGE_RETURN, '\n');
  return mask(prose, tree.unclosedMarkers, '\x01');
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

/** Replaces each character in the ranges, which must be in the order of the text. */
function mask(text: string, ranges: readonly SourceRange[], character: string): string {
  let masked = '';
  for (const { start, end } of ranges) {
    masked = (masked + text.slice(masked.length, start)).padEnd(end, character);
  }
  return masked + text.slice(masked.length);
}
