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
  ɵwithAnswers,
} from 'ngx-snippet-interpolation';
import { SNIPPET_LABELS, messageOf } from '../labels';
import { isCursor } from '../picker/fill-snippet';
import { copyStylesToShadowRoot } from '../shadow-styles';

/**
 * Shows a snippet filled in, with its values marked, its missing values named and its problems.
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
  /** The snippet. */
  readonly text = input.required<string | null | undefined>();
  /** What it is filled in from. Replace it, or use signals in it, to show a change. */
  readonly context = input<unknown>();
  /** The escape mode and the known variables. Under `html` the markup is shown rendered too. */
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
    (): { parts?: RenderedPart[]; problems: readonly InterpolationDiagnostic[] } => {
      const problems = this.checked();
      if (problems.some(({ severity }) => severity === 'error')) return { problems };
      try {
        const compiled = this.service.compile(this.source(), this.options());
        return { parts: ɵwithAnswers(compiled, new Map()).toParts(this.context()), problems };
      } catch (error) {
        if (!(error instanceof InterpolationError)) throw error;
        return { problems: [...error.diagnostics, ...problems] };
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
  protected messageOf(problem: InterpolationDiagnostic): string {
    return messageOf(problem, this.source(), this.labels);
  }

  /** @internal */
  protected apply({ start, end, suggestion }: InterpolationDiagnostic): void {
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
