import { checkSnippet } from '../check/check-snippet';
import { findReadPaths, getPaths } from '../compile/bind-snippet';
import { Binding, BoundSnippet } from '../compile/feature-api';
import {
  InterpolationCheckOptions,
  getEscapeMode,
  toCallOptions,
  toSnippetText,
} from '../compile/service-config';
import { InterpolationDiagnostic } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { InterpolationService } from '../interpolation.service';
import { toContextPath } from '../names/local-scope';
import { SnippetVariable } from '../names/snippet-variable';
import { toVariables } from '../names/variables';
import { DelimitedNode, TextNode } from '../syntax/syntax-tree';
import { Completions, getCompletions } from './completions';
import { isClosed, withRecovery } from './recovery';

/** The result of `analyzeSnippet`. All offsets refer to the text as it was given. */
export interface SnippetAnalysis {
  /** The same as `service.check(text, options)`. */
  readonly diagnostics: readonly InterpolationDiagnostic[];
  /** Each placeholder and tag with its markers, and each whole comment block, in source order. */
  readonly spans: readonly {
    type: 'placeholder' | 'tag' | 'comment';
    start: number;
    end: number;
  }[];
  /**
   * Each path that is read from the context, in source order. In a loop, `item.name` is given as
   * `order.items[].name`.
   */
  readonly references: readonly { path: string; start: number; end: number }[];
  /**
   * Returns all choices at a caret, unfiltered, and the range that a choice replaces. Returns
   * `undefined` in plain text.
   */
  completionsAt(offset: number):
    | {
        start: number;
        end: number;
        items: readonly { type: 'variable' | 'pipe' | 'tag' | 'value'; text: string }[];
      }
    | undefined;
}

/** The result of `analyzeInDetail`. */
export interface DetailedAnalysis extends SnippetAnalysis {
  /** Like `completionsAt`, with each item's description and the node around the caret. */
  detailedCompletionsAt(offset: number): Completions | undefined;
}

/**
 * Finds the placeholders, tags and variables of a snippet, and the completions at any offset. This
 * function is meant for editors, so it also works on half-typed text and never throws.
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
  return analyzeInDetail(service, text, options);
}

/** Like `analyzeSnippet`, for the library's own completion list, which needs more details. */
export function analyzeInDetail(
  service: InterpolationService,
  text: string,
  options?: InterpolationCheckOptions<string | SnippetVariable>,
): DetailedAnalysis {
  const snippet = bindWithRecovery(service, text, options);
  const bindings = [...(snippet?.bindings.values() ?? [])];
  const detailedCompletionsAt = (offset: number): Completions | undefined =>
    snippet && getCompletions(snippet, offset, toCallOptions(snippet.config, options));
  let diagnostics: InterpolationDiagnostic[] | undefined;

  return {
    // Checking costs more than all the rest, and completion needs no diagnostics.
    get diagnostics() {
      return (diagnostics ??= checkSnippet(service.binder, text, options, snippet?.compiler));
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
}

/** Returns `undefined` if the options are not valid, or if the whole snippet is past a limit. */
function bindWithRecovery(
  { binder }: InterpolationService,
  text: string,
  options: InterpolationCheckOptions<string | SnippetVariable> | undefined,
): BoundSnippet | undefined {
  try {
    const mode = getEscapeMode(options, binder.config);
    const parse = withRecovery(binder.parsers[mode], mode);
    return binder.bind(toSnippetText(text, binder.config), mode, {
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
  const { branches: [first] = [], endTag } = (type === 'tag' && node.block) || {};
  if (first?.tag.definition?.isComment) {
    const end = (endTag ?? (first.children.at(-1) as TextNode)).end;
    return node === endTag ? [] : [{ type: 'comment', start, end }];
  }
  const end = isClosed(node) ? node.end : start + text.slice(start, node.end).trimEnd().length;
  return [{ type, start, end }];
}

function getReferences(binding: Binding, text: string): SnippetAnalysis['references'] {
  const { node, expressions, locals } = binding;
  const paths = getPaths(expressions);
  const isStoredAsTyped = text.slice(node.innerStart, node.innerEnd) === node.inner;
  const written = findReadPaths(binding, node.inner);

  return paths
    .flatMap((path) => {
      const contextPath = toContextPath(path, locals);
      if (!contextPath) return [];
      const ranges = written
        .filter((candidate) => isStoredAsTyped && candidate.path === path)
        .map(({ start, end }) => ({ start: node.innerStart + start, end: node.innerStart + end }));
      // In `{{ <b>a</b>.b }}` the path is not in one piece, so the whole node is its range.
      return (ranges.length ? ranges : [node]).map(({ start, end }) => ({
        path: contextPath,
        start,
        end,
      }));
    })
    .sort((a, b) => a.start - b.start);
}

/** The placeholders in a link that `extendAutoLinks` has repaired all get that link's range. */
function withoutOverlaps(spans: SnippetAnalysis['spans']): SnippetAnalysis['spans'] {
  return spans.filter(({ start }, index) => !index || start >= spans[index - 1].end);
}

/** A repaired link has each placeholder twice: in its address and in its text. */
function withoutRepeats(references: SnippetAnalysis['references']): SnippetAnalysis['references'] {
  return [...new Map(references.map((each) => [`${each.start} ${each.path}`, each])).values()];
}
