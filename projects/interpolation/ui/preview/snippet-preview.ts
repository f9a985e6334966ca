import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  booleanAttribute,
  computed,
  inject,
  input,
  output,
} from '@angular/core';
import {
  InterpolationCheckOptions,
  InterpolationDiagnostic,
  InterpolationError,
  InterpolationService,
  RenderedPart,
  ɵinternals,
} from 'ngx-snippet-interpolation';
import { SNIPPET_LABELS, getMessage } from '../labels';
import { isCursor } from '../picker/fill-snippet';
import { copyStylesToShadowRoot } from '../show-beside';

/**
 * Shows a filled-in snippet. It highlights the values, names the missing ones, and lists errors and
 * warnings.
 *
 * @example
 * <ngx-snippet-preview [text]="text()" [context]="ticket" fixable (fixed)="text.set($event)" />
 */
@Component({
  selector: 'ngx-snippet-preview',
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
  /** Whether each suggestion gets a button. */
  readonly fixable = input(false, { transform: booleanAttribute });
  /** Emits the whole snippet with the clicked suggestion applied. */
  readonly fixed = output<string>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly service = inject(InterpolationService);
  private readonly source = computed(() => this.text() ?? '');
  private readonly checked = computed(() => this.service.check(this.source(), this.options()));

  /** @internal */
  protected readonly labels = inject(SNIPPET_LABELS);

  /** @internal */
  protected readonly result = computed(
    (): { parts?: RenderedPart[]; diagnostics: readonly InterpolationDiagnostic[] } => {
      const diagnostics = this.checked();
      if (diagnostics.some(({ severity }) => severity === 'error')) return { diagnostics };
      try {
        const compiled = this.service.compile(this.source(), this.options());
        return {
          parts: ɵinternals.withAnswers(compiled, new Map()).toParts(this.context()),
          diagnostics,
        };
      } catch (error) {
        if (!(error instanceof InterpolationError)) throw error;
        return { diagnostics: [...error.diagnostics, ...diagnostics] };
      }
    },
  );

  /** @internal */
  protected readonly markup = computed(() => {
    const parts = this.options()?.escape === 'html' ? this.result().parts : undefined;
    return parts?.map(({ text }) => text).join('');
  });

  /** @internal */
  protected readonly isCursor = isCursor;

  constructor() {
    afterNextRender(() => copyStylesToShadowRoot(this.host));
  }

  /** @internal */
  protected getMessage(diagnostic: InterpolationDiagnostic): string {
    return getMessage(diagnostic, this.source(), this.labels);
  }

  /** @internal */
  protected applySuggestion({ start, end, suggestion }: InterpolationDiagnostic): void {
    if (this.host.matches(':focus-within')) {
      afterNextRender(() => this.recoverFocus(), { injector: this.injector });
    }
    this.fixed.emit(this.source().slice(0, start) + suggestion + this.source().slice(end));
  }

  /** A suggestion's button disappears once it is applied, which leaves the focus on the body. */
  private recoverFocus(): void {
    const { host } = this;
    const { activeElement, body } = host.ownerDocument;
    if (activeElement !== body) return;
    const button = host.querySelector('button');
    if (!button && !host.hasAttribute('tabindex')) host.tabIndex = -1;
    (button ?? host).focus();
  }
}
