// Lists what may be typed at a caret.

import { BoundSnippet, LoopScope } from '../compile/bind-snippet';
import { SourceRange } from '../errors/diagnostic';
import { FORLOOP_PATHS, getFirstName, getItemPaths } from '../features/blocks/loop-scope';
import { DelimitedNode } from '../syntax/syntax-tree';
import { Caret, findCaret } from './caret';
import { isClosed } from './recovery';

/** The choices at a caret. The range is the text that a choice replaces. */
export interface Completions extends SourceRange {
  readonly items: readonly CompletionItem[];
  /** The placeholder or tag that the caret is in. */
  readonly node: Pick<DelimitedNode, 'type' | 'start' | 'innerStart' | 'innerEnd' | 'end'>;
  /** Whether that placeholder or tag already has its end marker. */
  readonly isClosed: boolean;
  /** Whether the choice will be its first word. */
  readonly isFirstWord: boolean;
}

export interface CompletionItem {
  readonly type: 'variable' | 'pipe' | 'tag' | 'value';
  readonly text: string;
  /** For a variable: its path from the context, such as `order.items[].name` for `item.name`. */
  readonly contextPath?: string;
  /** For a tag: whether something has to follow its name. */
  readonly takesArgument?: boolean;
}

export function getCompletions(snippet: BoundSnippet, offset: number): Completions | undefined {
  const caret = findCaret(snippet, offset);
  if (!caret) return undefined;
  const { start, end, binding, precedingCode } = caret;
  const hasEndMarker = hasOwnEndMarker(binding.node, snippet);
  return {
    start,
    end,
    items: getItems(caret, snippet),
    node: binding.node,
    isClosed: hasEndMarker,
    isFirstWord: !precedingCode,
  };
}

function getItems(caret: Caret, { config, variables }: BoundSnippet): CompletionItem[] {
  const { blocks, pipes } = config;
  switch (caret.expects) {
    case 'tag':
      return (blocks?.tagNames ?? []).map((text) => ({
        type: 'tag',
        text,
        takesArgument: blocks?.takesArgument(text),
      }));
    case 'pipe':
      return [...pipes.keys()].map((text) => ({ type: 'pipe', text }));
    case 'operand':
      return getVariableItems(variables?.paths ?? [], caret.binding.loop);
    case 'nothing':
      return [];
  }
}

function getVariableItems(paths: readonly string[], loop: LoopScope | undefined): CompletionItem[] {
  // Outside its loop, `order.items[].name` offers only the list.
  const readable = getPathsInScope(paths, loop).map((path) => path.split('[]')[0]);
  return [...new Set(readable)].filter(Boolean).map((text) => ({
    type: 'variable',
    text,
    contextPath: loop ? loop.toContextPath(text) : text,
  }));
}

/** The paths that can be read inside a loop. Those of its own variable come first. */
function getPathsInScope(paths: readonly string[], loop: LoopScope | undefined): readonly string[] {
  if (!loop) return paths;
  const outerPaths = getPathsInScope(paths, loop.outer);
  const itemPaths = getItemPaths(outerPaths, loop);
  return [
    ...(itemPaths.length ? itemPaths : [loop.variable]),
    ...outerPaths.filter((path) => getFirstName(path) !== loop.variable),
    ...FORLOOP_PATHS,
  ];
}

/**
 * If both markers are the same, a new placeholder takes the start marker of the next one for its
 * end, as in `%%id %% b %%`. That shows in a marker that is left over further on.
 */
function hasOwnEndMarker(node: DelimitedNode, { config, bindings }: BoundSnippet): boolean {
  const [open, close] = config.delimiters;
  if (open !== close || node.type === 'tag') return isClosed(node);
  return [...bindings.keys()].every((other) => other.start < node.start || isClosed(other));
}
