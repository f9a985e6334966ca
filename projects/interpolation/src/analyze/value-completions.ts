// The choices that depend on the code before the caret: values, date formats and pipes.

import { BoundSnippet } from '../compile/feature-api';
import { RegisteredPipe } from '../compile/registered-pipe';
import { SampleContext, getSample, tryPipe } from '../described/samples';
import { DiagnosticError } from '../errors/diagnostic';
import { Kind, classifyValue } from '../kinds/classify-value';
import { findDescription } from '../names/find-description';
import { toContextPath } from '../names/local-scope';
import { toFirstItemPath } from '../names/path';
import { SnippetVariable } from '../names/snippet-variable';
import { splitAtQuotes } from '../syntax/quotes';
import { findWrittenPaths } from '../syntax/written-paths';
import { replaceRanges } from '../values/replace-ranges';
import { Caret, getLastWord } from './caret';

export const DATE_FORMATS = [
  'shortDate',
  'mediumDate',
  'longDate',
  'fullDate',
  'shortTime',
  'short',
  'EEEE',
  'MMMM y',
  'y-MM-dd',
];

/** The pipes worth offering for each kind of value, by their input. */
const FITTING_INPUTS: Partial<Record<Kind, readonly RegisteredPipe['input'][]>> = {
  text: ['text'],
  number: ['number'],
  date: ['date'],
  boolean: [],
  list: ['text'],
};

export const COMPARISON_AT_END = /(?:[=!]==?|<>|[<>]=?|[≠≤≥]|\bcontains)$/;
/** Matches the code before a choice: only the tag's name, or anything up to a comma or `or`. */
const BEFORE_CHOICE = /(?:^\w+|,|\bor)$/;
/** The `| date:` before a pipe's first argument. */
const PIPE_NAME_AT_END = /\|\s*([\p{IDC}$]+)\s*:$/u;

/** Returns the description of the variable that the word at the caret will be compared with. */
export function findComparedVariable(
  { binding, precedingCode }: Caret,
  { variables, bindings }: BoundSnippet,
): SnippetVariable | undefined {
  const { node, locals } = binding;
  let path = '';
  if (
    node.type === 'tag' &&
    node.definition?.argument?.isChoice &&
    BEFORE_CHOICE.test(precedingCode)
  ) {
    const openingTag = node.block?.branches[0].tag;
    path = (openingTag && bindings.get(openingTag)?.expressions[0]?.source) ?? '';
  } else if (COMPARISON_AT_END.test(precedingCode)) {
    path = getLastWord(precedingCode.replace(COMPARISON_AT_END, '').trimEnd());
  }
  return findDescription(variables, toContextPath(path, locals));
}

/** If the caret is at the format of the date pipe, returns the name of that pipe. */
export function findDatePipe(
  { precedingCode }: Caret,
  { config }: BoundSnippet,
): string | undefined {
  const [, name] = PIPE_NAME_AT_END.exec(precedingCode) ?? [];
  return config.pipes.get(name)?.showsTime ? name : undefined;
}

/** Returns the pipes that fit the type of the value before the caret, or all pipes for an unknown type. */
export function getFittingPipes(
  caret: Caret,
  snippet: BoundSnippet,
  context: SampleContext,
): [string, RegisteredPipe][] {
  const compiled = snippet.compiler.compile(getPipeInput(caret));
  const ast = compiled instanceof DiagnosticError ? undefined : compiled.parsed?.ast;
  const sample = ast && getSample(ast, context);
  // A formatted amount or date is text to the author.
  const { kind, text } = classifyValue(sample);
  const inputs = FITTING_INPUTS[text ? 'text' : kind];
  return [...snippet.config.pipes].filter(([, pipe]) => {
    if (!inputs || !pipe.input || pipe.input === 'any') return true;
    if (pipe.takesChoices) return kind === 'text' || kind === 'number';
    // Of the pipes for numbers, only `plural` takes a list. That pipe needs a pattern such as `'#'`.
    const mayCountList = kind === 'list' && pipe.input === 'number';
    return mayCountList ? !!tryPipe(pipe, [sample, '#'], context) : inputs.includes(pipe.input);
  });
}

/**
 * Returns the expression before the last pipe at the caret, rewritten to run outside
 * any loop. In a loop over `items`, `{{ item.price | ` gives `items[0].price`.
 */
export function getRunnablePipeInput(caret: Caret): string {
  const { locals } = caret.binding;
  const input = getPipeInput(caret);
  return replaceRanges(input, findWrittenPaths(input), ({ path }) =>
    toFirstItemPath(toContextPath(path, locals) ?? path),
  );
}

/** Returns `a | trim` for `{% if (a | trim | `. */
function getPipeInput({ precedingCode, binding: { node } }: Caret): string {
  const code = precedingCode.slice(0, precedingCode.lastIndexOf('|'));
  const withoutStrings = splitAtQuotes(code)
    .map((piece, index) => (index % 2 ? ' '.repeat(piece.length) : piece))
    .join('');
  const starts = [node.type === 'tag' ? code.search(/\s/) + 1 : 0];
  for (const { 0: bracket, index } of withoutStrings.matchAll(/[()]/g)) {
    if (bracket === '(') starts.push(index + 1);
    else if (starts.length > 1) starts.pop();
  }
  return code.slice(starts.at(-1)).trim();
}
