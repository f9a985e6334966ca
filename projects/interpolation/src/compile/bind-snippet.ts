// Binding gives each placeholder and tag of a syntax tree its meaning: its compiled expressions,
// the variables around it, and its error if it has one. `compile`, `check` and `analyzeSnippet` share
// this step, so they cannot disagree.

import { Diagnostic, DiagnosticError, diagnosticAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { LocalScope } from '../names/local-scope';
import { DelimitedNode, PlaceholderNode } from '../syntax/syntax-tree';
import { WrittenPath, findWrittenPaths } from '../syntax/written-paths';
import { CompileResult, CompiledExpression } from './expression-compiler';
import { Binding, BoundSnippet } from './feature-api';

/** Adds the binding for a placeholder, given its compiled expression or its error. */
export function bindPlaceholder(
  snippet: BoundSnippet,
  node: PlaceholderNode,
  result: CompileResult,
  locals?: LocalScope,
): void {
  const { text, compiler } = snippet;
  if (!(result instanceof DiagnosticError)) {
    addBinding(snippet, node, locals, [result]);
  } else if (compiler.isOverLimit && result.code === 'limit') {
    throw new InterpolationError(text, [diagnosticAt(node, result)], snippet.config);
  } else {
    addBinding(snippet, node, locals, [], result);
  }
}

/** Adds the binding for a node, and lets the features' rules look for an error in it. */
export function addBinding(
  snippet: BoundSnippet,
  node: DelimitedNode,
  locals: LocalScope | undefined,
  expressions: readonly CompiledExpression[],
  error?: Diagnostic,
): Binding {
  const { blocks, checkRules } = snippet.config;
  const paths = getPaths(expressions);
  // This object is frozen, because all users of the cached snippet share it.
  const placeholder = Object.freeze({
    expression: node.type === 'tag' ? node.content : (expressions[0]?.source ?? node.inner),
    paths: Object.freeze(
      locals ? paths.flatMap((path) => blocks?.toContextPath(path, locals) ?? []) : paths,
    ),
    start: node.start,
    end: getReportedEnd(node),
  });
  const binding: Binding = { node, locals, expressions, placeholder, error };
  for (const rule of checkRules) {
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

/**
 * Finds where a placeholder or a tag reads its paths. The name of a tag and a variable that it
 * declares do not count.
 *
 * @param content The text between the markers, trimmed or not. The offsets refer to it.
 */
export function findReadPaths({ node, expressions }: Binding, content: string): WrittenPath[] {
  const paths = getPaths(expressions);
  if (!paths.length) return [];
  const expressionsStart =
    node.type === 'tag'
      ? content.lastIndexOf(
          node.definition?.argument?.declaration ? expressions[0].source : node.argument,
        )
      : 0;
  return findWrittenPaths(content).filter(
    ({ path, start }) => start >= expressionsStart && paths.includes(path),
  );
}

/** The content of a comment is never printed, so the range of its `comment` tag includes it. */
function getReportedEnd(node: DelimitedNode): number {
  const isComment = node.type === 'tag' && node.definition?.isComment;
  return (isComment ? node.textAfter.next?.start : undefined) ?? node.end;
}
