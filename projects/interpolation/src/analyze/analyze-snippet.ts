import { Binding, BoundSnippet, getPaths, toSnippetText } from '../compile/bind-snippet';
import { findReadPaths } from '../compile/read-paths';
import { InterpolationCheckOptions, toCallOptions } from '../compile/service-config';
import { InterpolationDiagnostic } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { getEscapeMode } from '../escaping/escape-modes';
import { InterpolationService } from '../interpolation.service';
import { SnippetVariable } from '../names/snippet-variable';
import { toVariables } from '../names/variables';
import { DelimitedNode } from '../syntax/syntax-tree';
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
  options?: InterpolationCheckOptions<string | SnippetVariable>,
): SnippetAnalysis {
  const snippet = bindWithRecovery(service, text, options);
  const bindings = [...(snippet?.bindings.values() ?? [])];
  const detailedCompletionsAt = (offset: number): Completions | undefined =>
    snippet && getCompletions(snippet, offset, toCallOptions(snippet.config, options));
  let diagnostics: InterpolationDiagnostic[] | undefined;

  const analysis: DetailedAnalysis = {
    // Checking costs more than all the rest, and completion does not need it.
    get diagnostics() {
      return (diagnostics ??= service.checkWith(snippet?.compiler, text, options));
    },
    spans: withoutOverlaps(bindings.flatMap(({ node }) => getSpan(node, text))),
    references: withoutRepeats(bindings.flatMap((binding) => getReferences(binding, text))),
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
  options: InterpolationCheckOptions<string | SnippetVariable> | undefined,
): BoundSnippet | undefined {
  try {
    const mode = getEscapeMode(options);
    const parse = withRecovery(service.snippetParsers[mode], mode);
    return service.bind(toSnippetText(text), mode, {
      variables: toVariables(options?.variables),
      parse,
    });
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
  const written = findReadPaths(binding, node.inner);

  return paths
    .flatMap((path) => {
      const contextPath = loop ? loop.toContextPath(path) : path;
      if (!contextPath) return [];
      const ranges = written
        .filter((candidate) => isStoredAsTyped && candidate.path === path)
        .map(({ start, end }) => ({ start: node.innerStart + start, end: node.innerStart + end }));
      // With markup or entities inside the node, its text does not say where the path is stored.
      return (ranges.length ? ranges : [node]).map(({ start, end }) => ({
        path: contextPath,
        start,
        end,
      }));
    })
    .sort((a, b) => a.start - b.start);
}

/** A link that an editor ended too early counts as a whole for each placeholder in it. */
function withoutOverlaps(spans: SnippetAnalysis['spans']): SnippetAnalysis['spans'] {
  return spans.filter(({ start }, index) => !index || start >= spans[index - 1].end);
}

/** Such a link also reads each path twice: for its address and for its text. */
function withoutRepeats(references: SnippetAnalysis['references']): SnippetAnalysis['references'] {
  return [...new Map(references.map((each) => [`${each.start} ${each.path}`, each])).values()];
}
