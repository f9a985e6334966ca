import {
  InterpolationCheckOptions,
  InterpolationError,
  InterpolationService,
  RenderedPart,
  SnippetVariable,
  ɵAnsweredRender,
  ɵaddAnswers,
  ɵdescribeVariable,
  ɵrenderWithAnswers,
} from 'ngx-snippet-interpolation';
import { Field } from '../field/field';
import { Labels } from '../labels';
import { FilledSnippet, findPartsInAttributes, toFilledSnippet } from './fill-snippet';
import { createPathLabeller } from './path-labels';
import { Answers, PathUsage } from './questions';

/**
 * What a `SnippetFiller` needs from its picker or preview. The context and the options are
 * functions, because they can change while the form is open.
 */
export interface FillerInputs {
  readonly service: InterpolationService;
  readonly labels: Labels;
  context(): unknown;
  options(): InterpolationCheckOptions | undefined;
  /** The descriptions of the snippet's variables. Without them, those of the options are used. */
  variables?(): InterpolationCheckOptions['variables'];
  /** Whether an insertion has a mark for each gap. */
  marksGaps?(): boolean;
}

/** Fills in one snippet: for its row in the list, for a preview and for the field. */
export class SnippetFiller {
  constructor(
    readonly source: string,
    private readonly inputs: FillerInputs,
  ) {}

  get isHtml(): boolean {
    return this.inputs.options()?.escape === 'html';
  }

  get throwsOnMissing(): boolean {
    return !!this.inputs.options()?.missing;
  }

  /** Whether a line break in a value is kept. */
  get keepsLineBreaks(): boolean {
    return this.inputs.options()?.escape !== 'single-line';
  }

  private get marksGaps(): boolean {
    return !!this.inputs.marksGaps?.();
  }

  private get variables(): InterpolationCheckOptions['variables'] {
    return this.inputs.variables?.() ?? this.inputs.options()?.variables;
  }

  /** Returns a function that gives each of these paths its label. */
  createLabeller(paths: readonly string[]): (path: string) => string {
    return createPathLabeller(paths, this.inputs.labels, this.variables);
  }

  /** Returns the app's description of a path, if it has one. */
  describe(path: string): SnippetVariable | undefined {
    return ɵdescribeVariable(this.variables, path);
  }

  /** Returns a copy of the context that has these answers in it. */
  getContextWith(answers: Answers): unknown {
    return ɵaddAnswers(this.inputs.context(), answers);
  }

  /** Fills in the snippet for display. A missing value never throws here. */
  preview(answers: Answers, accepts: Field['accepts']): FilledSnippet {
    return this.toFilledSnippet(this.render(answers, undefined), accepts, false);
  }

  /** Fills in the snippet for insertion. Under `missing: 'throw'`, a missing value throws. */
  fill(answers: Answers, accepts: Field['accepts']): FilledSnippet {
    const render = this.render(answers, this.inputs.options()?.missing);
    return this.toFilledSnippet(render, accepts, this.marksGaps);
  }

  /**
   * Renders the snippet to find out which paths it reads and which of them are missing. If
   * rendering fails, returns the paths that were read up to that point.
   */
  getUsage(answers: Answers): PathUsage {
    const { parts, error, reads, defaults } = this.render(answers, undefined);
    const toMissingPaths = (some: readonly RenderedPart[]): Set<string> =>
      new Set(error ? [] : some.flatMap((part) => (part.type === 'missing' ? part.paths : [])));
    const inAttributes = this.isHtml && this.marksGaps ? findPartsInAttributes(parts).keys() : [];
    return {
      reads,
      defaults,
      missing: toMissingPaths(parts),
      required: toMissingPaths([...inAttributes]),
    };
  }

  /** Renders the snippet with these answers. An `InterpolationError` is returned, and not thrown. */
  render(answers: Answers, missing: 'throw' | undefined): ɵAnsweredRender {
    const { service, options, context } = this.inputs;
    try {
      const compiled = service.compile(this.source, { ...options(), missing });
      return ɵrenderWithAnswers(compiled, context(), answers);
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      return { error, parts: [], reads: [], defaults: [], missingArguments: [] };
    }
  }

  private toFilledSnippet(
    { parts, error, missingArguments }: ɵAnsweredRender,
    accepts: Field['accepts'],
    hasMarks: boolean,
  ): FilledSnippet {
    if (error) throw error;
    return toFilledSnippet(parts, {
      isHtml: this.isHtml,
      accepts,
      hasMarks,
      missingArguments: this.marksGaps ? missingArguments : [],
      createLabeller: (paths) => this.createLabeller(paths),
      brokenLink: this.inputs.labels.brokenLink,
    });
  }
}
