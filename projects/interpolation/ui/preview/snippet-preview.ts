import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  SecurityContext,
  afterNextRender,
  booleanAttribute,
  computed,
  inject,
  input,
  output,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import {
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationService,
  RenderedPart,
  ɵisQuestionPath,
  ɵreadMarkup,
} from 'ngx-snippet-interpolation';
import { QuestionFields } from '../ask/question-fields';
import { Questionnaire } from '../ask/questionnaire';
import { getHeading, getMessage } from '../describe-diagnostic';
import { NO_ANSWERS, findConditionPaths } from '../fill/questions';
import { SnippetFiller } from '../fill/snippet-filler';
import { SNIPPET_LABELS } from '../labels';
import { copyStylesToShadowRoot } from '../popup/show-beside';
import { toMarkedHtml } from './marked-html';
import { lacksContextValue, toPreviewParts } from './preview-parts';

/**
 * Shows a filled-in snippet. It highlights the values, names the missing ones and the questions, and
 * lists errors and warnings.
 *
 * @example
 * <ngx-snippet-preview [text]="text()" [context]="ticket" fixable (fixed)="text.set($event)" />
 */
@Component({
  selector: 'ngx-snippet-preview',
  imports: [QuestionFields],
  templateUrl: './snippet-preview.html',
  styleUrls: ['../theme.css', './snippet-preview.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SnippetPreview {
  /** The snippet's source text. */
  readonly text = input.required<string | null | undefined>();
  /** The object that placeholders read from. To show a change, replace it or use signals in it. */
  readonly context = input<unknown>();
  /**
   * The options for `check` and rendering. With `escape: 'html'`, the formatted result is shown
   * too.
   */
  readonly options = input<InterpolationCheckOptions>();
  /** Whether the snippet's questions get fields, in which the author can try out answers. */
  readonly askForMissing = input(false, { transform: booleanAttribute });
  /** Whether each suggestion gets a button. */
  readonly fixable = input(false, { transform: booleanAttribute });
  /** Emits the whole snippet with the clicked suggestion applied. */
  readonly fixed = output<string>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly sanitizer = inject(DomSanitizer);
  private readonly service = inject(InterpolationService);
  private readonly source = computed(() => this.text() ?? '');
  private readonly checked = computed(() => this.service.check(this.source(), this.options()));

  /** @internal */
  protected readonly labels = inject(SNIPPET_LABELS);

  private readonly filler = computed(() => {
    const { service, labels } = this;
    const [context, options] = [this.context(), this.options()];
    return new SnippetFiller(this.source(), {
      service,
      labels,
      context: () => context,
      options: () => options,
    });
  });

  /** @internal */
  protected readonly questionnaire = new Questionnaire(this.filler, ɵisQuestionPath);

  private readonly answers = computed(() =>
    this.askForMissing() ? this.questionnaire.answers() : NO_ANSWERS,
  );

  /** @internal */
  protected readonly result = computed(
    (): { parts?: RenderedPart[]; diagnostics: readonly InterpolationDiagnostic[] } => {
      const diagnostics = this.checked();
      if (diagnostics.some(({ severity }) => severity === 'error')) return { diagnostics };
      const { parts, errors } = this.render(undefined);
      return { parts, diagnostics: [...errors, ...this.findMissingErrors(parts), ...diagnostics] };
    },
  );

  /** @internal */
  protected readonly parts = computed(() => {
    const { parts } = this.result();
    return parts && toPreviewParts(parts, this.labels, this.options()?.variables);
  });

  /** @internal */
  protected readonly markup = computed(() => {
    const parts = this.options()?.escape === 'html' ? this.parts() : undefined;
    const sanitize = (html: string): string =>
      this.sanitizer.sanitize(SecurityContext.HTML, html) ?? '';
    return parts && toMarkedHtml(parts, sanitize);
  });

  /**
   * The labels of the unanswered questions that only choose a branch, and so have no mark.
   *
   * @internal
   */
  protected readonly conditions = computed(() => {
    if (!this.result().parts) return [];
    const [filler, answers] = [this.filler(), this.answers()];
    const paths = findConditionPaths(filler.getUsage(answers)).filter(
      (path) => answers.get(path) === undefined,
    );
    return paths.map(filler.createLabeller(paths));
  });

  constructor() {
    afterNextRender(() => copyStylesToShadowRoot(this.host));
  }

  /** @internal */
  protected describe(diagnostic: InterpolationDiagnostic): {
    heading: string;
    message: string;
    suggestion?: string;
  } {
    const [filler, { suggestion }] = [this.filler(), diagnostic];
    return {
      heading: getHeading(diagnostic, filler, this.labels),
      message: getMessage(diagnostic, filler.source, this.labels),
      suggestion: suggestion && filler.isHtml ? ɵreadMarkup(suggestion) : suggestion,
    };
  }

  /** @internal */
  protected applySuggestion({ start, end, suggestion }: InterpolationDiagnostic): void {
    const source = this.source();
    if (this.host.matches(':focus-within')) this.keepFocus(source);
    this.fixed.emit(source.slice(0, start) + suggestion + source.slice(end));
  }

  /**
   * A suggestion's button disappears when the app passes the new text in, which can be much later.
   * So the preview takes the focus at once, and passes it on if the next suggestion is ready.
   */
  private keepFocus(sourceBeforeFix: string): void {
    const { host, injector } = this;
    if (!host.hasAttribute('tabindex')) host.tabIndex = -1;
    host.focus({ preventScroll: true });
    afterNextRender(
      () => {
        const isFixed = this.source() !== sourceBeforeFix;
        if (isFixed && host.matches(':focus')) host.querySelector('button')?.focus();
      },
      { injector },
    );
  }

  /** Returns the errors of `missing: 'throw'`, except for questions, which an agent will answer. */
  private findMissingErrors(parts: readonly RenderedPart[] = []): InterpolationDiagnostic[] {
    if (!this.filler().throwsOnMissing) return [];
    const starts = new Set(
      parts.flatMap((part) =>
        part.type === 'missing' && lacksContextValue(part.paths) ? part.placeholder.start : [],
      ),
    );
    return this.render('throw').errors.filter(({ start }) => starts.has(start));
  }

  private render(missing: 'throw' | undefined): {
    parts?: RenderedPart[];
    errors: readonly InterpolationDiagnostic[];
  } {
    const { parts, error } = this.filler().render(this.answers(), missing);
    return error ? { errors: error.diagnostics } : { parts, errors: [] };
  }
}
