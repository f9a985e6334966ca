// The errors that stop a snippet from being compiled, with a suggestion where the fix is clear.

import { BoundSnippet } from '../compile/feature-api';
import { Grammar } from '../compile/getter-builder';
import { Diagnostic, DiagnosticError, diagnosticAt } from '../errors/diagnostic';
import { Message, msg } from '../errors/message';
import { mapOutsideStrings, splitAtQuotes } from '../syntax/quotes';
import { DelimitedNode, PlaceholderNode } from '../syntax/syntax-tree';
import { trimSpace } from '../values/spaces';
import { replaceContent } from './suggestions';

const PIPE_NAME = /(?<!\|)\|\s*([a-z]\w*)/gi;
const BEFORE_PIPES = /^[^|]*[^|\s]/;
const THIS_BEFORE_PATH = /(?<![\w.])this\./g;
/** The `?.`, `!.` and `..` in place of a plain dot. */
const SIGN_BEFORE_DOT = /[?!.]\./g;
const NAME_IN_BRACKETS = /\[['"]([a-z_]\w*)['"]\]/gi;
/** Captures the comment in `a // note`. In `a // 2` or `a // count`, a division may be meant. */
const COMMENT = /\/\/ *(\p{L}.*)/u;
/** Inside these blocks of Handlebars, `this` is an item and not the context. */
const HANDLEBARS_SCOPE = /^\s*#(?:each|with)\b/;

/** Returns one error for each placeholder and tag that has any. */
export function findErrors(snippet: BoundSnippet): Diagnostic[] {
  const bindings = [...snippet.bindings.values()];
  const isThisTheContext = !bindings.some(
    ({ node, error }) => error && HANDLEBARS_SCOPE.test(node.inner),
  );
  return bindings.flatMap(({ node, placeholder, error }) => {
    if (!error) return node.unsafePosition ? unsafePositionError(node, node.unsafePosition) : [];
    if (node.type === 'tag' || error.code === 'limit' || error.suggestion) {
      return diagnosticAt(placeholder, error, error.suggestion);
    }
    return (
      explainMissingEndMarker(node, error, snippet) ??
      explainTripleBraces(node, error, snippet) ??
      explainExpression(node, error, snippet, isThisTheContext)
    );
  });
}

function unsafePositionError(node: DelimitedNode, where: Message): Diagnostic {
  const message = msg`A value is not safe ${where}. Move the placeholder into ordinary text or a link.`;
  return diagnosticAt(node, { code: 'unsafe-position', message });
}

/** In `{{ name }, ticket {{ id }}`, the first placeholder reaches to the end of the second. */
function explainMissingEndMarker(
  node: PlaceholderNode,
  error: Diagnostic,
  { text, config, compiler }: BoundSnippet,
): Diagnostic | undefined {
  const [open, close] = config.delimiters;
  if (error.code !== 'syntax' || !node.inner.includes(open)) return undefined;
  const message = msg`This placeholder is not closed before the next one starts. End it with "${close}".`;
  // The fix is clear only if exactly one character of the end marker stands before the next placeholder.
  const pieces = node.inner.split(open, 1)[0].split(close[0]);
  const typed = open + pieces[0];
  const { start } = node;
  const canSuggest =
    pieces.length === 2 && text.startsWith(typed + close[0], start) && compiler.parses(pieces[0]);
  // The suggestion replaces only the first placeholder, so that the text after it keeps its formatting.
  const range = canSuggest ? { start, end: start + typed.length + 1 } : node;
  return diagnosticAt(range, { code: 'syntax', message }, canSuggest ? typed + close : undefined);
}

/** `{{{ html }}}` is parsed as a placeholder that holds `{ html `, followed by the text `}`. */
function explainTripleBraces(
  { start, end, inner }: PlaceholderNode,
  error: Diagnostic,
  { text, compiler }: BoundSnippet,
): Diagnostic | undefined {
  const hasTripleBraces = inner[0] === '{' && text.slice(start, end + 1) === `{{${inner}}}}`;
  if (!hasTripleBraces || !compiler.parses(inner.slice(1))) return undefined;
  return diagnosticAt({ start, end: end + 1 }, error, `{${inner}}}`);
}

function explainExpression(
  node: PlaceholderNode,
  error: Diagnostic,
  snippet: BoundSnippet,
  isThisTheContext: boolean,
): Diagnostic {
  const { config, compiler, variables } = snippet;
  const unknownPipe = findUnknownPipe(node.inner, error, snippet, config.grammar);
  const source = trimSpace(node.inner);
  const nearest = variables?.findNearest(source);
  const guesses = [
    isThisTheContext && mapOutsideStrings(source, (code) => code.replace(THIS_BEFORE_PATH, '')),
    mapOutsideStrings(source, (code) => code.replace(SIGN_BEFORE_DOT, '.')),
    ...[...config.repairs].flatMap((repair) => repair(source, config)),
    source.replace(NAME_IN_BRACKETS, '.$1'),
    source.replace(COMMENT, (all, text: string) => (variables?.lists(text) ? all : '')).trim(),
    source.replace(BEFORE_PIPES, (label) => variables?.findByLabel(label)?.name ?? label),
    nearest?.isCertain && nearest.name,
  ];
  const repaired = guesses.find(
    (guess) => guess && guess !== source && !(compiler.compile(guess) instanceof DiagnosticError),
  );
  const suggestion = repaired ? replaceContent(node, repaired, config.delimiters) : undefined;
  return diagnosticAt(node, unknownPipe ?? error, suggestion);
}

/**
 * Liquid's `a | replace: 'x', 'y'` does not parse because of its comma. Fixing that would only lead
 * to the next error, so it is more helpful to say that there is no such pipe.
 */
export function findUnknownPipe(
  source: string,
  error: Diagnostic,
  { config, compiler }: BoundSnippet,
  grammar: Grammar,
): DiagnosticError | undefined {
  if (error.reason !== 'unknown') return undefined;
  const outsideQuotes = splitAtQuotes(source).filter((_, index) => index % 2 === 0);
  const names = [...outsideQuotes.join().matchAll(PIPE_NAME)].map(([, name]) => name);
  const unknown = names.find((name) => !config.pipes.has(name));
  const result = unknown && compiler.compile(`a | ${unknown}`, grammar);
  return result instanceof DiagnosticError ? result : undefined;
}
