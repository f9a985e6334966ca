import { inject } from '@angular/core';
import {
  InterpolationService,
  SnippetVariable,
  analyzeSnippet,
  ɵQUESTION_PREFIX,
  ɵTAG_MARKERS,
  ɵanalyzeInDetail,
} from 'ngx-snippet-interpolation';
import { Field, TextRange } from '../field/field';
import { SNIPPET_LABELS } from '../labels';
import { CaretList } from '../list/caret-list';
import { FieldRange, ListSource, SearchResults, Trigger } from '../list/list-source';
import { Option } from '../list/option-list';
import { AutoInsertedEndMarker } from './auto-inserted-end-marker';
import { complete } from './complete';
import { describeItem } from './describe-item';
import { CaretEdit, Completions, Item, isEmptyCode } from './item';
import { isAnyQuestion } from './questions';
import { findRepeatedEndTag } from './repeated-end-tag';
import { searchItems } from './search-items';
import {
  CompletionTrigger,
  TriggerContext,
  findOpenedTrigger,
  findOpeningRange,
  getCompletions,
} from './trigger';
import { findTypedTrigger } from './typed-trigger';

const LIST_NAMES = {
  variable: 'variables',
  pipe: 'pipes',
  tag: 'tags',
  value: 'values',
  comparison: 'comparisons',
} as const;

/** Supplies the completion list, and inserts the chosen item. Needs an injection context. */
export class CompletionSource implements ListSource<Item> {
  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly triggerContext: TriggerContext = {
    delimiters: this.service.delimiters,
    labels: this.labels,
    analyze: (text) => ɵanalyzeInDetail(this.service, text, { variables: this.variables() }),
    search: (completions, query) => searchItems(completions, query, this.labels),
  };
  readonly list: CaretList<Item> = new CaretList<Item>(this);
  readonly filtersOnPaste = true;

  /** Caches the last trigger that was found, because one keystroke causes several lookups. */
  private latest: { inputs: unknown[]; trigger: CompletionTrigger | undefined } | undefined;
  /** The trigger whose choices the list shows. */
  private shown: CompletionTrigger | undefined;
  private insertedEndMarker: AutoInsertedEndMarker | undefined;
  /** The keys that continue the last choice. Any typing empties it. */
  private continuedBy = '';
  /** The text up to the caret after a choice that needs a further choice, such as `{{ ask.`. */
  private unfinishedText: string | undefined;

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
    const { unfinishedText } = this;
    const chosenEnd =
      unfinishedText && before.startsWith(unfinishedText) ? unfinishedText.length : undefined;
    const inputs = [text, caret, openedAt, chosenEnd, this.variables()];
    if (this.latest?.inputs.every((input, index) => input === inputs[index]))
      return this.latest.trigger;
    const trigger =
      (openedAt === undefined
        ? undefined
        : findOpenedTrigger(text, openedAt, caret, this.triggerContext)) ??
      findTypedTrigger(text, caret, chosenEnd, this.triggerContext);
    this.latest = { inputs, trigger };
    return trigger;
  }

  search(trigger: Trigger): SearchResults<Item> {
    const { labels } = this;
    const { query, completions, matches, skipsPreselection } = (this.shown =
      trigger as CompletionTrigger);
    const isForValue = completions.valueType && !trigger.isOpenedByApp;
    const type = isForValue ? 'value' : (completions.items[0]?.type ?? 'variable');
    const noMatch = type === 'variable' ? labels.noVariables : labels.noMatch;
    const needsName = query === ɵQUESTION_PREFIX && completions.items.some(isAnyQuestion);
    // Values need a heading only to set them apart from the variables that follow them.
    const hasVariables = completions.items.some((item) => item.type === 'variable');
    const valuesHeading = hasVariables ? labels.values : undefined;
    return {
      items: matches,
      preselectFirst: !skipsPreselection,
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
    const edit = complete(item, { ...trigger, completions }, text, this.triggerContext);
    const endTag = findRepeatedEndTag(text, edit, this.triggerContext);
    this.insertedEndMarker = endTag
      ? new AutoInsertedEndMarker(
          ɵTAG_MARKERS[1],
          text.slice(0, endTag.start) + ɵTAG_MARKERS[0],
          text.slice(endTag.end),
        )
      : edit.endMarker;
    this.continuedBy = edit.continuedBy;
    this.apply(endTag ?? edit, field, edit.opensNextList);
  }

  onTyping(typed: string, field: Field): boolean {
    const { insertedEndMarker: marker, continuedBy } = this;
    this.continuedBy = '';
    const { text, caret } = field.read();
    if (caret === undefined) return false;
    const repeat =
      marker?.findRepeat(text, caret, typed) ??
      findRepeatedEndTag(text, { start: caret, end: caret, text: typed }, this.triggerContext);
    if (repeat) {
      this.insertedEndMarker = undefined;
      this.apply(repeat, field, false);
      return true;
    }
    const upToCaret = text.slice(0, caret) + typed;
    const key = upToCaret.slice(-1);
    const edit = continuedBy.includes(key) && marker?.findContinuation(text, caret, upToCaret);
    if (!edit || !this.hasPipes()) return false;
    // A colon that was typed after `}}` is moved inside. If a space follows, it is moved back out.
    if (key === ':' && edit.caret < edit.text.length) this.continuedBy = ' ';
    this.apply(edit, field, key !== ' ');
    return true;
  }

  /**
   * At the end of the code in a placeholder or tag, Enter means "go on" and is no line break. It
   * moves the caret past the end marker, unless a list can still supply what the code lacks.
   */
  onOtherKey({ key, shiftKey }: KeyboardEvent, field: Field): boolean {
    if (key !== 'Enter' || shiftKey) return false;
    const { text, caret } = field.read();
    if (caret === undefined) return false;
    const { node, isClosed } = getCompletions(this.triggerContext.analyze(text), caret) ?? {};
    if (!node || !isClosed || !isEmptyCode(text.slice(caret, node.innerEnd))) return false;
    if (this.hasError(node, text) && this.findTrigger(text.slice(0, caret), undefined, text))
      this.list.openAtTrigger(field);
    else field.select(node.end);
    return true;
  }

  /** Whether the code in a placeholder or tag has an error, other than a missing end tag. */
  private hasError(node: Completions['node'], text: string): boolean {
    const name = /\w+/.exec(text.slice(node.innerStart, node.innerEnd))?.[0];
    const endTag = node.type === 'tag' ? ɵTAG_MARKERS.join(` end${name} `) : '';
    const { diagnostics } = this.triggerContext.analyze(text.slice(0, node.end) + endTag);
    return diagnostics.some(
      ({ severity, start, end }) => severity === 'error' && start < node.end && end > node.start,
    );
  }

  private hasPipes(): boolean {
    const start = `${this.service.delimiters[0]} a |`;
    return !!analyzeSnippet(this.service, start).completionsAt(start.length)?.items.length;
  }

  private apply(edit: CaretEdit, field: Field, opensNextList: boolean): void {
    this.list.replace({ field, ...edit }, edit.text, () => {
      const caret = edit.start + edit.caret;
      if (edit.caret < edit.text.length) field.select(caret);
      this.unfinishedText = opensNextList ? field.read().text.slice(0, caret) : undefined;
      if (opensNextList) this.list.openAtTrigger(field);
    });
  }
}
