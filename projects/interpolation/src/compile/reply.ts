import { NO_SPAN, Problem, problemAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { withinOutputLimit } from '../errors/limits';
import { Refusal } from '../errors/refusal';
import { Origin, Scope } from '../values/scope';
import { InterpolationPlaceholder, RenderedPart } from './parts';

/** A stretch of a compiled snippet: its own text, or something that is filled in. */
export type Piece = string | Writer;

export interface Writer {
  writeTo(reply: Reply): void;
}

/** Something in a snippet that parts and errors can point to. */
export interface Source {
  readonly placeholder: InterpolationPlaceholder;
}

/** The result of one render, while it grows. */
export class Reply {
  /** What is being filled in. A failure is laid to it. */
  current: Source | undefined;
  /** The steps so far, which only blocks count. */
  steps: number | undefined;
  #text = '';
  #failures: Map<Source | undefined, unknown> | undefined;

  constructor(
    readonly scope: Scope,
    /** Where the parts go, if they are wanted. */
    private readonly parts: RenderedPart[] | undefined,
    private readonly refusesGaps: boolean,
  ) {}

  /**
   * Writes a whole snippet.
   *
   * @throws InterpolationError with every failure on the way.
   */
  render(source: string, pieces: readonly Piece[]): string {
    try {
      this.write(pieces);
    } catch (error) {
      this.#note(error, this.current);
    }
    if (!this.#failures) return this.#text;
    const problems = [...this.#failures].map(([at, error]) => describe(error, at?.placeholder));
    const cause = [...this.#failures.values()].find((error) => !(error instanceof Refusal));
    throw new InterpolationError(source, problems, { cause });
  }

  write(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      if (typeof piece === 'string') this.addText(piece);
      else piece.writeTo(this);
    }
  }

  addText(text: string): void {
    this.#append(text);
    if (!this.parts || !text) return;
    const last = this.parts.at(-1);
    if (last?.type === 'text') last.text += text;
    else this.parts.push({ type: 'text', text });
  }

  addValue(text: string, source: Source, gaps: readonly Origin[] | undefined): void {
    this.#append(text);
    if (!gaps) return;
    const { placeholder } = source;
    if (!gaps.length) {
      this.parts?.push({ type: 'value', text, placeholder });
      return;
    }
    const paths = [...new Set(gaps)].filter((path) => path !== undefined);
    this.parts?.push({ type: 'missing', text, placeholder, paths });
    if (!this.refusesGaps) return;
    const name = paths.join('", "') || placeholder.expression;
    this.#note(new Refusal('missing', `There is no value for "${name}".`), source);
  }

  /** Notes what a getter or pipe threw, to go on after it. A passed limit ends the render. */
  recover(error: unknown): void {
    if (error instanceof Refusal) throw error;
    this.#note(error, this.current);
  }

  #append(text: string): void {
    this.#text = withinOutputLimit(this.#text + text, this.scope.settings.limits);
  }

  #note(error: unknown, source: Source | undefined): void {
    this.#failures ??= new Map();
    if (!this.#failures.has(source)) this.#failures.set(source, error);
  }
}

function describe(error: unknown, placeholder: InterpolationPlaceholder | undefined): Problem {
  if (error instanceof Refusal) return problemAt(placeholder ?? NO_SPAN, error);
  const reason = (error as Partial<Error> | undefined)?.message ?? error;
  const message = `The value of "${placeholder?.expression}" could not be filled in. ${
    typeof reason === 'string' ? reason : 'Tell a developer.'
  }`;
  return problemAt(placeholder ?? NO_SPAN, { code: 'render', message });
}
