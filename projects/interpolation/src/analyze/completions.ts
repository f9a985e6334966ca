// Lists the variables, pipes, tags and values that may be typed at a caret.

import { BoundSnippet } from '../compile/feature-api';
import { SourceRange } from '../errors/diagnostic';
import { FORLOOP_PATHS, getLocalPaths } from '../features/blocks/block-names';
import { findDescription } from '../names/find-description';
import { LocalScope, toContextPath } from '../names/local-scope';
import { getRootName, getPathBeforeItem, toFirstItemPath } from '../names/path';
import { SnippetVariable } from '../names/snippet-variable';
import { toLiteralSource } from '../syntax/quotes';
import { DelimitedNode, Tag } from '../syntax/syntax-tree';
import { CallOptions } from '../values/call-options';
import { Caret, findCaret, getLastWord } from './caret';
import { isClosed } from './recovery';
import {
  COMPARISON_AT_END,
  DATE_FORMATS,
  PipeArgument,
  ValueType,
  findComparedVariable,
  findPipeArgument,
  findValueType,
  getFittingPipes,
  getRunnablePipeInput,
  isAtChoice,
} from './value-completions';

/** The choices at a caret. The range is the text that a choice replaces. */
export interface Completions extends SourceRange {
  readonly items: readonly CompletionItem[];
  /** The placeholder or tag that the caret is in. */
  readonly node: Pick<DelimitedNode, 'type' | 'start' | 'innerStart' | 'innerEnd' | 'end'>;
  /** Whether that placeholder or tag already has its end marker. */
  readonly isClosed: boolean;
  /** Whether the choice will be the first word of that placeholder or tag. */
  readonly isFirstWord: boolean;
  /** For a pipe or its format: the pipe's input expression, rewritten to run outside a loop. */
  readonly pipeInput?: string;
  /**
   * In a tag, a `subject` starts a condition, as `a` does in `{% if a == b %}`. After a `last`
   * operand, such as `b`, the tag is complete.
   */
  readonly role?: 'subject' | 'last';
  /** Set where a value is expected: after a comparison, after `when`, and after a pipe's colon. */
  readonly valueType?: ValueType;
  /** Set if the choice will be an argument of one of the library's pipes. */
  readonly pipeArgument?: PipeArgument;
}

export interface CompletionItem {
  readonly type: 'variable' | 'pipe' | 'tag' | 'value';
  readonly text: string;
  /** For a variable: where a sample context has its value, such as `items[0].name` for `item.name`. */
  readonly samplePath?: string;
  /** For a variable: its description from the `variables` option. */
  readonly variable?: SnippetVariable;
  /** For a pipe: whether the library supplies the pipe, which is then safe to run on samples. */
  readonly isLibraryPipe?: boolean;
  /** For a pipe: whether a colon and an argument may follow it. */
  readonly takesArguments?: boolean;
  /** For a date format: the name that the app has given to the date pipe. */
  readonly formatOf?: string;
  /** For a tag that opens a block: its end tag's name, unless a spare end tag already follows. */
  readonly missingEndTag?: string;
  /** True for an end tag that would not close the innermost open block, such as `endif` in a loop. */
  readonly isMismatchedEndTag?: boolean;
  /** For a tag: a short description for the completion list. */
  readonly description?: string;
  /** If an argument has to follow: the text before that argument, such as ` item in ` after `for`. */
  readonly argumentStart?: string;
}

export function getCompletions(
  snippet: BoundSnippet,
  offset: number,
  options: CallOptions,
): Completions | undefined {
  const caret = findCaret(snippet, offset);
  if (!caret) return undefined;
  const { start, end, binding, precedingCode, expects } = caret;
  const items = getItems(caret, snippet, options);
  const hasPipeInput = expects === 'pipe' || items[0]?.formatOf;
  return {
    start,
    end,
    items,
    node: binding.node,
    isClosed: hasOwnEndMarker(binding.node, snippet),
    isFirstWord: !precedingCode,
    pipeInput: hasPipeInput ? getRunnablePipeInput(caret) : undefined,
    role: getRole(caret),
    valueType: findValueType(caret, snippet),
    pipeArgument: findPipeArgument(caret, snippet),
  };
}

function getRole(caret: Caret): Completions['role'] {
  const { binding, expects, precedingCode } = caret;
  const { node } = binding;
  const isOperand = expects === 'operand' || expects === 'literal';
  if (node.type !== 'tag' || !isOperand) return undefined;
  const isInBrackets = precedingCode.split('(').length > precedingCode.split(')').length;
  if (COMPARISON_AT_END.test(precedingCode) || isAtChoice(caret))
    return isInBrackets ? undefined : 'last';
  // After `+` or a pipe's colon, the operand is only a part of a longer expression.
  if (!getLastWord(precedingCode) || isInBrackets) return undefined;
  return node.definition?.argument?.type === 'condition' ? 'subject' : 'last';
}

