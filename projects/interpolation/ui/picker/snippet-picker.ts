import {
  DestroyRef,
  Directive,
  Injector,
  TemplateRef,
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
} from 'ngx-snippet-interpolation';
import { openForm } from '../ask/open-form';
import { Answers, findUndecided, hasQuestions } from '../ask/questions';
import { selectGapAfter, tabToGap } from '../gaps/select-gap';
import { SNIPPET_LABELS, describeError } from '../labels';
import { CaretList } from '../list/caret-list';
import { Target } from '../list/list-source';
import { Option } from '../list/option-list';
import { labellerFor } from '../name-values';
import { Filled, splitAtGaps } from './fill-snippet';
import { Snippet, SnippetInsertion } from './snippet';
import { SnippetFiller } from './snippet-filler';
import { SnippetIndex } from './snippet-index';

const DETAIL_LENGTH = 120;
const NO_ANSWERS: Answers = /* @__PURE__ */ new Map();
/** Stands for `null`, and is told from an empty list by its identity. */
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
  /** The snippets to offer. While they are being loaded, there may be none. */
  readonly snippets = input.required<readonly T[], readonly T[] | null | undefined>({
    alias: 'ngxSnippetPicker',
    transform: (snippets) => snippets ?? NOT_LOADED,
  });
  /** What they are filled in from. */
  readonly snippetContext = input<unknown>();
  /** How they are filled in. Under `escape: 'html'` a snippet is markup. */
  readonly snippetOptions = input<
    InterpolationOptions | ((snippet: T) => InterpolationOptions | undefined)
  >();
  /** Whether a form asks for the values that a chosen snippet lacks. */
  readonly askForMissing = input(false, { transform: booleanAttribute });
  /** Whether each gap is inserted as a mark, such as `⟦Refund amount⟧`, which Tab goes to. */
  readonly markMissing = input(false, { transform: booleanAttribute });
  /** Whether the snippets are the hits of the app's own search. They are then shown as they are. */
  readonly searchedByApp = input(false, { transform: booleanAttribute });
  /** A template for the inside of an option. `text` is the snippet's filled-in start. */
  readonly snippetRow = input<TemplateRef<{ $implicit: T; text: string }>>();
  /** Emits what is typed after the `/`, when the list opens and when that changes. */
  readonly snippetQuery = output<string>();
  /** Emits after an insertion, with the values that were missing. */
  readonly snippetInserted = output<SnippetInsertion<T>>();
  /** Emits when a broken snippet was chosen. The list shows the error; the text is unchanged. */
  readonly snippetFailed = output<{ snippet: T; error: InterpolationError }>();

  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly isSearching = computed(
    () => this.searchedByApp() && this.snippets() === NOT_LOADED,
  );
  private readonly index = computed(() => {
    const byApp = this.isSearching() ? 'pending' : 'hits';
    return new SnippetIndex(this.snippets(), this.searchedByApp() ? byApp : undefined);
  });
  private readonly list = new CaretList<T>({
    findTrigger: (before, openedAt) => this.index().findTrigger(before, openedAt),
    search: ({ query }) => ({
      ...this.index().search(query),
      label: this.labels.snippets,
      emptyText: this.isSearching() ? this.labels.searching : this.labels.noSnippets,
      isPending: this.isSearching(),
    }),
    describe: (snippet) => this.describe(snippet),
    isSame: (a, b) => a.title === b.title && a.shortcut === b.shortcut && a.text === b.text,
    choose: (snippet, target) => this.choose(snippet, target),
    track: () => [
      this.index(),
      this.snippetContext(),
      this.snippetOptions(),
      this.snippetRow(),
      this.askForMissing(),
    ],
    onQuery: (query) => this.snippetQuery.emit(query),
    onOtherKey: (event, field) => this.markMissing() && tabToGap(event, field),
  });

  /** Opens the list at the caret, as a toolbar button would. It leaves no `/` in the text. */
  open(): void {
    this.list.open();
  }

  private fillerFor(snippet: T): SnippetFiller {
    return new SnippetFiller(snippet.text, {
      service: this.service,
      labels: this.labels,
      context: this.snippetContext,
      options: () => {
        const given = this.snippetOptions();
        return typeof given === 'function' ? given(snippet) : given;
      },
    });
  }

  private describe(snippet: T): Option {
    const { title, shortcut, text } = snippet;
    let filled = `${text ?? ''}`;
    try {
      filled = this.summarise(this.fillerFor(snippet));
    } catch (error) {
      // A broken snippet is shown as it was written, and tells its error when it is chosen.
      if (!(error instanceof InterpolationError)) throw error;
    }
    const detail = filled.slice(0, DETAIL_LENGTH);
    const template = this.snippetRow();
    const row = template && { template, context: { $implicit: snippet, text: detail } };
    return { title, tag: shortcut && `/${shortcut}`, detail, row };
  }

  /** Open questions come first, so that the branch for no answer is not taken for the reply. */
  private summarise(filler: SnippetFiller): string {
    const undecided = this.askForMissing() ? findUndecided(filler.survey(NO_ANSWERS)) : [];
    const labelOf = labellerFor(undecided, this.labels);
    const pieces = splitAtGaps(filler.preview(NO_ANSWERS, 'markup'));
    return [
      ...undecided.map((path) => `[${labelOf(path)}?] `),
      ...pieces.map(({ text, gap }) => text + (gap ? `[${gap.label}]` : '')),
    ].join('');
  }

  private choose(snippet: T, target: Target): string | undefined {
    const filler = this.fillerFor(snippet);
    const fill = (answers: Answers): Filled =>
      filler.fill(answers, target.field.takes, this.markMissing());
    const insert = (filled: Filled, at: Target): void => this.insert(snippet, filled, at);
    try {
      if (this.askForMissing() && hasQuestions(filler.survey(NO_ANSWERS))) {
        // A broken snippet gets no form.
        filler.preview(NO_ANSWERS, 'text');
        openForm(
          { title: snippet.title, filler, fill, insert },
          this.list.host,
          target,
          this.injector,
        );
      } else {
        insert(fill(NO_ANSWERS), target);
      }
      return undefined;
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      this.snippetFailed.emit({ snippet, error });
      return describeError(error, snippet.text, this.labels);
    }
  }

  private insert(snippet: T, filled: Filled, { field, start, end }: Target): void {
    const { text, gaps, cursor } = filled;
    field.replace(start, end, filled, () => {
      if (this.destroyRef.destroyed) return;
      const isAtMark = this.markMissing() && gaps.length > 0 && selectGapAfter(field, start);
      if (!isAtMark && cursor !== undefined) field.placeCaretIn(text, cursor, start);
      const names = [...new Set(gaps.map(({ label }) => label))].join(', ');
      if (names) this.list.announcer.say(`${this.labels.missing}: ${names}`);

      const missing = gaps.map(({ placeholder, paths, offset }) => ({
        placeholder,
        paths,
        offset: field.locate(start, text.slice(0, offset)),
      }));
      this.snippetInserted.emit({ snippet, text, missing });
    });
  }
}
