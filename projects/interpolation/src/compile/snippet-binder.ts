import { diagnosticAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { limitError } from '../errors/limits';
import { EscapeMode, createSnippetParsers } from '../escaping/escape-modes';
import { Variables } from '../names/variables';
import { PlaceholderNode, SyntaxTree, getDelimitedNodes } from '../syntax/syntax-tree';
import { SnippetParser } from '../syntax/tokenize';
import { bindPlaceholder } from './bind-snippet';
import {
  CompileSteps,
  ExpressionCaches,
  ExpressionCompiler,
  createExpressionCaches,
} from './expression-compiler';
import { BoundSnippet, ServiceConfig } from './feature-api';
import { copyOf } from './lru-cache';

/** How `check` and `analyzeSnippet` want a snippet to be bound. */
export interface BindOptions {
  /** By default, a new compiler that caches nothing. */
  readonly compiler?: ExpressionCompiler;
  readonly variables?: Variables;
  /** Replaces the parser of the escape mode. */
  readonly parse?: SnippetParser;
}

/** Parses and binds the snippets of one service. `bind-snippet.ts` explains what binding is. */
export class SnippetBinder {
  /** The parser of each escape mode. */
  readonly parsers: Record<EscapeMode, SnippetParser>;
  private readonly expressionCaches: ExpressionCaches;

  constructor(
    readonly config: ServiceConfig,
    private readonly steps: CompileSteps,
  ) {
    this.parsers = createSnippetParsers(config);
    this.expressionCaches = createExpressionCaches(config.limits);
  }

  /** Binds a snippet that the service will cache. Cached snippets share their equal expressions. */
  bindForCache(text: string, mode: EscapeMode): BoundSnippet {
    const compiler = new ExpressionCompiler(this.config, this.steps, this.expressionCaches);
    return this.bind(copyOf(text), mode, { compiler });
  }

  /** Makes the syntax tree of a snippet, and compiles each expression in it. */
  bind(text: string, mode: EscapeMode, options: BindOptions): BoundSnippet {
    const { config } = this;
    const { compiler = new ExpressionCompiler(config, this.steps), variables } = options;
    const tree = parseSnippet(text, options.parse ?? this.parsers[mode], compiler);
    const rebind = (other: string): BoundSnippet =>
      this.bind(other, mode, { ...options, compiler });
    const snippet = { text, mode, tree, bindings: new Map(), config, compiler, variables, rebind };
    if (config.blocks) {
      config.blocks.bind(snippet);
    } else {
      for (const node of getDelimitedNodes(tree) as PlaceholderNode[]) {
        bindPlaceholder(snippet, node, compiler.compile(node.inner));
      }
    }
    return snippet;
  }
}

/**
 * Makes the syntax tree of a snippet.
 *
 * @throws InterpolationError if the snippet as a whole is past a limit.
 */
function parseSnippet(
  text: string,
  parse: SnippetParser,
  compiler: ExpressionCompiler,
): SyntaxTree {
  const { config } = compiler;
  const { limits } = config;
  if (text.length > limits.maxTextLength) {
    throw new InterpolationError(text, [limitError('maxTextLength', limits)], config);
  }
  const tree = parse(text, compiler);
  const excess = getDelimitedNodes(tree).at(limits.maxPlaceholders);
  if (!excess) return tree;
  throw new InterpolationError(
    text,
    [diagnosticAt(excess, limitError('maxPlaceholders', limits))],
    config,
  );
}
