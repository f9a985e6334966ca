import { CompiledExpression } from '../../../compile/expression-compiler';
import { CheckRule } from '../../../compile/feature-api';
import { Message, msg } from '../../../errors/message';
import { getRootName, replaceRootName } from '../../../names/path';
import { InterpolationPlaceholder } from '../../../render/parts';
import { PartFunction, Scope, joinParts } from '../../../render/scope';
import { BranchTag, Origin, Tracer, toTraced } from '../../../render/tracing';
import { BlockNode, TagDefinition } from '../../../syntax/syntax-tree';
import { BlockFrame } from '../../../values/block-frame';
import { toConditionScope } from '../../expressions/strict-conditions';

/** Everything about one type of block. To add a type, write one of these and list it in `BLOCKS`. */
export interface BlockDefinition {
  /** The tags that open the block, by name. The end tag is `end` and that name. */
  readonly openingTags: Readonly<Record<string, TagDefinition>>;
  /** The tags that start the further branches. */
  readonly middleTags?: Readonly<Record<string, TagDefinition>>;
  /** The checks that only this block needs. */
  readonly rules?: readonly CheckRule[];
  /** Builds the block's part function. */
  build(branches: readonly CompiledBranch[], block: BlockNode): PartFunction;
}

export const ELSE_TAG: TagDefinition = { description: 'Shows text in all other cases' };

/** A branch of a block that has no errors. It holds no node, so the syntax tree can be freed. */
export interface CompiledBranch {
  readonly name: string;
  readonly argument: string;
  readonly expressions: readonly CompiledExpression[];
  /** The branch's tag, which errors point at. */
  readonly tag: InterpolationPlaceholder;
  readonly body: CompiledBody;
  /** The tags of all branches of the block, for the tracer. */
  readonly block: readonly BranchTag[];
}

/** The content of a branch, or of the whole snippet. */
export interface CompiledBody {
  readonly parts: readonly PartFunction[];
  /** The steps for rendering this body once, without the bodies of its inner blocks. */
  readonly steps: number;
}

/** Renders a body. If that is past `maxSteps`, the error is reported at `tag`. */
export function renderBody(
  { parts, steps }: CompiledBody,
  scope: Scope,
  tag: InterpolationPlaceholder | undefined,
): string {
  try {
    scope.state.addStepsOrThrow(steps, describeStepLimit);
  } catch (error) {
    scope.state.addError(error, tag);
  }
  return joinParts(parts, scope);
}

function describeStepLimit(name: string, limit: number): Message {
  return msg`The snippet takes too many steps (${name} is ${limit}). Use fewer loops, or shorter lists.`;
}

/** Renders the first branch that passes the test. If a test throws, no branch is rendered. */
export function renderFirstMatch<Tested extends CompiledBranch>(
  branches: readonly Tested[],
  scope: Scope,
  isMatch: (branch: Tested, argumentScope: Scope) => boolean,
): string {
  for (const branch of branches) {
    scope.state.moveTo(branch.tag);
    try {
      if (branch.name !== 'else' && !isMatch(branch, toArgumentScope(scope, branch))) continue;
    } catch (error) {
      scope.state.addError(error, branch.tag);
      return '';
    }
    return renderBody(branch.body, scope, branch.tag);
  }
  return '';
}

/** Evaluates the argument of an opening tag. If that throws, it records the error and gives nothing. */
export function evaluateArgument<Value>(
  branch: CompiledBranch,
  scope: Scope,
  convert: (result: unknown, argumentScope: Scope) => Value,
): { value: Value; origin: Origin } | undefined {
  const { tag, expressions } = branch;
  scope.state.moveTo(tag);
  try {
    const argumentScope = toArgumentScope(scope, branch);
    const result = expressions[0].getValue(argumentScope);
    return { value: convert(result, argumentScope), origin: toTraced(result).origin };
  } catch (error) {
    scope.state.addError(error, tag);
    return undefined;
  }
}

/** Returns the scope for a tag's argument. A tracer is told which block the tag belongs to. */
function toArgumentScope(scope: Scope, { block }: CompiledBranch): Scope {
  const { tracer, root = scope } = scope;
  if (!tracer) return scope;
  const trace: Tracer['trace'] = (value, path, expected) =>
    tracer.trace(value, path, expected, block);
  return toConditionScope({ ...scope, root, tracer: { ...tracer, trace } });
}

/**
 * The scope inside a block that declares a variable. `origin` is where its value came from, so that
 * a missing `item.name` can be named by its path in the context: `order.items[2].name`.
 */
export function toBlockScope(scope: Scope, frame: BlockFrame, origin: Origin): Scope {
  const { options, state, tracer: outer, root = scope } = scope;
  const tracer = outer && {
    ...outer,
    toFullPath(path: string): string {
      if (getRootName(path) !== frame.variable) return outer.toFullPath(path);
      // A value that was calculated has no path.
      if (typeof origin !== 'string') return path;
      return replaceRootName(path, frame.isLoop ? `${origin}[${frame.index}]` : origin);
    },
  };
  return { context: frame, options, state, tracer, root };
}
