import {
  DestroyRef,
  Directive,
  Injector,
  OutputEmitterRef,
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
  SnippetVariable,
} from 'ngx-snippet-interpolation';
import { openForm } from '../ask/open-form';
import { Answers, findConditionPaths, hasQuestions, toAnswerRecord } from '../ask/questions';
import { setUpGapEditing } from '../gaps/gap-editing';
import { selectGapAfter, tabToGap } from '../gaps/gaps';
import { SNIPPET_LABELS, describeError } from '../labels';
import { CaretList } from '../list/caret-list';
import { FieldRange } from '../list/list-source';
import { Option } from '../list/option-list';
import { FilledSnippet, splitAtGaps } from './fill-snippet';
import { Snippet, SnippetInsertion } from './snippet';
import { SnippetFiller } from './snippet-filler';
import { SnippetIndex } from './snippet-index';

const DETAIL_LENGTH = 120;
const NO_ANSWERS: Answers = /* @__PURE__ */ new Map();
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
  readonly snippetContext = input<unknown>();
  /**
   * The interpolation options, or a function that returns them for a snippet. With `escape:
   * 'html'`, snippets are treated as HTML.
   */
  readonly snippetOptions = input<
    InterpolationOptions | ((snippet: T) => InterpolationOptions | undefined)
  >();
  /**
   * Described variables, or a function that returns them for a snippet. They give a field of the
   * form its label, help text, type and choices, and a mark its label.
   */
  readonly snippetVariables = input<
    | readonly (string | SnippetVariable)[]
    | ((snippet: T) => readonly (string | SnippetVariable)[] | null | undefined)
    | null
  >();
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
  /** Emits the query after the `/` when the list opens and whenever the query changes. */
  readonly snippetQuery = output<string>();
  /**
   * Emits after an insertion, with the answers and the values that were missing. A handler gets
   * every member. An app's test that calls `emit` may leave out the optional ones.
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
  private readonly isSearching = computed(
    () => this.searchedByApp() && this.snippets() === NOT_LOADED,
  );
  private readonly index = computed(() => {
    const appSearch = this.isSearching() ? 'pending' : 'hits';
    return new SnippetIndex(this.snippets(), this.searchedByApp() ? appSearch : undefined);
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
      this.snippetVariables(),
      this.snippetRow(),
      this.askForMissing(),
    ],
    onQuery: (query) => this.snippetQuery.emit(query),
    onOtherKey: (event, field) => this.markMissing() && tabToGap(event, field),
  });

  constructor() {
    setUpGapEditing(this.markMissing);
  }

  /** Opens the list at the caret, as a toolbar button would. It leaves no `/` in the text. */
  open(): void {
    this.list.open();
  }

  private createFiller(snippet: T): SnippetFiller {
    return new SnippetFiller(snippet.text, {
      service: this.service,
      labels: this.labels,
      context: this.snippetContext,
      options: () => {
        const given = this.snippetOptions();
        return typeof given === 'function' ? given(snippet) : given;
      },
      variables: () => {
        const given = this.snippetVariables();
        return (typeof given === 'function' ? given(snippet) : given) ?? undefined;
      },
    });
  }

  private describe(snippet: T): Option {
    const { title, shortcut, text } = snippet;
    let filled = `${text ?? ''}`;
    try {
      filled = this.summarise(this.createFiller(snippet));
    } catch (error) {
      // A broken snippet is listed with its source text. Its error is shown when it is chosen.
      if (!(error instanceof InterpolationError)) throw error;
    }
    const detail = filled.slice(0, DETAIL_LENGTH);
    const template = this.snippetRow();
    const row = template && { template, context: { $implicit: snippet, text: detail } };
    return { title, tag: shortcut && `/${shortcut}`, detail, row };
  }

  /**
   * Returns the text for a snippet's row, such as `[Express?] Hi Ada, we refund [Amount]`.
   * Unanswered conditions come first, because the branch shown may not be the one that is sent.
   */
  private summarise(filler: SnippetFiller): string {
    const conditionPaths = this.askForMissing()
      ? findConditionPaths(filler.getUsage(NO_ANSWERS))
      : [];
    const getLabel = filler.createLabeller(conditionPaths);
    const pieces = splitAtGaps(filler.preview(NO_ANSWERS, 'markup'));
    return [
      ...conditionPaths.map((path) => `[${getLabel(path)}?] `),
      ...pieces.map(({ text, gap }) => text + (gap ? `[${gap.label}]` : '')),
    ].join('');
  }

  private choose(snippet: T, target: FieldRange): string | undefined {
    const filler = this.createFiller(snippet);
    const fill = (answers: Answers): FilledSnippet =>
      filler.fill(answers, target.field.accepts, this.markMissing());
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
          { title: snippet.title, filler, fill, insert },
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
      return describeError(error, snippet.text, this.labels);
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
      const isAtMark = this.markMissing() && gaps.length > 0 && selectGapAfter(field, start);
      if (!isAtMark && cursor !== undefined) field.placeCaretIn(text, cursor, start);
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