function getItems(caret: Caret, snippet: BoundSnippet, options: CallOptions): CompletionItem[] {
  const { expects, binding } = caret;
  if (expects === 'nothing') return [];
  if (expects === 'tag') return getTagItems(binding.node, snippet);
  if (expects === 'pipe') {
    const pipes = getFittingPipes(caret, snippet, { ...snippet, locals: binding.locals, options });
    return pipes.map(([text, { input, parameters }]) => ({
      type: 'pipe',
      text,
      isLibraryPipe: !!input,
      takesArguments: parameters?.length !== 0,
    }));
  }
  const argument = findPipeArgument(caret, snippet);
  if (argument?.pipe.showsTime && !argument.index)
    return DATE_FORMATS.map((format) => ({ ...toValueItem(format), formatOf: argument.name }));
  const values = (findComparedVariable(caret, snippet)?.values ?? []).map(toValueItem);
  if (expects === 'literal') return values;
  const variables = getVariableItems(snippet, binding.locals);
  return isAtLoopList(caret) ? variables.filter(mayBeList) : [...values, ...variables];
}

/** Whether the caret is where a loop names its list, as after `{% for item in `. */
function isAtLoopList({ binding: { node }, precedingCode }: Caret): boolean {
  return node.type === 'tag' && !!node.definition?.isLoop && getLastWord(precedingCode) === 'in';
}

function mayBeList({ variable }: CompletionItem): boolean {
  return !variable?.type || variable.type === 'list';
}

function toValueItem(value: string | number): CompletionItem {
  return { type: 'value', text: toLiteralSource(value) };
}

function getTagItems(current: DelimitedNode, { config, bindings }: BoundSnippet): CompletionItem[] {
  const tags = config.blocks?.tags;
  const otherTags = [...bindings.keys()].flatMap((node) =>
    node.type === 'tag' && node !== current ? node : [],
  );
  const innermost = otherTags.filter((tag) => opensBlockAround(tag, current)).at(-1);
  return [...(tags ?? [])].map(([text, definition]) => {
    const endTag = `end${text}`;
    const needsEndTag = tags?.has(endTag) && !isEndTagWaiting(text, current, otherTags);
    return {
      type: 'tag',
      text,
      description: definition?.description,
      argumentStart: definition?.argument && ` ${definition.argument.declaration ?? ''}`,
      missingEndTag: needsEndTag ? endTag : undefined,
      isMismatchedEndTag: text.startsWith('end') && text !== `end${innermost?.name}`,
    };
  });
}

/** Whether a tag opens a block that has not ended before the current tag. */
function opensBlockAround(tag: Tag, current: DelimitedNode): boolean {
  const { block, start } = tag;
  const end = block?.endTag?.start ?? Infinity;
  return block?.branches[0].tag === tag && start < current.start && current.start <= end;
}

/** Whether an end tag for the block `name` follows the current tag, and closes no other block. */
function isEndTagWaiting(name: string, current: DelimitedNode, otherTags: readonly Tag[]): boolean {
  const availableEndTags = otherTags
    .filter((tag) => tag.start > current.start && tag.name === `end${name}`)
    .filter(({ block }) => !block || block.branches[0].tag === current);
  const unclosedBlocks = otherTags
    .filter((tag) => tag.start < current.start && tag.name === name)
    .filter(({ block }) => !block?.endTag);
  return availableEndTags.length > unclosedBlocks.length;
}

function getVariableItems(
  { variables }: BoundSnippet,
  locals: LocalScope | undefined,
): CompletionItem[] {
  // Outside its loop, `order.items[].name` offers only the list.
  const readable = getPathsInScope(variables?.paths ?? [], locals).map(getPathBeforeItem);
  return [...new Set(readable)].filter(Boolean).map((text) => {
    const contextPath = toContextPath(text, locals);
    const variable = findDescription(variables, contextPath);
    return {
      type: 'variable',
      text,
      samplePath: contextPath && toFirstItemPath(contextPath),
      variable,
    };
  });
}

/** The paths that can be read inside a block. Those of its own variable come first. */
function getPathsInScope(
  paths: readonly string[],
  locals: LocalScope | undefined,
): readonly string[] {
  if (!locals) return paths;
  const outerPaths = getPathsInScope(paths, locals.outer);
  const itemPaths = getLocalPaths(outerPaths, locals);
  return [
    ...(itemPaths.length ? itemPaths : [locals.variable]),
    ...outerPaths.filter((path) => getRootName(path) !== locals.variable),
    ...(locals.isLoop ? FORLOOP_PATHS : []),
  ];
}

/**
 * With equal markers, the unfinished `%%id` in `%%id %% b %%` seems to be closed by the start marker
 * of `b`. So `%%id` counts as closed only if no later marker is left without a partner.
 */
function hasOwnEndMarker(node: DelimitedNode, { config, bindings }: BoundSnippet): boolean {
  const [open, close] = config.delimiters;
  if (open !== close || node.type === 'tag') return isClosed(node);
  return [...bindings.keys()].every((other) => other.start < node.start || isClosed(other));
}
