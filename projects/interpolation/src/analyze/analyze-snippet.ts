import { Binding, BoundSnippet, getPaths, toSnippetText } from '../compile/bind-snippet';
import { InterpolationCheckOptions } from '../compile/service-config';
import { InterpolationDiagnostic } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { getEscapeMode } from '../escaping/escape-modes';
import { InterpolationService } from '../interpolation.service';
import { toVariables } from '../names/variables';
import { DelimitedNode } from '../syntax/syntax-tree';
import { findWrittenPaths } from '../syntax/written-paths';
import { Completions, getCompletions } from './completions';
import { isClosed, withRecovery } from './recovery';
import { SnippetAnalysis } from './snippet-analysis';

/** What `analyzeSnippet` really returns. Our own completion needs more than the public result. */
export interface DetailedAnalysis extends SnippetAnalysis {
  detailedCompletionsAt(offset: number): Completions | undefined;
}

/**
 * Finds the placeholders, tags and variables of a snippet, and what can be typed where. It is meant
 * for editors, so it also works on half-typed text. It never throws.
 *
 * @example
 * analyzeSnippet(service, 'Hi {{ customer.name }}').references;
 * // [{ path: 'customer.name', start: 6, end: 19 }]
 */
export function analyzeSnippet(
  service: InterpolationService,
  text: string,
  options?: InterpolationCheckOptions,
): SnippetAnalysis {
  const snippet = bindWithRecovery(service, text, options);
  const bindings = [...(snippet?.bindings.values() ?? [])];
  const detailedCompletionsAt = (offset: number): Completions | undefined =>
    snippet && getCompletions(snippet, offset);
  let diagnostics: InterpolationDiagnostic[] | undefined;

  const analysis: DetailedAnalysis = {
    // Checking costs more than all the rest, and completion does not need it.
    get diagnostics() {
      return (diagnostics ??= service.check(text, options));
    },
    spans: bindings.flatMap(({ node }) => getSpan(node, text)),
    references: bindings.flatMap((binding) => getReferences(binding, text)),
    completionsAt(offset) {
      const completions = detailedCompletionsAt(offset);
      if (!completions) return undefined;
      const { start, end, items } = completions;
      return { start, end, items: items.map(({ type, text }) => ({ type, text })) };
    },
    detailedCompletionsAt,
  };
  return analysis;
}

/** Returns `undefined` if the options are not valid, or if the whole snippet is past a limit. */
function bindWithRecovery(
  service: InterpolationService,
  text: string,
  options: InterpolationCheckOptions | undefined,
): BoundSnippet | undefined {
  try {
    const mode = getEscapeMode(options);
    const parse = withRecovery(service.snippetParsers[mode], mode);
    return service.bind(toSnippetText(text), mode, { variables: toVariables(options), parse });
  } catch (error) {
    if (error instanceof InterpolationError) return undefined;
    throw error;
  }
}

function getSpan(node: DelimitedNode, text: string): SnippetAnalysis['spans'] {
  const { type, start } = node;
  if (type === 'tag' && node.block?.type === 'comment') {
    const isOpeningTag = node !== node.block.endTag;
    return isOpeningTag ? [{ type: 'comment', start, end: node.block.end }] : [];
  }
  const end = isClosed(node) ? node.end : start + text.slice(start, node.end).trimEnd().length;
  return [{ type, start, end }];
}

function getReferences(binding: Binding, text: string): SnippetAnalysis['references'] {
  const { node, expressions, loop } = binding;
  const paths = getPaths(expressions);
  const isStoredAsTyped = text.slice(node.innerStart, node.innerEnd) === node.inner;
  const offset = findFirstExpression(binding);
  const written = findWrittenPaths(node.inner.slice(offset));
  const base = node.innerStart + offset;

  return paths
    .flatMap((path) => {
      const contextPath = loop ? loop.toContextPath(path) : path;
      if (!contextPath) return [];
      const ranges = written
        .filter((candidate) => isStoredAsTyped && candidate.path === path)
        .map(({ start, end }) => ({ start: base + start, end: base + end }));
      // With markup or entities inside the node, its text does not say where the path is stored.
      return (ranges.length ? ranges : [node]).map(({ start, end }) => ({
        path: contextPath,
        start,
        end,
      }));
    })
    .sort((a, b) => a.start - b.start);
}

/** Returns an offset in `node.inner` that is past the name of a tag and the variable of a loop. */
function findFirstExpression({ node, expressions }: Binding): number {
  if (node.type === 'placeholder' || !expressions.length) return 0;
  return node.inner.lastIndexOf(node.name === 'for' ? expressions[0].source : node.argument);
}
