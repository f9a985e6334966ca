import { Binding, LoopScope } from '../../../compile/bind-snippet';
import { CompiledExpression } from '../../../compile/expression-compiler';
import { DiagnosticError } from '../../../errors/diagnostic';
import { InterpolationPlaceholder } from '../../../render/parts';
import { PartFunction, Scope, joinParts } from '../../../render/scope';
import { ExpectedType, Tracer } from '../../../render/tracing';
import { BlockNode } from '../../../syntax/syntax-tree';

/** Everything about one type of block. To add a type, write one of these and list it in `BLOCKS`. */
export interface BlockDefinition {
  readonly type: BlockNode['type'];
  /** The tags that open it. The end tag is `end` and that name. */
  readonly openingTags: readonly string[];
  /** The tags that start its further branches. */
  readonly middleTags: readonly string[];
  /** Its tags that take an argument, by name. */
  readonly arguments: Readonly<Record<string, TagArgument>>;
  /** Returns the scope inside its first branch, if it brings names of its own. */
  createScope?(openingTag: Binding): LoopScope | undefined;
  /** Builds its part function. */
  build(branches: readonly CompiledBranch[], block: BlockNode): PartFunction;
}

/** What follows the name of a tag. */
export interface TagArgument {
  /** A correct argument, for the error about an incomplete tag. */
  readonly example: string;
  /** Whether its expressions are conditions, or values to compare or to loop over. */
  readonly type: 'condition' | 'value';
  /**
   * Returns the expressions in the argument, or `undefined` if it is incomplete. Without this
   * method, the whole argument is one expression. It may throw a `DiagnosticError`.
   */
  split?(argument: string): readonly string[] | undefined;
}

/** A branch of a block that has no errors. It does not refer to the tree, so that can be freed. */
export interface CompiledBranch {
  readonly name: string;
  readonly argument: string;
  readonly expressions: readonly CompiledExpression[];
  /** Its tag, as errors refer to it. */
  readonly tag: InterpolationPlaceholder;
  readonly body: CompiledBody;
}

/** The content of a branch, or of the whole snippet. */
export interface CompiledBody {
  readonly parts: readonly PartFunction[];
  /** What rendering it once counts towards `maxSteps`, without the bodies of the blocks in it. */
  readonly steps: number;
}

/** Renders a body. If that is past `maxSteps`, the error is reported at `tag`. */
export function renderBody(
  { parts, steps }: CompiledBody,
  scope: Scope,
  tag: InterpolationPlaceholder | undefined,
): string {
  const { maxSteps = Infinity } = scope.options.config;
  if (scope.state.addSteps(steps) > maxSteps) {
    const message = `The snippet takes too many steps (maxSteps is ${maxSteps}). Use fewer loops, or shorter lists.`;
    scope.state.addError(new DiagnosticError('limit', message), tag);
  }
  return joinParts(parts, scope);
}

/** Renders the first branch that passes the test. If a test throws, no branch is rendered. */
export function renderFirstMatch<Tested extends CompiledBranch>(
  branches: readonly Tested[],
  scope: Scope,
  isMatch: (branch: Tested) => boolean,
): string {
  for (const branch of branches) {
    scope.state.addTag(branch.tag);
    try {
      if (branch.name !== 'else' && !isMatch(branch)) continue;
    } catch (error) {
      scope.state.addError(error, branch.tag);
      return '';
    }
    return renderBody(branch.body, scope, branch.tag);
  }
  return '';
}

/** The scope for the arguments of a block's tags. Its tracer is told what the block does with them. */
export function toArgumentScope(
  scope: Scope,
  use: Pick<ExpectedType, 'branches' | 'isLoopedOver'>,
): Scope {
  const { tracer, root = scope } = scope;
  if (!tracer) return scope;
  const trace: Tracer['trace'] = (value, path, expected) =>
    tracer.trace(value, path, expected && { ...expected, ...use });
  return { ...scope, root, tracer: { ...tracer, trace } };
}
