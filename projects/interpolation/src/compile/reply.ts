import { Diagnostic, DiagnosticError, diagnosticAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { limitError } from '../errors/limits';
import { Origin, Scope } from '../values/scope';
import { InterpolationPlaceholder, RenderedPart } from './parts';

/** A stretch of a compiled snippet: its own text, or something that is filled in. */
export type Piece = string | Writer;

export interface Writer {
  /** Gives its text, every piece of which has passed through the reply. */
  write(reply: Reply): string;
}

/** Something in a snippet that parts and errors can point to. */
export interface Source {
  readonly placeholder: InterpolationPlaceholder;
}

/** One render. It keeps count of the text that passes through it, of its parts and of failures. */
export class Reply {
  /** What is being filled in. A failure is laid to it. */
  current: Source | undefined;
  #length = 0;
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
      const text = this.write(pieces);
      if (!this.#failures) return text;
    } catch (error) {
      this.#note(error, this.current);
    }
    const failures = this.#failures ?? [];
    const problems = [...failures].map(([at, error]) => describe(error, at?.placeholder));
    const cause = [...failures.values()].find((error) => !(error instanceof DiagnosticError));
    throw new InterpolationError(source, problems, { cause });
  }

  write(pieces: readonly Piece[]): string {
    let text = '';
    for (const piece of pieces) {
      text += typeof piece === 'string' ? this.addText(piece) : piece.write(this);
    }
    return text;
  }

  addText(text: string): string {
    if (this.parts && text) {
      const last = this.parts.at(-1);
      if (last?.type === 'text') last.text += text;
      else this.parts.push({ type: 'text', text });
    }
    return this.#count(text);
  }

  addValue(text: string, source: Source, gaps: readonly Origin[] | undefined): string {
    if (gaps?.length) this.#addMissing(text, source, gaps);
    else this.parts?.push({ type: 'value', text, placeholder: source.placeholder });
    return this.#count(text);
  }

  /** Notes what a getter or pipe threw, to go on after it. A passed limit ends the render. */
  recover(error: unknown): void {
    if (error instanceof DiagnosticError) throw error;
    this.#note(error, this.current);
  }

  #addMissing(text: string, source: Source, gaps: readonly Origin[]): void {
    const { placeholder } = source;
    const paths = [...new Set(gaps)].filter((path) => path !== undefined);
    this.parts?.push({ type: 'missing', text, placeholder, paths });
    if (!this.refusesGaps) return;
    const name = paths.join('", "') || placeholder.expression;
    this.#note(new DiagnosticError('missing', `There is no value for "${name}".`), source);
  }

  #count(text: string): string {
    const { limits } = this.scope.settings;
    this.#length += text.length;
    if (this.#length > limits.maxOutputLength) throw limitError('maxOutputLength', limits);
    return text;
  }

  #note(error: unknown, source: Source | undefined): void {
    this.#failures ??= new Map();
    if (!this.#failures.has(source)) this.#failures.set(source, error);
  }
}

function describe(error: unknown, placeholder: InterpolationPlaceholder | undefined): Diagnostic {
  if (error instanceof DiagnosticError) return diagnosticAt(placeholder, error);
  const reason = (error as Partial<Error> | undefined)?.message ?? error;
  const message = `The value of "${placeholder?.expression}" could not be filled in. ${
    typeof reason === 'string' ? reason : 'Tell a developer.'
  }`;
  return diagnosticAt(placeholder, { code: 'render', message });
}
