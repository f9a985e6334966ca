import {
  DestroyRef,
  Directive,
  Injector,
  booleanAttribute,
  computed,
  inject,
  input,
  output,
} from '@angular/core';
import {
  InterpolationError,
  InterpolationOptions,
  InterpolationService,
  RenderedPart,
  ɵvocabularyOf,
  ɵwithAnswers,
} from 'ngx-snippet-interpolation';
import { Answers, AskForm, Request } from '../ask/ask-form';
import { nameValue } from '../ask/questions';
import { Field } from '../field/field';
import { SNIPPET_LABELS, describeError } from '../labels';
import { CaretList } from '../list/caret-list';
import { Target } from '../list/list-source';
import { Option } from '../list/option-list';
import { showBeside } from '../show-beside';
import { Filled, splitAtGaps, toFilled } from './fill-snippet';
import { Snippet, SnippetInsertion } from './snippet';
import { SnippetIndex } from './snippet-index';

const DETAIL_LENGTH = 120;

/**
 * Opens a list of snippets when a word starts with `/`, and inserts the chosen one, filled in. It
 * goes on a textarea, an input, a contenteditable, or an element around an editor.
 *
 * @example
 * <textarea [ngxSnippetPicker]="snippets" [snippetContext]="ticket" askForMissing></textarea>
 */
@Directive({ selector: '[ngxSnippetPicker]', exportAs: 'ngxSnippetPicker' })
export class SnippetPicker<T extends Snippet = Snippet> {
  /** The snippets to offer. While they are being loaded, there may be none. */
  readonly snippets = input.required<readonly T[], readonly T[] | null | undefined>({
    alias: 'ngxSnippetPicker',
    transform: (snippets) => snippets ?? [],
  });
  /** What they are filled in from. */
  readonly snippetContext = input<unknown>();
  /** How they are filled in. Under `escape: 'html'` a snippet is markup. */
  readonly snippetOptions = input<
    InterpolationOptions | ((snippet: T) => InterpolationOptions | undefined)
  >();
  /** Whether a form asks for the values that a chosen snippet lacks. */
  readonly askForMissing = input(false, { transform: booleanAttribute });
  /** Emits after an insertion, with the values that were missing. */
  readonly snippetInserted = output<SnippetInsertion<T>>();
  /** Emits when a broken snippet was chosen. The list shows the error; the text is unchanged. */
  readonly snippetFailed = output<{ snippet: T; error: InterpolationError }>();

  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly index = computed(() => new SnippetIndex(this.snippets()));
  private readonly list = new CaretList<T>({
    findTrigger: (before, openedAt) => this.index().findTrigger(before, openedAt),
    search: ({ query }) => ({
      ...this.index().search(query),
      label: this.labels.snippets,
      emptyText: this.labels.noSnippets,
    }),
    describe: (snippet) => this.describe(snippet),
    choose: (snippet, target) => this.choose(snippet, target),
    track: () => [this.snippets(), this.snippetContext(), this.snippetOptions()],
  });

  /** Opens the list at the caret, as a toolbar button would. It leaves no `/` in the text. */
  open(): void {
    this.list.open();
  }

  private describe(snippet: T): Option {
    const { title, shortcut, text } = snippet;
    let detail = `${text ?? ''}`;
    try {
      detail = splitAtGaps(this.fill(snippet, 'markup', new Map()))
        .map(({ text, gap }) => text + (gap ? `[${nameValue(gap, this.labels)}]` : ''))
        .join('');
    } catch (error) {
      // A broken snippet is shown as it was written, and tells its error when it is chosen.
      if (!(error instanceof InterpolationError)) throw error;
    }
    return { title, tag: shortcut && `/${shortcut}`, detail: detail.slice(0, DETAIL_LENGTH) };
  }

  private choose(snippet: T, target: Target): string | undefined {
    try {
      const asks =
        this.askForMissing() &&
        this.fill(snippet, 'text', new Map()).gaps.some(({ paths }) => paths.length);
      if (asks) this.ask(snippet, target);
      else this.insert(snippet, this.fill(snippet, target.field.takes), target);
      return undefined;
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      this.snippetFailed.emit({ snippet, error });
      return describeError(error, this.labels);
    }
  }

  /** Fills a snippet in. `draft` answers are for showing it, so no missing value is an error then. */
  private fill(snippet: T, takes: Field['takes'], draft?: Answers, answers = draft): Filled {
    const given = this.snippetOptions();
    const options = typeof given === 'function' ? given(snippet) : given;
    const compiled = this.service.compile(
      snippet.text,
      draft ? { ...options, missing: undefined } : options,
    );
    const parts: RenderedPart[] = (answers ? ɵwithAnswers(compiled, answers) : compiled).toParts(
      this.snippetContext(),
    );
    return toFilled(parts, options?.escape === 'html', takes);
  }

  private ask(snippet: T, target: Target): void {
    const { field, end } = target;
    const draft = field.read().text;
    const form = showBeside(this.list.host, AskForm, this.injector);
    const stopWaiting = this.destroyRef.onDestroy(() => form.destroy());
    const close = (): void => {
      stopWaiting();
      form.destroy();
      field.placeCaret(end);
    };
    const request: Request = {
      title: snippet.title,
      pipes: ɵvocabularyOf(this.service).pipes,
      preview: (answers) => this.fill(snippet, 'text', answers),
      cancel: close,
      submit: (answers) => {
        const filled = this.fill(snippet, field.takes, undefined, answers);
        close();
        // If the app has changed the draft meanwhile, the trigger's place means nothing any more.
        const { text } = field.read();
        const atEnd = { field, start: text.length, end: text.length };
        if (field.isEditable()) this.insert(snippet, filled, text === draft ? target : atEnd);
      },
    };
    form.setInput('request', request);
    form.changeDetectorRef.detectChanges();
    form.instance.show();
  }

  private insert(snippet: T, filled: Filled, { field, start, end }: Target): void {
    const { text, gaps } = filled;
    field.replace(start, end, filled, () => {
      const missing = gaps.map((gap) => ({
        ...gap,
        offset: field.locate(start, text.slice(0, gap.offset)),
      }));
      if (!this.destroyRef.destroyed) this.snippetInserted.emit({ snippet, text, missing });
    });
  }
}
