import { Binding, BoundSnippet, LeafBuilder } from '../../compile/feature-api';
import { countSteps } from '../../render/render-state';
import { PartFunction } from '../../render/scope';
import { Branch, DelimitedNode, SnippetNode } from '../../syntax/syntax-tree';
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
        parts.push(definition.build(node.branches.map(buildBranch), node));
        for (const tag of getTags(node)) steps += countSteps(getBinding(tag).placeholder);
      }
    }
    return { parts, steps };
  };

  const buildBranch = ({ tag, children }: Branch): CompiledBranch => {
    const { expressions, placeholder } = getBinding(tag);
    const { name, argument } = tag;
    return { name, argument, expressions, tag: placeholder, body: buildBody(children) };
  };

  const body = buildBody(snippet.tree.nodes);
  const hasBlocks = snippet.tree.nodes.some(({ type }) => type === 'block');
  // A snippet without blocks always takes the same steps, so they need not be counted as it runs.
  const needsCounting = hasBlocks || body.steps > (snippet.config.maxSteps ?? Infinity);
  return needsCounting ? [toPartFunction(body)] : [...body.parts];
}

function toPartFunction(body: CompiledBody): PartFunction {
  return (scope) => renderBody(body, scope, undefined);
}
