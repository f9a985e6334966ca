import {
  InterpolationCheckOptions,
  InterpolationError,
  InterpolationService,
  RenderedPart,
  SnippetVariable,
  ɵinternals,
} from 'ngx-snippet-interpolation';
import { Answers, PathUsage } from '../ask/questions';
import { Field } from '../field/field';
import { Labels } from '../labels';
import { createPathLabeller } from '../path-labels';
import { FilledSnippet, toFilledSnippet } from './fill-snippet';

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
}

/** Receives what one render does with each path. */
interface PathLog {
  readonly reads: ɵinternals.PathRead[];
  readonly defaults: ɵinternals.PathDefault[];
}

/** Fills in one snippet: for its row in the list, for a preview and for the field. */
export class SnippetFiller {
  constructor(
    readonly source: string,
    private readonly inputs: FillerInputs,
  ) {}

  get throwsOnMissing(): boolean {
    return !!this.inputs.options()?.missing;
  }

  /** Whether a line break in a value is kept. */
  get keepsLineBreaks(): boolean {
    return this.inputs.options()?.escape !== 'single-line';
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
    return ɵinternals.describeVariable(this.variables, path);
  }

  /** Returns a copy of the context that has these answers in it. */
  getContextWith(answers: Answers): unknown {
    return ɵinternals.addAnswers(this.inputs.context(), answers);
  }

  /** Fills in the snippet for display. A missing value never throws here. */
  preview(answers: Answers, accepts: Field['accepts']): FilledSnippet {
    return this.toFilledSnippet(this.render(answers, undefined), accepts, false);
  }

  /** Fills in the snippet for insertion. Under `missing: 'throw'`, a missing value throws. */
  fill(answers: Answers, accepts: Field['accepts'], hasMarks: boolean): FilledSnippet {
    return this.toFilledSnippet(
      this.render(answers, this.inputs.options()?.missing),
      accepts,
      hasMarks,
    );
  }

  /**
   * Renders the snippet to find out which paths it reads and which of them are missing. If
   * rendering fails, returns the paths that were read up to that point.
   */
  getUsage(answers: Answers): PathUsage {
    const log: PathLog = { reads: [], defaults: [] };
    try {
      const parts = this.render(answers, undefined, log);
      return {
        ...log,
        missing: new Set(parts.flatMap((part) => (part.type === 'missing' ? part.paths : []))),
      };
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      return { ...log, missing: new Set() };
    }
  }

  /** Renders the snippet with these answers in place of the context's values. */
  render(answers: Answers, missing: 'throw' | undefined, log?: PathLog): RenderedPart[] {
    const { service, options, context } = this.inputs;
    const compiled = service.compile(this.source, { ...options(), missing });
    return ɵinternals.withAnswers(compiled, answers, log).toParts(context());
  }

  private toFilledSnippet(
    parts: RenderedPart[],
    accepts: Field['accepts'],
    hasMarks: boolean,
  ): FilledSnippet {
    return toFilledSnippet(parts, {
      isHtml: this.inputs.options()?.escape === 'html',
      accepts,
      hasMarks,
      createLabeller: (paths) => this.createLabeller(paths),
    });
  }
}
