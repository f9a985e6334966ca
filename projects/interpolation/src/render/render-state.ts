import { Diagnostic, DiagnosticError, diagnosticAt } from '../errors/diagnostic';
import { InterpolationError } from '../errors/interpolation-error';
import { limitError } from '../errors/limits';
import { Message, getReason, msg } from '../errors/message';
import { CallOptions } from '../values/call-options';
import { InterpolationPlaceholder, RenderedPart } from './parts';
import { MissingPaths } from './tracing';

// One placeholder, tag or iteration is one step. Work that grows with a size counts as more steps.
const EXPRESSION_CHARACTERS_PER_STEP = 100;
const TEXT_CHARACTERS_PER_STEP = 10_000;
const ITEMS_PER_STEP = 100;

/** Returns the steps that it takes to evaluate a placeholder or a tag once. */
export function countSteps({ expression }: InterpolationPlaceholder): number {
  return 1 + Math.floor(expression.length / EXPRESSION_CHARACTERS_PER_STEP);
}

/** What one render has produced so far: the length of its text, its parts, steps and errors. */
export class RenderState {
  private length = 0;
  private steps = 0;
  /** If static text makes the result too long, that is reported at the last placeholder or tag. */
  private lastPlaceholder: InterpolationPlaceholder | undefined;
  /** The first error of each placeholder. In a loop, one placeholder can fail many times. */
  private errors: Map<InterpolationPlaceholder | undefined, unknown> | undefined;
  private hasHitLimit = false;

  constructor(
    private readonly source: string,
    private readonly options: CallOptions,
    /** Receives the parts, if the caller wants them. */
    private readonly parts?: RenderedPart[],
  ) {}

  /** Records some of the snippet's own text, and returns it. */
  addText(text: string): string {
    if (this.parts && text) {
      const last = this.parts.at(-1);
      if (last?.type === 'text') last.text += text;
      else this.parts.push({ type: 'text', text });
    }
    return this.addLength(text);
  }

  /** Records the text of a placeholder, and returns it. */
  addValue(
    text: string,
    placeholder: InterpolationPlaceholder,
    missingPaths?: MissingPaths,
  ): string {
    this.lastPlaceholder = placeholder;
    if (missingPaths?.length) this.addMissingValue(text, placeholder, missingPaths);
    else this.parts?.push({ type: 'value', text, placeholder });
    return this.addLength(text);
  }

  /** Sets the tag or placeholder at which a result that grows too long is reported. */
  moveTo(placeholder: InterpolationPlaceholder): void {
    this.lastPlaceholder = placeholder;
  }

  /** Counts the steps for scanning a text, or a list with this many items. */
  addScan(textOrSize: string | number): void {
    const isText = typeof textOrSize === 'string';
    const steps = isText
      ? textOrSize.length / TEXT_CHARACTERS_PER_STEP
      : textOrSize / ITEMS_PER_STEP;
    this.addSteps(Math.floor(steps));
  }

  /**
   * Counts steps, and throws a `DiagnosticError` if the render has now taken too many. Without
   * `withBlocks` there is no `maxSteps`, and `maxPlaceholders` is the limit.
   */
  addStepsOrThrow(count: number, describeLimit: (name: string, limit: number) => Message): void {
    const { maxSteps, limits } = this.options.config;
    const limit = maxSteps ?? limits.maxPlaceholders;
    if (this.addSteps(count) <= limit) return;
    const name = maxSteps === undefined ? 'maxPlaceholders' : 'maxSteps';
    throw new DiagnosticError('limit', describeLimit(name, limit));
  }

  /** Counts steps without a test of the limit, and returns the total so far. */
  addSteps(count: number): number {
    return (this.steps += count);
  }

  /**
   * Records what a getter or a pipe threw. The render goes on, so that the caller learns of all
   * errors at once. Only a `limit` error ends the render right away.
   */
  addError(error: unknown, placeholder: InterpolationPlaceholder | undefined): void {
    // A part's `catch` has caught the error that ends the render, so it is thrown again.
    if (this.hasHitLimit) throw error;
    this.lastPlaceholder = placeholder;
    this.recordError(error, placeholder);
    this.hasHitLimit = error instanceof DiagnosticError && error.code === 'limit';
    if (this.hasHitLimit) this.throwIfFailed();
  }

  /** @throws InterpolationError with all errors that were recorded. */
  throwIfFailed(): void {
    if (!this.errors) return;
    const diagnostics = [...this.errors].map(([placeholder, error]) =>
      diagnosticAt(placeholder, toDiagnostic(error, placeholder?.expression)),
    );
    const cause = [...this.errors.values()].find((error) => !(error instanceof DiagnosticError));
    throw new InterpolationError(this.source, diagnostics, this.options.config, { cause });
  }

  private addMissingValue(
    text: string,
    placeholder: InterpolationPlaceholder,
    missingPaths: MissingPaths,
  ): void {
    const paths = [...new Set(missingPaths)].filter((path) => path !== undefined);
    this.parts?.push({ type: 'missing', text, placeholder, paths });
    if (!this.options.missing) return;
    const message = msg`There is no value for "${paths.join('", "') || placeholder.expression}".`;
    this.recordError(new DiagnosticError('missing', message), placeholder);
  }

  private addLength(text: string): string {
    const { limits } = this.options.config;
    this.length += text.length;
    if (this.length > limits.maxOutputLength) {
      this.addError(limitError('maxOutputLength', limits), this.lastPlaceholder);
    }
    return text;
  }

  private recordError(error: unknown, placeholder: InterpolationPlaceholder | undefined): void {
    this.errors ??= new Map();
    if (!this.errors.has(placeholder)) this.errors.set(placeholder, error);
  }
}

function toDiagnostic(error: unknown, expression = ''): Diagnostic {
  if (error instanceof DiagnosticError) return error;
  return {
    code: 'render',
    message: msg`The value of "${expression}" could not be filled in. ${getReason(error)}`,
  };
}
