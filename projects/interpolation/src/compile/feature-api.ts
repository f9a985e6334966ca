// The types for writing a feature. Its hooks receive a `BoundSnippet`: a parsed snippet with its
// compiled expressions.

import { Diagnostic } from '../errors/diagnostic';
import { EscapeMode } from '../escaping/escape-modes';
import { PathLookup } from '../names/known-paths';
import { LocalScope } from '../names/local-scope';
import { Renames } from '../names/renames';
import { Variables } from '../names/variables';
import { InterpolationPlaceholder } from '../render/parts';
import { PartFunction } from '../render/scope';
import { AST } from '../syntax/ast';
import {
  DelimitedNode,
  PlaceholderNode,
  SyntaxTree,
  TagDefinition,
  TextNode,
} from '../syntax/syntax-tree';
import { BlockSyntax, SyntaxConfig } from '../syntax/tokenize';
import { CallOptions, ValueConfig } from '../values/call-options';
import { CompiledExpression, ExpressionCompiler } from './expression-compiler';
import { Grammar, ParsedExpression } from './getter-builder';
import { LeftoverShape } from './leftover-shape';
import { RegisteredPipe } from './registered-pipe';

/** An option for `provideInterpolation`, made by one of the `with…` functions. */
export interface InterpolationFeature {
  /** The name of the function that made the feature. Not public API. */
  readonly ɵname: string;
  /**
   * Runs once for each service that has the feature, in that service's injection context.
   * @internal
   */
  readonly configure: (config: ServiceConfig) => void;
}

/** What one service is configured with: the defaults, as its features have changed them. */
export interface ServiceConfig extends ValueConfig, SyntaxConfig {
  /** The language and the time zone for calls that name none. */
  readonly defaults: { readonly locale: string; timeZone?: string };
  /** The grammar of placeholders. */
  readonly grammar: Grammar;
  readonly pipes: Map<string, RegisteredPipe>;
  /** All rules of `check`: those that features have added, and then the default rules. */
  readonly checkRules: Set<CheckRule>;
  /** Functions that guess the correct form of a wrong expression. A guess that compiles is suggested. */
  readonly repairs: Set<(expression: string, config: ServiceConfig) => string[]>;
  blocks?: BlockSupport;
}

/** What a rule has found: one diagnostic, several, or none. */
export type RuleResult = Diagnostic | readonly Diagnostic[] | undefined;

/**
 * One check, in the style of an ESLint rule. It implements only the hooks that it needs.
 *
 * `findError` runs for `compile` too, and what it returns stops the snippet from being used. The
 * other hooks run only for `check`. The hooks for single nodes skip the nodes that have an error.
 */
export interface CheckRule {
  /** Returns an error for a placeholder or tag, or a better explanation of `binding.error`. */
  findError?(binding: Binding, snippet: BoundSnippet): Diagnostic | undefined;
  /** Called for each placeholder and tag. */
  binding?(binding: Binding, context: CheckContext): RuleResult;
  /** Called for each node of each expression's AST, before its children. */
  astNode?(node: AST, context: ExpressionContext): RuleResult;
  /** Called for the same nodes, after their children. */
  astNodeExit?(node: AST, context: ExpressionContext): RuleResult;
  /** Called once, with all nodes, also those with an error. Each diagnostic needs its own `range`. */
  snippet?(context: CheckContext): RuleResult;
  /** Returns patterns for mistyped syntax that would be printed as plain text, such as `{else}`. */
  leftovers?(snippet: BoundSnippet): LeftoverShape[];
}

/** A rule that every service has. Only features walk over the AST, so those two hooks are forbidden. */
export interface DefaultRule extends CheckRule {
  astNode?: never;
  astNodeExit?: never;
}

export interface CheckContext extends BoundSnippet {
  readonly options: CallOptions;
}

export interface ExpressionContext extends CheckContext {
  readonly expression: ParsedExpression;
  /** The variables that the blocks around the expression declare. */
  readonly locals: LocalScope | undefined;
}

/** A snippet, parsed and bound. */
export interface BoundSnippet {
  readonly text: string;
  readonly mode: EscapeMode;
  readonly tree: SyntaxTree;
  /** A binding for each placeholder and tag, in the order of the text. */
  readonly bindings: Map<DelimitedNode, Binding>;
  readonly config: ServiceConfig;
  readonly compiler: ExpressionCompiler;
  /** The `variables` option of `check`. */
  readonly variables: Variables | undefined;
  /** Binds another text in the same way, such as this one with its suggestions applied. */
  rebind(text: string): BoundSnippet;
}

export interface Binding {
  readonly node: DelimitedNode;
  /** The variables that the blocks around the node declare. */
  readonly locals: LocalScope | undefined;
  /** A placeholder has one expression, and a tag any number. The list is empty after an error. */
  readonly expressions: readonly CompiledExpression[];
  /** The node as `TextInterpolation.placeholders` describes it. */
  readonly placeholder: InterpolationPlaceholder;
  error: Diagnostic | undefined;
}

/** The current paths of a variable that was renamed. */
export interface Rename {
  /** The list is empty if the path was not renamed. */
  readonly newPaths: readonly string[];
  /** The loop variable that hides the new path, as `agent` hides `agent.name` in `for agent in team`. */
  readonly hidingVariable?: string;
}

/** What `withBlocks` adds to binding, checking and building. */
export interface BlockSupport extends BlockSyntax {
  /** All tags by name, in the order in which completion offers them. End tags have no definition. */
  readonly tags: ReadonlyMap<string, TagDefinition | undefined>;
  /** Binds the whole tree. */
  bind(snippet: BoundSnippet): void;
  /** Adds the names that loops and blocks bring, such as `item.name` and `items.size`. */
  getPathsInScope(variables: Variables, locals: LocalScope | undefined): PathLookup;
  /** Returns the path in the context that a path in a block reads: `items[].name` for `item.name`. */
  toContextPath(path: string, locals: LocalScope): string | undefined;
  /** Returns what to write inside a block for a path that may have been renamed. */
  findRename(path: string, renames: Renames, locals: LocalScope): Rename;
  /** Builds the part functions of the whole tree. */
  buildParts(snippet: BoundSnippet, buildLeaf: LeafBuilder): PartFunction[];
}

/** Builds the part function for a text or a placeholder, or none if there is nothing to print. */
export type LeafBuilder = (node: TextNode | PlaceholderNode) => PartFunction[];
