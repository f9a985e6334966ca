import { buildUrlParts } from '../escaping/url/url-template';
import { CompiledPlaceholder } from '../render/format-value';
import { PartFunction } from '../render/scope';
import { PlaceholderNode, TextNode } from '../syntax/syntax-tree';
import { Binding, BoundSnippet, LeafBuilder } from './feature-api';

/** Makes the part functions for the two simple kinds of node. */
interface PartBuilders {
  text(text: string): PartFunction;
  placeholder(compiled: CompiledPlaceholder): PartFunction;
}

/**
 * Walks the tree of a snippet that has no errors, and returns its part functions. A block becomes
 * one part, and so does a URL, which can only be encoded as a whole.
 */
export function buildParts(snippet: BoundSnippet, build: PartBuilders): PartFunction[] {
  const buildLeaf: LeafBuilder = (node) => {
    if (node.type === 'text') return node.text ? [build.text(node.text)] : [];
    if (node.url) return buildUrlParts(node, (inUrl) => getCompiledPlaceholder(snippet, inUrl));
    return [build.placeholder(getCompiledPlaceholder(snippet, node))];
  };
  const { config, tree } = snippet;
  if (config.blocks) return config.blocks.buildParts(snippet, buildLeaf);
  // Without `withBlocks`, the tree has only texts and placeholders.
  return (tree.nodes as (TextNode | PlaceholderNode)[]).flatMap(buildLeaf);
}

function getCompiledPlaceholder(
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
