import { RenderedPart } from '../../compile/parts';
import { Reply } from '../../compile/reply';
import { RenderSettings, TextInterpolation } from '../../compile/text-interpolation';
import { DiagnosticError } from '../../errors/diagnostic';
import { limitError } from '../../errors/limits';
import { Insertion, Markup, Site, Stretch } from '../../values/markup';
import { Scope } from '../../values/scope';
import { isBlank } from '../../values/spaces';
import { Turn } from '../../values/turn';
import { endInText } from '../trusted-html/trusted-html';

/** A long text is work even where it is only tested, and counts as several steps. */
const CHARACTERS_PER_STEP = 10_000;

/**
 * Makes a compiled snippet a value of the context, such as a shared greeting or footer. It is
 * filled in from the context and under the options of the call that uses it.
 *
 * @example
 * const context = { ...ticket, footer: includeSnippet(service.compile('Yours, {{ agent.name }}')) };
 */
export function includeSnippet(compiled: TextInterpolation): object {
  if (compiled instanceof TextInterpolation) return new IncludedSnippet(compiled.compiled);
  throw new TypeError('includeSnippet needs what InterpolationService.compile gives.');
}

/** The scope inside an included snippet. */
class InnerScope extends Scope {
  /** The texts of this snippet, and of those that it is included in. */
  sources: readonly string[] = [];
}

/** Its failures are those of the placeholder that includes it. */
class InnerReply extends Reply {
  override recover(error: unknown): never {
    throw error;
  }
}

/** Its field is private, so a snippet cannot read it, and no data can imitate it. */
class IncludedSnippet extends Markup {
  readonly #compiled: TextInterpolation['compiled'];

  constructor(compiled: TextInterpolation['compiled']) {
    super();
    this.#compiled = compiled;
  }

  insert(scope: Scope, site: Site): Insertion {
    const { mode } = this.#compiled;
    const isAsIs = mode === site.mode && (mode !== 'html' || site.takesMarkup);
    if (!isAsIs && mode !== 'none') this.toString();
    const { text, parts } = this.#render(scope, isAsIs);
    const finish = isAsIs ? String : site.escape;
    const whole = mode === 'html' ? endInText(text) : finish(text);
    // The editor parts put each mark where its value is missing, not after the whole snippet.
    const stretches = scope.settings.answer && parts?.map((part) => toStretch(part, finish));
    const fit = stretches?.reduce((all, stretch) => all + stretch.text, '') === whole;
    return { text: whole, isAsIs, stretches: fit ? stretches : undefined };
  }

  override toOperand(scope: Scope): unknown {
    return this.#compiled.mode === 'none' ? this.#render(scope, false).text : this;
  }

  isEmpty(): boolean {
    return isBlank(this.#compiled.source);
  }

  override toString(): never {
    const { mode } = this.#compiled;
    const place =
      mode === 'html' ? 'the ordinary text of an HTML snippet' : `a snippet with escape: '${mode}'`;
    throw new Error(
      `It is a snippet that needs a placeholder of its own, with no pipe, in ${place}.`,
    );
  }

  /** Where it becomes a value, `escapeValue` is left to the outer placeholder, so that it runs once. */
  #render(outer: Scope, isAsIs: boolean): { text: string; parts: RenderedPart[] | undefined } {
    const { source, pieces, slots } = this.#compiled;
    const settings: RenderSettings = isAsIs
      ? outer.settings
      : { ...outer.settings, escapeValue: undefined };
    const scope = new InnerScope(Turn.outside(outer.context), settings, outer.gaps && []);
    scope.sources = enter(source, outer);
    scope.steps = outer.steps;
    const parts: RenderedPart[] | undefined = outer.gaps && [];
    const reply = new InnerReply(scope, parts, false);
    try {
      takeSteps(scope, 1 + slots.length);
      const text = reply.write(pieces);
      takeSteps(scope, Math.floor(text.length / CHARACTERS_PER_STEP));
      for (const part of parts ?? []) {
        if (part.type === 'missing')
          outer.gaps?.push(...(part.paths.length ? part.paths : [undefined]));
      }
      return { text, parts };
    } catch (cause) {
      if (!(cause instanceof Error)) throw cause;
      throw new Error(`In its "${reply.current?.placeholder.expression}": ${cause.message}`, {
        cause,
      });
    } finally {
      outer.steps = scope.steps;
    }
  }
}

/** The texts of the snippets that are open once this one is. */
function enter(source: string, outer: Scope): string[] {
  const { limits } = outer.settings;
  const sources = outer instanceof InnerScope ? outer.sources : [];
  if (sources.includes(source)) {
    throw new DiagnosticError(
      'limit',
      'This snippet includes itself, or several include each other in a circle.',
    );
  }
  if (sources.length < limits.maxNesting) return [...sources, source];
  throw limitError('maxNesting', limits, 'There are too many snippets inside each other');
}

/** All the included snippets together may do the work of one. */
function takeSteps(scope: Scope, steps: number): void {
  const { blocks, limits }: RenderSettings = scope.settings;
  const [name, most] = blocks
    ? ['maxSteps', blocks.maxSteps]
    : ['maxPlaceholders', limits.maxPlaceholders];
  if ((scope.steps += steps) <= most) return;
  throw new DiagnosticError(
    'limit',
    `The included snippets are too much work (${name} is ${most}). Include fewer.`,
  );
}

function toStretch(part: RenderedPart, finish: (text: string) => string): Stretch {
  const text = finish(part.text);
  if (part.type === 'text') return { text };
  return {
    text,
    expression: part.placeholder.expression,
    gaps: part.type === 'missing' ? part.paths : undefined,
  };
}
