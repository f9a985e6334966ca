import { CompiledExpression } from '../../compile/expression-compiler';
import { Binding, BoundSnippet, LeafBuilder } from '../../compile/feature-api';
import { countSteps } from '../../render/render-state';
import { PartFunction } from '../../render/scope';
import { BranchTag } from '../../render/tracing';
import { BlockNode, DelimitedNode, SnippetNode } from '../../syntax/syntax-tree';
import { getTags } from './layout/branches';
import { findBlock } from './tags/all-blocks';
import { BlockDefinition, CompiledBody, CompiledBranch, renderBody } from './tags/block-definition';

/** Builds the part functions for a tree that may have blocks, and has no errors. */
export function buildBlocks(snippet: BoundSnippet, buildLeaf: LeafBuilder): PartFunction[] {
  const getBinding = (node: DelimitedNode): Binding => snippet.bindings.get(node) as Binding;

  const buildBody = (nodes: readonly SnippetNode[]): CompiledBody => {
    const parts: PartFunction[] = [];
    let steps = 0;
    for (const node of nodes) {
      if (node.type === 'text' || node.type === 'placeholder') {
        parts.push(...buildLeaf(node));
        if (node.type === 'placeholder') steps += countSteps(getBinding(node).placeholder);
      } else if (node.type === 'block') {
        const definition = findBlock(node.branches[0].tag.name) as BlockDefinition;
        parts.push(definition.build(buildBranches(node), node));
        for (const tag of getTags(node)) steps += countSteps(getBinding(tag).placeholder);
      }
    }
    return { parts, steps };
  };

  const buildBranches = ({ branches }: BlockNode): CompiledBranch[] => {
    const block = branches.map(({ tag }) => toBranchTag(tag.name, getBinding(tag).expressions));
    return branches.map(({ tag, children }) => ({
      name: tag.name,
      argument: tag.argument,
      expressions: getBinding(tag).expressions,
      tag: getBinding(tag).placeholder,
      body: buildBody(children),
      block,
    }));
  };

  const body = buildBody(snippet.tree.nodes);
  const hasBlocks = snippet.tree.nodes.some(({ type }) => type === 'block');
  // A snippet without blocks always takes the same steps, so they need not be counted as it runs.
  const needsCounting = hasBlocks || body.steps > (snippet.config.maxSteps ?? Infinity);
  return needsCounting ? [toPartFunction(body)] : [...body.parts];
}

function toBranchTag(name: string, expressions: readonly CompiledExpression[]): BranchTag {
  const literals = expressions.map(({ literal }) => literal).filter((each) => each !== undefined);
  return { name, literals };
}

function toPartFunction(body: CompiledBody): PartFunction {
  return (scope) => renderBody(body, scope, undefined);
}
