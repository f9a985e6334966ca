import { DiagnosticError } from '../errors/diagnostic';
import { msg } from '../errors/message';
import { Getter } from '../render/scope';
import { ExpectedType } from '../render/tracing';
import { AST } from '../syntax/ast';
import { ValueConfig } from '../values/call-options';
import { describeUnsupported } from './describe-unsupported';
import { PipeConfig } from './registered-pipe';

/** What an expression may contain. Placeholders, tags and AngularJS each have their own grammar. */
export interface Grammar {
  /** What is allowed beyond property paths. The first extension that knows a node builds it. */
  readonly extensions: GrammarExtension[];
  /** Matches the names that cannot start a path. */
  reservedWord: RegExp;
  /** Rewrites an expression before it is parsed, such as `≥` to `>=`. */
  rewrite(source: string): string;
  /** What is expected of a whole expression, unless its value is simply printed. */
  expected?: ExpectedType;
}

/** Builds the getter for a node that it knows, and returns `undefined` for any other. */
export type GrammarExtension = (node: AST, builder: GetterBuilder) => Getter | undefined;

/** Receives a node with the getter that was built for it, and returns the getter to use. */
export type GetterWrapper = (node: AST, getter: Getter) => Getter;

/** One expression, parsed. */
export interface ParsedExpression {
  readonly ast: AST;
  /** The text that Angular's parser was given. The offsets in the AST refer to it. */
  readonly parsedText: string;
  /** The expression as the author wrote it, with the spaces around it. */
  readonly untrimmed: string;
  readonly source: string;
  readonly grammar: Grammar;
}

/** Builds the getters for the nodes of one expression, and collects the paths that they read. */
export class GetterBuilder {
  constructor(
    readonly expression: ParsedExpression,
    readonly config: ValueConfig & PipeConfig,
    /** What is expected of the value of the nodes that this builder is given. */
    readonly expected: ExpectedType | undefined = expression.grammar.expected,
    readonly paths = new Set<string>(),
    private readonly wrap?: GetterWrapper,
  ) {}

  /**
   * Builds a node with the grammar that opt-in features have added.
   *
   * @param extra An extension that is tried first, for this node but not for its children.
   * @throws DiagnosticError for a node that the grammar does not allow.
   */
  build(node: AST, extra?: GrammarExtension): Getter {
    let getter = extra?.(node, this);
    for (const extension of this.expression.grammar.extensions) getter ??= extension(node, this);
    if (!getter) throw describeUnsupported(node, this.expression.source);
    return this.wrap ? this.wrap(node, getter) : getter;
  }

  /** Returns a builder for an operand with the given expected type. */
  withExpectedType(expected: ExpectedType): GetterBuilder {
    const { expression, config, paths, wrap } = this;
    return new GetterBuilder(expression, config, expected, paths, wrap);
  }

  /** A builder that passes each getter through `wrap`, in place of any earlier wrapper. */
  wrapping(wrap: GetterWrapper): GetterBuilder {
    const { expression, config, expected, paths } = this;
    return new GetterBuilder(expression, config, expected, paths, wrap);
  }

  /** Records that the expression reads a path, and returns that path with dots. */
  addPath(names: readonly string[]): string {
    if (this.expression.grammar.reservedWord.test(names[0])) {
      throw new DiagnosticError(
        'unsupported',
        msg`The word "${names[0]}" is reserved, so a placeholder cannot start with it. Leave it out, or use another name.`,
        {
          inTag: msg`The word "${names[0]}" is reserved, so a tag cannot start with it. Leave it out, or use another name.`,
        },
      );
    }
    const path = names.join('.');
    this.paths.add(path);
    return path;
  }
}
