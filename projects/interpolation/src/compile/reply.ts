import { NO_SPAN, Problem, problemAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { InterpolationLimits, withinOutputLimit } from '../errors/limits';
import { Refusal } from '../errors/refusal';
import { InterpolationPart, InterpolationPlaceholder } from './parts';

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
  text = '';
  /** What is being filled in. A failure is laid to it. */
  current: Source | undefined;
  private failures: Map<Source | undefined, unknown> | undefined;

  constructor(
    readonly context: unknown,
    private readonly limits: InterpolationLimits,
    /** Where the parts go, if they are wanted. */
    private readonly parts?: InterpolationPart[],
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
      this.note(error);
    }
    if (!this.failures) return this.text;
    const problems = [...this.failures].map(([at, error]) => describe(error, at?.placeholder));
    const [cause] = this.failures.values();
    throw new InterpolationError(source, problems, cause instanceof Refusal ? {} : { cause });
  }

  write(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      if (typeof piece === 'string') this.addText(piece);
      else piece.writeTo(this);
    }
  }

  addText(text: string): void {
    this.text = withinOutputLimit(this.text + text, this.limits);
    if (!this.parts || !text) return;
    const last = this.parts.at(-1);
    if (last?.type === 'text') last.text += text;
    else this.parts.push({ type: 'text', text });
  }

  /** Adds a value's text, or `undefined` for a missing value. */
  addValue(text: string | undefined, source: Source): void {
    if (text) this.text = withinOutputLimit(this.text + text, this.limits);
    const type = text === undefined ? 'missing' : 'value';
    this.parts?.push({ type, text: text ?? '', placeholder: source.placeholder });
  }

  /** Notes what a getter or pipe threw, to go on after it. A passed limit ends the render. */
  recover(error: unknown): void {
    if (error instanceof Refusal) throw error;
    this.note(error);
  }

  private note(error: unknown): void {
    (this.failures ??= new Map()).set(this.current, error);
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
