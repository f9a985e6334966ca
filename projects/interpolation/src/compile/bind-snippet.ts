// Binding gives each placeholder and tag of a syntax tree its meaning: its compiled expressions,
// the loops around it, and its error if it has one. `compile`, `check` and `analyzeSnippet` share
// this step, so they cannot disagree.

import { Diagnostic, DiagnosticError, diagnosticAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { limitError } from '../errors/limits';
import { EscapeMode, SnippetParser } from '../escaping/escape-modes';
import { PathLookup } from '../names/known-paths';
import { Renames } from '../names/renames';
import { Variables } from '../names/variables';
import { CompiledPlaceholder } from '../render/format-value';
import { InterpolationPlaceholder } from '../render/parts';
import { PartFunction } from '../render/scope';
import {
  DelimitedNode,
  PlaceholderNode,
  SyntaxTree,
  TextNode,
  getDelimitedNodes,
} from '../syntax/syntax-tree';
import { BlockSyntax } from '../syntax/tokenize';
import { CompiledExpression, ExpressionCaches, ExpressionCompiler } from './expression-compiler';
import { ServiceConfig } from './service-config';

/** What `compile`, `check` and `analyzeSnippet` each do differently when they bind a snippet. */
export interface BindOptions {
  /** Only `compile` reuses and keeps compiled expressions. */
  readonly caches?: ExpressionCaches;
  readonly variables?: Variables;
  /** The compiler of an earlier binding of the snippet. Reusing its expressions saves memory. */
  readonly compiler?: ExpressionCompiler;
  /** Replaces the parser of the escape mode. */
  readonly parse?: SnippetParser;
}

/** A snippet, parsed and bound. */
export interface BoundSnippet {
  readonly text: string;
  readonly mode: EscapeMode;
  readonly parse: SnippetParser;
  readonly tree: SyntaxTree;
  /** One for each placeholder and tag, in the order of the text. */
  readonly bindings: Map<DelimitedNode, Binding>;
  readonly config: ServiceConfig;
  readonly compiler: ExpressionCompiler;
  /** The `variables` option of `check`. */
  readonly variables: Variables | undefined;
}

export interface Binding {
  readonly node: DelimitedNode;
  /** The innermost loop around the node. */
  readonly loop: LoopScope | undefined;
  /** A placeholder has one, and a tag any number. There are none if one did not compile. */
  readonly expressions: readonly CompiledExpression[];
  /** The node as `TextInterpolation.placeholders` describes it. */
  readonly placeholder: InterpolationPlaceholder;
  error: Diagnostic | undefined;
}

/** The names that can be read inside one `for` block. */
export interface LoopScope {
  /** The loop's variable. */
  readonly variable: string;
  /** The path of its list as it is written, if the list is a plain path. */
  readonly listPath: string | undefined;
  readonly outer: LoopScope | undefined;
  /** Returns `order.items[].name` for `item.name`, or `undefined` if the context has no such path. */
  toContextPath(path: string): string | undefined;
  /** Returns what to write inside the loop for a path that may have been renamed. */
  findRename(path: string, renames: Renames): Rename;
}

export interface Rename {
  /** It is empty if the path was not renamed. */
  readonly newPaths: readonly string[];
  /** In `for agent in team`, the loop's variable hides the new path `agent.name` of the context. */
  readonly hidingVariable?: string;
}

/** What `withBlocks` adds to binding, checking and building. */
export interface BlockSupport extends BlockSyntax {
  readonly tagNames: readonly string[];
  /** Whether something has to follow the name of a tag. */
  /** Says what has to follow a tag's name, if anything does. */
  getArgumentType(tagName: string): 'condition' | 'value' | undefined;
  /** Binds the whole tree. */
  bind(snippet: BoundSnippet): void;
  /** Adds the names that loops and blocks bring, such as `item.name` and `items.size`. */
  getPathsInScope(variables: Variables, loop: LoopScope | undefined): PathLookup;
  /** Builds the part functions of the whole tree. */
  buildParts(snippet: BoundSnippet, buildLeaf: LeafBuilder): PartFunction[];
}

/** Builds the part function for a text or a placeholder, or none if there is nothing to print. */
export type LeafBuilder = (node: TextNode | PlaceholderNode) => PartFunction[];

/**
 * Parses a snippet and binds its nodes.
 *
 * @throws InterpolationError if the snippet as a whole is past a limit.
 */
export function bindSnippet(input: Omit<BoundSnippet, 'tree' | 'bindings'>): BoundSnippet {
  const { text, parse, config, compiler } = input;
  const { limits, blocks } = config;
  if (text.length > limits.maxTextLength) {
    throw new InterpolationError(text, [limitError('maxTextLength', limits)]);
  }
  const tree = parse(text, compiler);
  const nodes = getDelimitedNodes(tree);
  if (nodes.length > limits.maxPlaceholders) {
    const error = limitError('maxPlaceholders', limits);
    throw new InterpolationError(text, [diagnosticAt(nodes[limits.maxPlaceholders], error)]);
  }

  const snippet: BoundSnippet = { ...input, tree, bindings: new Map() };
  if (blocks) blocks.bind(snippet);
  else for (const node of nodes) bindPlaceholder(snippet, node as PlaceholderNode, undefined);
  return snippet;
}

export function bindPlaceholder(
  snippet: BoundSnippet,
  node: PlaceholderNode,
  loop: LoopScope | undefined,
): void {
  const { text, compiler } = snippet;
  const result = compiler.compile(node.inner);
  if (!(result instanceof DiagnosticError)) {
    addBinding(snippet, node, loop, [result]);
  } else if (compiler.isOverLimit && result.code === 'limit') {
    throw new InterpolationError(text, [diagnosticAt(node, result)]);
  } else {
    addBinding(snippet, node, loop, [], result);
  }
}

/** Adds the binding for a node, and lets the features' rules look for an error in it. */
export function addBinding(
  snippet: BoundSnippet,
  node: DelimitedNode,
  loop: LoopScope | undefined,
  expressions: readonly CompiledExpression[],
  error?: Diagnostic,
): Binding {
  const paths = getPaths(expressions);
  // It is frozen because all users of the cached snippet share it.
  const placeholder = Object.freeze({
    expression: node.type === 'tag' ? node.content : (expressions[0]?.source ?? node.inner),
    paths: Object.freeze(loop ? paths.flatMap((path) => loop.toContextPath(path) ?? []) : paths),
    start: node.start,
    end: getReportedEnd(node),
  });
  const binding: Binding = { node, loop, expressions, placeholder, error };
  for (const rule of snippet.config.checkRules) {
    binding.error = rule.findError?.(binding, snippet) ?? binding.error;
  }
  snippet.bindings.set(node, binding);
  return binding;
}

/** The paths that some expressions read, as they are written. */
export function getPaths(expressions: readonly CompiledExpression[]): readonly string[] {
  if (expressions.length === 1) return expressions[0].paths;
  return [...new Set(expressions.flatMap(({ paths }) => paths))];
}

/** The content of a comment is never printed, so the range of its `comment` tag includes it. */
function getReportedEnd(node: DelimitedNode): number {
  const isComment = node.type === 'tag' && node.name === 'comment';
  return (isComment ? node.textAfter.next?.start : undefined) ?? node.end;
}

/** Returns what is needed to fill in a placeholder of a snippet that has no errors. */
export function getCompiledPlaceholder(
  { bindings, mode }: BoundSnippet,
  node: PlaceholderNode,
): CompiledPlaceholder {
  const { expressions, placeholder } = bindings.get(node) as Binding;
  const acceptsMarkup = node.position?.kind === 'text';
  return {
    getValue: expressions[0].getValue,
    target: { placeholder, mode, escape: node.escape, acceptsMarkup },
  };
}

/**
 * Returns the text that a caller passed. `null` and `undefined` are an empty snippet.
 *
 * @throws InterpolationError for anything else that is not a string.
 */
export function toSnippetText(text: unknown): string {
  const given = text ?? '';
  if (typeof given === 'string') return given;
  const message = `A snippet must be a string, not ${typeof given}.`;
  throw new InterpolationError('', [{ code: 'syntax', message }]);
}
