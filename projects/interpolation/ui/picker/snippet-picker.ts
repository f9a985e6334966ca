import {
  DestroyRef,
  Directive,
  ErrorHandler,
  Injector,
  InputSignal,
  OutputEmitterRef,
  ResourceStatus,
  TemplateRef,
  booleanAttribute,
  computed,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import {
  InterpolationError,
  InterpolationOptions,
  InterpolationService,
  SnippetVariable,
  ɵhasConditionOnContext,
  ɵprintsTags,
  ɵunwrap,
} from 'ngx-snippet-interpolation';
import { openForm } from '../ask/open-form';
import { describeError } from '../describe-diagnostic';
import { FilledSnippet } from '../fill/fill-snippet';
import { Answers, NO_ANSWERS, hasQuestions, toAnswerRecord } from '../fill/questions';
import { SnippetFiller } from '../fill/snippet-filler';
import { setUpGapEditing } from '../gaps/gap-editing';
import { LastStop } from '../gaps/last-stop';
import { selectFirstMark, tabToGap } from '../gaps/select-gap';
import { SNIPPET_LABELS } from '../labels';
import { CaretList } from '../list/caret-list';
import { FieldRange, SearchResults, Trigger } from '../list/list-source';
import { describeSnippet } from './describe-snippet';
import { toSearchEntries } from './search-entry';
import { Snippet, SnippetInsertion } from './snippet';
import { SnippetIndex } from './snippet-index';
import { DEFAULT_TRIGGER, findSnippetTrigger, validateTrigger } from './snippet-trigger';

/** Replaces `null` and `undefined`. Comparing by identity distinguishes it from an empty list. */
const NOT_LOADED: readonly never[] = [];

/**
 * Opens a list of snippets when a word starts with `/`, and inserts the chosen one, filled in. It
 * goes on a textarea, an input, a contenteditable, or an element around an editor.
 *
 * @example
 * <textarea [ngxSnippetPicker]="snippets" [snippetContext]="ticket" askForMissing></textarea>
 */
@Directive({ selector: '[ngxSnippetPicker]', exportAs: 'ngxSnippetPicker' })
export class SnippetPicker<T extends Snippet = Snippet> {
  /** The snippets to offer. May be `null` or `undefined` while they are loading. */
  readonly snippets = input.required<readonly T[], readonly T[] | null | undefined>({
    alias: 'ngxSnippetPicker',
    transform: (snippets) => snippets ?? NOT_LOADED,
  });
  /** The object that placeholders read their values from. */
  readonly snippetContext: InputSignal<unknown> = input<unknown, unknown>(undefined, {
    // Angular calls this only for a bound input, also if the value is `undefined`.
    transform: (context) => {
      this.isContextBound = true;
      return context;
    },
  });
  /**
   * Whether the context has arrived, as in `[snippetStatus]="ticket.status()"`. With `'loading'` or
   * `'error'`, the list says so and nothing can be inserted.
   */
  readonly snippetStatus = input<ResourceStatus | null>();
  /**
   * The interpolation options, or a function that returns them for a snippet. With `escape:
   * 'html'`, snippets are treated as HTML.
   */
  readonly snippetOptions = input<
    InterpolationOptions | ((snippet: T) => InterpolationOptions | undefined)
  >();
  /**
   * Described variables, or a function that returns them for a snippet. They set each form
   * field's label, help text, type and choices. They also set each gap mark's label.
   */
  readonly snippetVariables = input<
    | readonly (string | SnippetVariable)[]
    | ((snippet: T) => readonly (string | SnippetVariable)[] | null | undefined)
    | null
  >();
  /** Returns more words that find a snippet. They are searched like the words of its title. */
  readonly snippetKeywords = input<(snippet: T) => readonly string[] | null | undefined>();
  /** Returns a snippet's group. Its name is searched, and is a heading while the query is empty. */
  readonly snippetGroup = input<(snippet: T) => string | null | undefined>();
  /** The text that opens the list, in place of `/`. With `null`, only `open()` opens it. */
  readonly snippetTrigger = input(DEFAULT_TRIGGER, { transform: validateTrigger });
  /** Whether a form asks for the values that a chosen snippet lacks. */
  readonly askForMissing = input(false, { transform: booleanAttribute });
  /**
   * Whether each missing value is inserted as a mark, such as `⟦Refund amount⟧`, that Tab selects.
   */
  readonly markMissing = input(false, { transform: booleanAttribute });
  /** Whether the snippets are results of the app's own search, which the picker does not filter. */
  readonly searchedByApp = input(false, { transform: booleanAttribute });
  /** A template for the content of each option. `text` is the start of the filled-in snippet. */
  readonly snippetRow = input<TemplateRef<{ $implicit: T; text: string }>>();
  /** Emits the query after the trigger when the list opens and whenever the query changes. */
  readonly snippetQuery = output<string>();
  /**
   * Emits after an insertion, with the answers and the values that were missing. The picker always
   * sets the optional properties too. An app's test that calls `emit` may leave them out.
   */
  readonly snippetInserted: OutputEmitterRef<Required<SnippetInsertion<T>>> & {
    emit(insertion: SnippetInsertion<T>): void;
  } = output<Required<SnippetInsertion<T>>>();
  /** Emits when a broken snippet was chosen. The list shows the error; the text is unchanged. */
  readonly snippetFailed = output<{ snippet: T; error: InterpolationError }>();

  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly lastStop = new LastStop();
  private isContextBound = false;
  /** Says why nothing can be inserted for now. It is `undefined` if all data has arrived. */
  private readonly statusMessage = computed(() => {
    const { loading, loadFailed } = this.labels;
    if (this.snippetStatus() === 'error') return loadFailed;
    return this.snippetStatus() === 'loading' ? loading : undefined;
  });
  private readonly index = computed(() => {
    const entries = toSearchEntries(
      this.snippets(),
      { getKeywords: this.snippetKeywords(), getGroup: this.snippetGroup() },
      (error) => untracked(() => this.errorHandler.handleError(error)),
    );
    return new SnippetIndex(entries, this.searchedByApp());
  });
  private readonly list = new CaretList<T>({
    findTrigger: (before, openedAt) => {
      const trigger = findSnippetTrigger(before, openedAt, this.snippetTrigger());
      const expectsMore = this.snippets() === NOT_LOADED && this.snippetStatus() !== 'error';
      return trigger && this.index().accepts(trigger, expectsMore) ? trigger : undefined;
    },
    search: (trigger) => this.search(trigger),
    describe: (snippet) =>
      describeSnippet(snippet, this.createFiller(snippet), {
        trigger: this.snippetTrigger(),
        askForMissing: this.askForMissing(),
        template: this.snippetRow(),
      }),
    isSame: (a, b) => a.title === b.title && a.shortcut === b.shortcut && a.text === b.text,
    getWarning: (snippet) => this.getWarning(snippet),
    choose: (snippet, target, cancel) => this.choose(snippet, target, cancel),
    track: () => [
      this.index(),
      this.snippetContext(),
      this.snippetStatus(),
      this.isWaitingForContext(),
      this.snippetOptions(),
      this.snippetVariables(),
      this.snippetTrigger(),
      this.snippetRow(),
      this.askForMissing(),
    ],
    onQuery: (query) => this.snippetQuery.emit(query),
    onOtherKey: (event, field) => this.markMissing() && tabToGap(event, field, this.lastStop),
  });

  constructor() {
    setUpGapEditing(this.markMissing, this.lastStop);
  }

  /** Opens the list at the caret, as a toolbar button would. A snippet replaces the selection. */
  open(): void {
    this.list.open();
  }

  private search(trigger: Trigger): SearchResults<T> {
    const { snippets: label, noSnippets, loading, searching } = this.labels;
    const whileWaiting = this.searchedByApp() ? searching : loading;
    const message =
      this.statusMessage() ?? (this.snippets() === NOT_LOADED ? whileWaiting : undefined);
    return message === undefined
      ? { ...this.index().search(trigger), label, emptyText: noSnippets }
      : { items: [], preselectFirst: false, label, emptyText: message, isPending: true };
  }

  private createFiller(snippet: T): SnippetFiller {
    return new SnippetFiller(snippet.text, {
      service: this.service,
      labels: this.labels,
      context: this.snippetContext,
      marksGaps: this.markMissing,
      options: () => this.getOptions(snippet),
      variables: () => {
        const given = this.snippetVariables();
        return (typeof given === 'function' ? given(snippet) : given) ?? undefined;
      },
    });
  }

  private getOptions(snippet: T): InterpolationOptions | undefined {
    const given = this.snippetOptions();
    return typeof given === 'function' ? given(snippet) : given;
  }

  /** Whether the app has bound a context that has no value, and has not said that this is final. */
  private isWaitingForContext(): boolean {
    const status = this.snippetStatus();
    if (!this.isContextBound || status === 'resolved' || status === 'local') return false;
    try {
      const context = ɵunwrap(this.snippetContext());
      return context === null || context === undefined;
    } catch {
      // The context is a signal that throws. Choosing a snippet shows that error.
      return false;
    }
  }

  /** Says why a snippet would probably give the wrong text. A snippet that fails gets no warning. */
  private getWarning(snippet: T): string | undefined {
    const options = this.getOptions(snippet);
    const missing = this.askForMissing() ? undefined : options?.missing;
    const lacksData = this.isWaitingForContext();
    const hasTags = ɵprintsTags(this.service, snippet.text, options);
    if (!lacksData && !hasTags) return undefined;
    if (this.createFiller(snippet).render(NO_ANSWERS, missing).error) return undefined;
    if (hasTags) return this.labels.tagsAsText;
    return ɵhasConditionOnContext(this.service, snippet.text, options)
      ? this.labels.dataNotArrived
      : undefined;
  }

  private choose(snippet: T, target: FieldRange, cancel: () => void): string | undefined {
    const filler = this.createFiller(snippet);
    const fill = (answers: Answers): FilledSnippet => filler.fill(answers, target.field.accepts);
    const insert = (filled: FilledSnippet, answers: Answers, at: FieldRange): void =>
      this.insert(filled, at, {
        snippet,
        answers: toAnswerRecord(answers),
        context: filler.getContextWith(answers),
      });
    try {
      if (this.askForMissing() && hasQuestions(filler.getUsage(NO_ANSWERS))) {
        // This throws for a broken snippet, so that the list shows the error and no form opens.
        filler.preview(NO_ANSWERS, 'text');
        openForm(
          { title: snippet.title, filler, statusMessage: this.statusMessage, fill, insert, cancel },
          this.list.host,
          target,
          this.injector,
        );
      } else {
        insert(fill(NO_ANSWERS), NO_ANSWERS, target);
      }
      return undefined;
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      this.snippetFailed.emit({ snippet, error });
      return describeError(error, filler, this.labels);
    }
  }

  private insert(
    filled: FilledSnippet,
    { field, start, end }: FieldRange,
    origin: Omit<Required<SnippetInsertion<T>>, 'text' | 'missing'>,
  ): void {
    const { text, gaps, cursor } = filled;
    field.replace(start, end, filled, () => {
      if (this.destroyRef.destroyed) return;
      const isAtMark =
        this.markMissing() && selectFirstMark(field, start, filled, origin.snippet.text);
      const stop = field.findInserted(text, cursor ?? text.length, start);
      if (isAtMark && cursor === undefined) this.lastStop.activateAtEnd(field, stop);
      else if (isAtMark) this.lastStop.activate(field, stop);
      else if (cursor !== undefined) field.select(stop);
      const names = [...new Set(gaps.map(({ label }) => label))].join(', ');
      if (names) this.list.announcer.announce(`${this.labels.missing}: ${names}`);

      const missing = gaps.map(({ placeholder, paths, offset }) => ({
        placeholder,
        paths,
        offset: field.toElementOffset(start, text.slice(0, offset)),
      }));
      this.snippetInserted.emit({ ...origin, text, missing });
    });
  }
}
