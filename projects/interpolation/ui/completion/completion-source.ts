import { inject } from '@angular/core';
import {
  InterpolationService,
  SnippetVariable,
  analyzeSnippet,
  ɵinternals,
} from 'ngx-snippet-interpolation';
import { Field, TextRange } from '../field/field';
import { SNIPPET_LABELS } from '../labels';
import { CaretList } from '../list/caret-list';
import { FieldRange, ListSource, SearchResults, Trigger } from '../list/list-source';
import { Option } from '../list/option-list';
import { complete } from './complete';
import { describeItem } from './describe-item';
import {
  CompletionTrigger,
  TriggerContext,
  findOpenedTrigger,
  findOpeningRange,
  findTypedTrigger,
} from './find-trigger';
import { QUESTION_PREFIX, isAnyQuestion } from './questions';
import { searchItems } from './search-items';
import { AutoInsertedEndMarker } from './auto-inserted-end-marker';

type Item = ɵinternals.CompletionItem;

const LIST_NAMES = { variable: 'variables', pipe: 'pipes', tag: 'tags', value: 'values' } as const;

/** Supplies the completion list, and writes what is chosen. Create it in an injection context. */
export class CompletionSource implements ListSource<Item> {
  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly triggerContext: TriggerContext = {
    delimiters: this.service.delimiters,
    analyze: (text) => analyzeSnippet(this.service, text, { variables: this.variables() }),
    search: (completions, query) => searchItems(completions, query, this.labels),
  };
  readonly list: CaretList<Item> = new CaretList<Item>(this);

  /** The last trigger that was found. It is cached, because one keystroke causes several lookups. */
  private latest: { inputs: unknown[]; trigger: CompletionTrigger | undefined } | undefined;
  /** The trigger whose choices the list shows. */
  private shown: CompletionTrigger | undefined;
  private insertedEndMarker: AutoInsertedEndMarker | undefined;

  constructor(
    private readonly variables: () => readonly (string | SnippetVariable)[],
    private readonly sampleContext: () => unknown,
  ) {}

  track(): unknown {
    return [this.variables(), this.sampleContext()];
  }

  onOpen(text: string, selection: TextRange): TextRange {
    return findOpeningRange(text, selection, this.triggerContext);
  }

  findTrigger(
    before: string,
    openedAt: number | undefined,
    text: string,
  ): CompletionTrigger | undefined {
    const caret = before.length;
    const inputs = [text, caret, openedAt, this.variables()];
    if (this.latest?.inputs.every((input, index) => input === inputs[index]))
      return this.latest.trigger;
    const trigger =
      (openedAt === undefined
        ? undefined
        : findOpenedTrigger(text, openedAt, caret, this.triggerContext)) ??
      findTypedTrigger(text, caret, this.triggerContext);
    this.latest = { inputs, trigger };
    return trigger;
  }

  search(trigger: Trigger): SearchResults<Item> {
    const { labels } = this;
    const { query, completions, matches } = (this.shown = trigger as CompletionTrigger);
    const type = completions.items[0]?.type ?? 'variable';
    const noMatch = type === 'variable' ? labels.noVariables : labels.noMatch;
    const needsName = query === QUESTION_PREFIX && completions.items.some(isAnyQuestion);
    // Values need a heading only to set them apart from the variables that follow them.
    const hasVariables = completions.items.some((item) => item.type === 'variable');
    const valuesHeading = hasVariables ? labels.values : undefined;
    return {
      items: matches,
      preselectFirst: true,
      label: labels[LIST_NAMES[type]],
      emptyText: needsName ? labels.nameTheQuestion : noMatch,
      getHeading: (item) => (item.type === 'value' ? valuesHeading : item.variable?.group),
    };
  }

  describe(item: Item): Option {
    const { service, labels } = this;
    const pipeInput = this.shown?.completions.pipeInput;
    return describeItem(item, { service, labels, pipeInput, sampleContext: this.sampleContext() });
  }

  isSame(a: Item, b: Item): boolean {
    return a.text === b.text;
  }

  choose(item: Item, { field, start, end }: FieldRange): undefined {
    const { text } = field.read();
    const openedAt = this.shown?.isOpenedByApp ? this.shown.start : undefined;
    const trigger = this.findTrigger(text.slice(0, end), openedAt, text);
    if (!trigger) return;
    // Outside a placeholder, the choice also replaces the text that was selected.
    const from = trigger.isInPlainText ? start : trigger.completions.start;
    const completions = { ...trigger.completions, start: from };
    const edit = complete(item, { ...trigger, completions }, text, this.service.delimiters);
    // A choice inside a tag keeps the end marker that an earlier choice wrote for that tag.
    this.insertedEndMarker = AutoInsertedEndMarker.of(edit, text) ?? this.insertedEndMarker;
    this.list.replace({ field, ...edit }, edit.text, () => {
      if (edit.caret < edit.text.length) field.select(edit.start + edit.caret);
      if (edit.opensNextList) this.list.openAtTrigger(field);
    });
  }

  onTyping(typed: string, field: Field): boolean {
    if (!this.insertedEndMarker) return false;
    const { text, caret } = field.read();
    const edit = caret !== undefined && this.insertedEndMarker.findRepeat(text, caret, typed);
    if (!edit) return false;
    this.insertedEndMarker = undefined;
    this.list.replace({ field, ...edit }, edit.text);
    return true;
  }
}
