import { DiagnosticError } from '../../errors/diagnostic';
import { Message, RenderError, getReason, msg } from '../../errors/message';
import { FormattedValue, Markup, OutputTarget, escapeText } from '../../render/format-value';
import { InterpolationPlaceholder, RenderedPart } from '../../render/parts';
import { RenderState } from '../../render/render-state';
import { Scope, joinParts } from '../../render/scope';
import { CompiledSnippet, TextInterpolation } from '../../render/text-interpolation';
import { MissingPaths } from '../../render/tracing';
import { CallOptions } from '../../values/call-options';
import { isEmptyText } from '../../values/spaces';
import { ensureEndsInText } from '../trusted-html/trusted-html';

/**
 * Makes a compiled snippet a value of the context, such as a shared greeting or footer. It is
 * rendered with the context and the options of the call that uses it.
 *
 * @example
 * const context = { ...ticket, footer: includeSnippet(service.compile('Yours, {{ agent.name }}')) };
 */
export function includeSnippet(compiled: TextInterpolation): object {
  if (compiled instanceof TextInterpolation) return new IncludedSnippet(compiled.compiled);
  throw new TypeError('includeSnippet needs the result of InterpolationService.compile.');
}

/** The value that `includeSnippet` returns. Its field is private, so a snippet cannot read it. */
class IncludedSnippet extends Markup {
  readonly #compiled: CompiledSnippet;

  constructor(compiled: CompiledSnippet) {
    super();
    this.#compiled = compiled;
  }

  format(target: OutputTarget, scope: Scope): FormattedValue {
    const { mode } = this.#compiled;
    const isVerbatim = mode === target.mode && (mode !== 'html' || target.acceptsMarkup);
    if (!isVerbatim && mode !== 'none') throw this.#misplacedError();
    const rendered = this.#render(scope, isVerbatim);
    const escape = (text: string): string =>
      isVerbatim ? text : escapeText(text, target, scope.options);
    const text = mode === 'html' ? ensureEndsInText(rendered.text) : escape(rendered.text);
    const whole = { text, isVerbatim, missingPaths: rendered.missingPaths };
    if (!scope.tracer?.splitsIncludedSnippets) return whole;

    // If escaping each part gives a different text than escaping the whole, it stays one part.
    const parts = rendered.parts?.map((part) => ({ ...part, text: escape(part.text) }));
    if (parts?.map((part) => part.text).join('') !== text) return whole;
    return { ...whole, writeParts: () => writeParts(parts, target, scope) };
  }

  override toOperand(scope: Scope): FormattedValue | undefined {
    return this.#compiled.mode === 'none' ? this.#render(scope, false) : undefined;
  }

  isEmpty(): boolean {
    return isEmptyText(this.#compiled.source);
  }

  override toString(): never {
    throw this.#misplacedError();
  }

  #misplacedError(): Error {
    const { mode } = this.#compiled;
    return new RenderError(
      mode === 'html'
        ? msg`It is a formatted snippet. Use it only in the ordinary text of another formatted (HTML) snippet, in a placeholder of its own and with no pipe.`
        : msg`It is a snippet that needs a placeholder of its own, with no pipe, in a snippet with escape: '${mode}'.`,
    );
  }

  #render(outer: Scope, isVerbatim: boolean): FormattedValue & { parts?: RenderedPart[] } {
    const { source, parts: partFunctions, placeholders } = this.#compiled;
    // If the outer placeholder escapes this text, `escapeValue` must not also run in here.
    const options = isVerbatim ? outer.options : { ...outer.options, escapeValue: undefined };
    // The loops around the outer placeholder are not visible in here.
    const { context, tracer } = outer.root ?? outer;
    const parts: RenderedPart[] | undefined = tracer && [];
    const state = new IncludedState(source, options, parts, outer.state);

    state.addStepsOrThrow(1 + placeholders.length, describeStepLimit);
    const text = joinParts(partFunctions, { context, options, state, tracer });
    // Rendering a long text takes time even if a condition only tests it.
    state.addScan(text);
    state.addStepsOrThrow(0, describeStepLimit);
    return { text, parts, missingPaths: parts?.flatMap(getMissingPaths) };
  }
}

function writeParts(
  parts: readonly RenderedPart[],
  { placeholder }: OutputTarget,
  { state }: Scope,
): void {
  for (const part of parts) {
    if (part.type === 'text') {
      state.addText(part.text);
    } else {
      // The part points at the outer placeholder, since that is what the outer snippet contains.
      const outer = { ...placeholder, expression: part.placeholder.expression };
      state.addValue(part.text, outer, getMissingPaths(part));
    }
  }
}

function getMissingPaths(part: RenderedPart): MissingPaths {
  if (part.type !== 'missing') return [];
  return part.paths.length ? part.paths : [undefined];
}

/** The render of an included snippet. Its steps and errors belong to the render that includes it. */
class IncludedState extends RenderState {
  /** The texts of this snippet and of the snippets around it. They are used to detect a cycle. */
  private readonly sourceStack: readonly string[];

  constructor(
    source: string,
    options: CallOptions,
    parts: RenderedPart[] | undefined,
    private readonly outer: RenderState,
  ) {
    super(source, { ...options, missing: undefined }, parts);
    const outerSources = outer instanceof IncludedState ? outer.sourceStack : [];
    if (outerSources.includes(source)) {
      const message = msg`This snippet includes itself, or several include each other in a circle.`;
      throw new DiagnosticError('limit', message);
    }
    const { limits } = options.config;
    if (outerSources.length >= limits.maxNesting) {
      throw new DiagnosticError(
        'limit',
        msg`There are too many snippets inside each other (maxNesting is ${limits.maxNesting}). Shorten it.`,
      );
    }
    this.sourceStack = [...outerSources, source];
  }

  override addSteps(count: number): number {
    return this.outer.addSteps(count);
  }

  override addError(cause: unknown, placeholder: InterpolationPlaceholder | undefined): never {
    if (!(cause instanceof Error)) throw cause;
    throw new RenderError(msg`In its "${placeholder?.expression ?? ''}": ${getReason(cause)}`, {
      cause,
    });
  }
}

function describeStepLimit(name: string, limit: number): Message {
  return msg`The included snippets take too many steps (${name} is ${limit}). Include fewer.`;
}
