import { BoundSnippet } from '../../../compile/bind-snippet';
import { CheckRule } from '../../../compile/check-rule';
import { Diagnostic, diagnosticAt } from '../../../errors/diagnostic';
import { BLANKS, isInCapitals, toQuestionName } from './blanks';
import { getProse } from './get-prose';
import { DOTTED_OR_DOUBLED, OTHER_TOOLS } from './other-tools';
import { Candidate, Shape } from './shape';

/** How many characters on each side of a match a shape may look at. */
const SURROUNDING_LENGTH = 100;
/** Captures the name in an end tag, `</name>`, or in a Markdown link target, `[name]: /url`. */
const MARKUP_NAME = /<\/([\w-]+)|^ *\[([^[\]\n]+)\]: *(?:\S+ *$|<?\w+:\/\/)/gm;

/** Warns of blanks and of other tools' placeholders, which would reach the customer as text. */
export const foreignSyntaxRule: CheckRule = { snippet: findForeignSyntax };

function findForeignSyntax(snippet: BoundSnippet): Diagnostic[] {
  const text = getProse(snippet);
  const markupNames = new Set<string>();
  for (const [, element, link] of text.matchAll(MARKUP_NAME)) {
    markupNames.add((element ?? link).toLowerCase());
  }
  const isMarkup = (name: string): boolean => markupNames.has(name.toLowerCase());
  const diagnostics: Diagnostic[] = [];
  // Where matches overlap, the one whose shape is listed first counts.
  const isReported = new Uint8Array(text.length);

  for (const shape of [...OTHER_TOOLS, ...BLANKS]) {
    for (const { 0: match, index: start, groups } of text.matchAll(shape.pattern)) {
      if (diagnostics.length > snippet.config.limits.maxPlaceholders) return diagnostics;
      const end = start + match.length;
      const name = (groups?.['path'] ?? groups?.['words'] ?? '').trim();
      const candidate: Candidate = {
        match,
        name,
        before: text.substring(start - SURROUNDING_LENGTH, start),
        after: text.slice(end, end + SURROUNDING_LENGTH),
        isListed: !!groups?.['path'] && !!snippet.variables?.lists(name),
        isMarkup,
      };
      if (isReported.subarray(start, end).includes(1) || shape.applies?.(candidate) === false) {
        continue;
      }
      isReported.fill(1, start, end);
      const { advice, suggestion } = getRemedy(shape, candidate, snippet);
      const message = `This is sent as it is. ${advice}`;
      diagnostics.push(
        diagnosticAt({ start, end }, { code: 'foreign-syntax', message }, suggestion),
      );
    }
  }
  return diagnostics;
}

function getRemedy(
  shape: Shape,
  { match, name, isListed }: Candidate,
  { variables, config }: BoundSnippet,
): Pick<Shape, 'advice' | 'suggestion'> {
  if (shape.advice) return shape;
  const toPlaceholder = (path: string): string => config.delimiters.join(` ${path} `);
  const isBlank = BLANKS.includes(shape);

  // Other tools name their variables differently. Without `variables`, the name is kept in the
  // suggestion only if it has a dot or double braces.
  const looksLikeOurs = !!name && !isBlank && (name.includes('.') || DOTTED_OR_DOUBLED.test(match));
  if (variables ? isListed : looksLikeOurs) {
    const suggestion = toPlaceholder(name);
    return { advice: `Write ${suggestion}.`, suggestion };
  }
  // `{AMOUNT}` has the shape of another tool's placeholder, but is usually a blank.
  const question = (isBlank || (match[0] === '{' && isInCapitals(name))) && toQuestionName(name);
  if (question && variables?.lists(`ask.${question}`)) {
    const suggestion = toPlaceholder(`ask.${question}`);
    return { advice: `To ask the agent for it, write ${suggestion}.`, suggestion };
  }
  const example = toPlaceholder('name');
  return {
    advice: isBlank
      ? `If it is a blank to fill in, replace it with a variable such as ${example}.`
      : `Write a variable as ${example}.`,
  };
}
