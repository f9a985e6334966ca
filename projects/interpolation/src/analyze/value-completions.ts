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
import { findWrittenPaths } from '../syntax/written-paths';
import { replaceRanges } from '../values/replace-ranges';
import { Caret, blankOutStrings, getLastWord } from './caret';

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
/** Captures the name and the earlier arguments of the pipe whose argument follows: `| date:a:`. */
const PIPE_AT_END = /\|\s*([\p{IDC}$]+)\s*((?::[^:|()?]*)*):$/u;

/** A place for an argument of one of the library's pipes. The first has the index 0. */
export interface PipeArgument {
  readonly name: string;
  readonly pipe: RegisteredPipe;
  readonly index: number;
}

/** The type of a value that the author may type without quotes. `any` is a number or a text. */
export type ValueType = NonNullable<SnippetVariable['type']> | 'any';

/** Returns the type of the value that is expected at the caret, if one is expected. */
export function findValueType(caret: Caret, snippet: BoundSnippet): ValueType | undefined {
  if (caret.expects !== 'operand' && caret.expects !== 'literal') return undefined;
  const argument = findPipeArgument(caret, snippet);
  if (argument) {
    const { parameters } = argument.pipe;
    return parameters ? (parameters[argument.index]?.takes ?? 'text') : 'any';
  }
  if (!isAtChoice(caret) && !COMPARISON_AT_END.test(caret.precedingCode)) return undefined;
  return findComparedVariable(caret, snippet)?.type ?? 'any';
}

/** Whether the caret is at one of the values of a tag such as `when`. */
export function isAtChoice({ binding: { node }, precedingCode }: Caret): boolean {
  const takesChoices = node.type === 'tag' && !!node.definition?.argument?.isChoice;
  return takesChoices && BEFORE_CHOICE.test(precedingCode);
}

/** Returns the description of the variable that the word at the caret will be compared with. */
export function findComparedVariable(
  caret: Caret,
  { variables, bindings }: BoundSnippet,
): SnippetVariable | undefined {
  const { binding, precedingCode } = caret;
  const { node, locals } = binding;
  let path = '';
  if (node.type === 'tag' && isAtChoice(caret)) {
    const openingTag = node.block?.branches[0].tag;
    path = (openingTag && bindings.get(openingTag)?.expressions[0]?.source) ?? '';
  } else if (COMPARISON_AT_END.test(precedingCode)) {
    path = getLastWord(precedingCode.replace(COMPARISON_AT_END, '').trimEnd());
  }
  return findDescription(variables, toContextPath(path, locals));
}

export function findPipeArgument(
  { precedingCode }: Caret,
  { config }: BoundSnippet,
): PipeArgument | undefined {
  const [, name, earlier] = PIPE_AT_END.exec(blankOutStrings(precedingCode)) ?? [];
  const pipe = config.pipes.get(name);
  return pipe?.input && { name, pipe, index: earlier.split(':').length - 1 };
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
  const starts = [node.type === 'tag' ? code.search(/\s/) + 1 : 0];
  for (const { 0: bracket, index } of blankOutStrings(code).matchAll(/[()]/g)) {
    if (bracket === '(') starts.push(index + 1);
    else if (starts.length > 1) starts.pop();
  }
  return code.slice(starts.at(-1)).trim();
}
