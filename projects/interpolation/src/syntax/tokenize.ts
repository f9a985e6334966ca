// Finds the placeholders and tags of a snippet, and makes the syntax tree of them.
//
// Angular's parser is not left to find the placeholders: after one stray apostrophe it drops all
// further ones without an error, and it knows no other delimiters.

import { SourceRange } from '../errors/diagnostic';
import { InterpolationLimits } from '../errors/limits';
import { Entities } from '../html/entities';
import { Delimiters, MarkerFinder, MarkerSyntax, TAG_MARKERS } from './markers';
import {
  Delimited,
  DelimitedNode,
  SnippetNode,
  SnippetToken,
  SyntaxTree,
  TagToken,
  TextNode,
} from './syntax-tree';

/** The part of a service's configuration that decides how a snippet is parsed. */
export interface SyntaxConfig {
  delimiters: Delimiters;
  limits: InterpolationLimits;
  blocks?: BlockSyntax;
  /** Finds the real end of a placeholder whose first end marker stands inside quotes. */
  extendPastString?: StringExtender;
  /** Extra HTML entities that opt-in features need, such as `&ge;`. */
  entities?: Entities;
}

export type SnippetParser = (text: string, context: ParseContext) => SyntaxTree;

export type StringExtender = (
  text: string,
  found: Delimited,
  markers: MarkerSyntax,
  context: ParseContext,
) => Delimited | undefined;

/** What `withBlocks` adds to parsing. */
export interface BlockSyntax {
  /** Reads the tag that starts at a marker, and returns where to go on. */
  tokenizeTag(
    text: string,
    open: SourceRange,
    markers: MarkerSyntax,
    context: ParseContext,
  ): { token: TagToken; next: number };
  /** Puts what stands between the tags of each block inside a node for that block. */
  nest(nodes: readonly (TextNode | DelimitedNode)[], limits: InterpolationLimits): SnippetNode[];
  /** Removes the text that belongs to the tags, such as a line that holds nothing but a tag. */
  cleanUp(tree: SyntaxTree, isHtml: boolean): void;
}

export interface ParseContext {
  readonly config: SyntaxConfig;
  /** Whether what stands between two markers is an expression at all, allowed or not. */
  parses(inner: string): boolean;
  /** Replaces `readDelimited`. `analyzeSnippet` has one that also reads what is not finished. */
  readonly readDelimited?: typeof readDelimited;
}

export interface TokenizeResult {
  /** In the order of the text. The tokenizer stops at the first one past `maxPlaceholders`. */
  readonly tokens: readonly SnippetToken[];
  readonly unclosedMarkers: readonly SourceRange[];
}

/** Finds placeholders and tags in one pass, so that neither is seen inside the other. */
export function tokenize(
  text: string,
  markers: MarkerSyntax,
  context: ParseContext,
): TokenizeResult {
  const { blocks, limits } = context.config;
  const findPlaceholder = keepLastMatch(markers.findOpen);
  const findTag = blocks && keepLastMatch(markers.finderOf(TAG_MARKERS[0]));
  const read = context.readDelimited ?? readDelimited;
  const tokens: SnippetToken[] = [];
  const unclosedMarkers: SourceRange[] = [];
  let from = 0;

  while (Math.max(tokens.length, unclosedMarkers.length) <= limits.maxPlaceholders) {
    const [placeholderOpen, tagOpen] = [findPlaceholder(text, from), findTag?.(text, from)];
    const isTag = tagOpen && tagOpen.start <= (placeholderOpen?.start ?? Infinity);
    const open = isTag ? tagOpen : placeholderOpen;
    if (!open) break;

    if (endsEscapedMarker(text, open.start, markers)) {
      from = open.start + 1;
    } else if (blocks && isTag) {
      const { token, next } = blocks.tokenizeTag(text, open, markers, context);
      tokens.push(token);
      from = next;
    } else {
      // Once one start marker has no end marker after it, no later one has.
      const found = !unclosedMarkers.length && read(text, open, markers, context);
      if (found) tokens.push({ type: 'placeholder', ...found });
      else unclosedMarkers.push(open);
      from = (found || open).end;
    }
  }
  return { tokens, unclosedMarkers };
}

/** Reads from a start marker to its end marker. Returns `undefined` if there is none. */
export function readDelimited(
  text: string,
  open: SourceRange,
  markers: MarkerSyntax,
  context: ParseContext,
): Delimited | undefined {
  const close = markers.findClose(text, open.end);
  if (!close) return undefined;
  const inner = markers.read(text, open.end, close.start);
  const found = {
    start: open.start,
    innerStart: open.end,
    innerEnd: close.start,
    end: close.end,
    inner,
  };
  return context.config.extendPastString?.(text, found, markers, context) ?? found;
}

/** Makes the tree from the tokens and the text between them. */
export function buildSyntaxTree(
  text: string,
  { tokens, unclosedMarkers }: TokenizeResult,
  markers: MarkerSyntax,
  { blocks, limits }: SyntaxConfig,
): SyntaxTree {
  const createTextNode = (start: number, end = text.length): TextNode => {
    const raw = text.slice(start, end);
    return { type: 'text', start, end, text: raw.includes('\\') ? markers.unescape(raw) : raw };
  };
  let textBefore = createTextNode(0, tokens[0]?.start);
  const nodes: (TextNode | DelimitedNode)[] = [textBefore];
  tokens.forEach((token, index) => {
    const textAfter = createTextNode(token.end, tokens[index + 1]?.start);
    // Keep the spread last. If it came first, V8 would use far more memory for each node.
    const node: DelimitedNode = { textBefore, textAfter, ...token };
    nodes.push(node, textAfter);
    textBefore.next = node;
    textBefore = textAfter;
  });
  return { nodes: blocks?.nest(nodes, limits) ?? nodes, unclosedMarkers };
}

/** Searches again only when the last match has been passed, which keeps the tokenizer linear. */
function keepLastMatch(find: MarkerFinder): MarkerFinder {
  let match: SourceRange | undefined = { start: -1, end: -1 };
  return (text, from) => (match && match.start < from ? (match = find(text, from)) : match);
}

/** In `\{\{{ a }}`, the last character of the escaped marker does not begin a real one. */
function endsEscapedMarker(text: string, index: number, { escaped }: MarkerSyntax): boolean {
  return text[index - 1] === '\\' && escaped.some((marker) => text.endsWith(marker, index + 1));
}
