import { BoundSnippet, CheckRule } from '../../../compile/feature-api';
import { LeftoverCandidate } from '../../../compile/leftover-shape';
import { Diagnostic } from '../../../errors/diagnostic';
import { BLANKS } from './blanks';
import { getProse } from './get-prose';
import { OTHER_TOOLS } from './other-tools';
import { createOwnSyntaxShapes } from './own-syntax';
import { createPlaceholderAdvisor } from './placeholder-advice';

/** How many characters on each side of a match a shape may look at. */
const SURROUNDING_LENGTH = 100;
/** Captures the name in an end tag, `</name>`, or in a Markdown link target, `[name]: /url`. */
const MARKUP_NAME = /<\/([\w-]+)|^ *\[([^[\]\n]+)\]: *(?:\S+ *$|<?\w+:\/\/)/gm;

/**
 * Warns of text that was meant to be replaced, but would reach the customer: a piece of our own
 * syntax, another tool's placeholder, or a blank.
 */
export const leftoverRule: CheckRule = { snippet: findLeftovers };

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
