import {
  InterpolationError,
  InterpolationOptions,
  InterpolationService,
  RenderedPart,
  ɵPathRead,
  ɵwithAnswers,
} from 'ngx-snippet-interpolation';
import { Answers, Survey } from '../ask/questions';
import { Field } from '../field/field';
import { Labels } from '../labels';
import { Filled, toFilled } from './fill-snippet';

/** What a picker fills its snippets in with. Each is read anew, since it may change meanwhile. */
export interface Supplies {
  readonly service: InterpolationService;
  readonly labels: Labels;
  context(): unknown;
  options(): InterpolationOptions | undefined;
}

/** Fills in one snippet, for the list, the form and the field. */
export class SnippetFiller {
  constructor(
    readonly source: string,
    private readonly supplies: Supplies,
  ) {}

  get refusesGaps(): boolean {
    return !!this.supplies.options()?.missing;
  }

  /** For showing it, so no missing value is an error. */
  preview(answers: Answers, takes: Field['takes']): Filled {
    return this.toFilled(this.render(answers, undefined), takes, false);
  }

  /** For putting it into a field. */
  fill(answers: Answers, takes: Field['takes'], hasMarks: boolean): Filled {
    return this.toFilled(this.render(answers, this.supplies.options()?.missing), takes, hasMarks);
  }

  /** What it reads and misses. A render that fails still tells what it has read. */
  survey(answers: Answers): Survey {
    const reads: ɵPathRead[] = [];
    try {
      const parts = this.render(answers, undefined, (read) => reads.push(read));
      return {
        reads,
        missing: new Set(parts.flatMap((part) => (part.type === 'missing' ? part.paths : []))),
      };
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      return { reads, missing: new Set() };
    }
  }

  private render(
    answers: Answers,
    missing: 'throw' | undefined,
    onRead?: (read: ɵPathRead) => void,
  ): RenderedPart[] {
    const { service, options, context } = this.supplies;
    const compiled = service.compile(this.source, { ...options(), missing });
    return ɵwithAnswers(compiled, answers, onRead).toParts(context());
  }

  private toFilled(parts: RenderedPart[], takes: Field['takes'], hasMarks: boolean): Filled {
    const { labels, options } = this.supplies;
    return toFilled(parts, { isHtml: options()?.escape === 'html', takes, hasMarks, labels });
  }
}
