import { ɵgroupBy } from 'ngx-snippet-interpolation';
import { LIST_ID_PREFIX } from './field-aria';
import { ListPopup } from './list-popup';
import { ListSource, SearchResults, Trigger } from './list-source';
import { Option } from './option-list';
import { Edge, OptionWindow } from './option-window';

/** The value of `active` when no option is active. */
const NONE = -1;

let nextId = 0;

/** The state of a list while it is open: its items, and which of them is active. */
export class OpenList<Item> {
  /** The trigger that the current results are for. */
  trigger: Trigger | undefined;
  /** The field's text at the last update, to detect changes that fire no event. */
  fieldText = '';
  private readonly id = `${LIST_ID_PREFIX}${nextId++}`;
  private results: SearchResults<Item> = {
    label: '',
    emptyText: '',
    items: [],
    preselectFirst: false,
  };
  private window = OptionWindow.first(0);
  /** The options that have been rendered for these results, by index. */
  private readonly options = new Map<number, Option>();
  private active = NONE;
  /** Follows `active`, except on a click, so that no row changes its height under the mouse. */
  private expanded = NONE;
  /**
   * The item that the user moved to with the arrow keys, for the current query. It is remembered
   * even while a reload removes it from the results for a moment.
   */
  private picked: Item | undefined;
  /** The warning that the list shows, and the item that it is about. */
  private warning: { item: Item; text: string } | undefined;

  constructor(
    readonly popup: ListPopup,
    private readonly source: ListSource<Item>,
    onClick: (item: Item) => void,
  ) {
    popup.list.chosen.subscribe(({ index, clickCount }) => {
      // Ignore the second click of a double click. The first may have pressed a button that opened
      // this list, or shown a warning that the user has had no time to read.
      if (clickCount > 1) return;
      this.active = index;
      onClick(this.results.items[index]);
    });
    popup.list.nearEdge.subscribe((edge) => this.extendWindow(edge));
  }

  get query(): string | undefined {
    return this.trigger?.query;
  }

  get isEmpty(): boolean {
    return !this.results.items.length;
  }

  get isPending(): boolean {
    return !!this.results.isPending;
  }

  get activeItem(): Item | undefined {
    return this.results.items[this.active];
  }

  get hasActiveItem(): boolean {
    return this.activeItem !== undefined;
  }

  /** Shows new results. If the query has not changed, the active item stays active. */
  setResults(trigger: Trigger, results: SearchResults<Item>): void {
    const { query } = trigger;
    if (query !== this.query) this.picked = undefined;
    const previous = query === this.query ? (this.picked ?? this.activeItem) : undefined;
    const { preselectFirst, getHeading } = results;
    const items = getHeading
      ? [...ɵgroupBy(results.items, getHeading).values()].flat()
      : results.items;
    const same =
      previous && !items.includes(previous)
        ? items.find((item) => this.source.isSame(item, previous))
        : previous;
    this.trigger = trigger;
    this.results = { ...results, items };
    this.options.clear();
    if (!same) this.window = OptionWindow.first(items.length);
    // If the item that the user moved to is gone, no item is active, so that Enter cannot insert a
    // different one by surprise.
    this.activate(
      same ? items.indexOf(same) : preselectFirst && items.length && !this.picked ? 0 : NONE,
    );
  }

  moveDown(): void {
    this.pick((this.active + 1) % this.results.items.length);
  }

  moveUp(): void {
    this.pick((this.active > 0 ? this.active : this.results.items.length) - 1);
  }

  /** Shows the warning for a chosen item. Returns false if it has none, or the user has seen it. */
  warnOnce(item: Item): boolean {
    const text = this.showsWarningFor(item) ? undefined : this.source.getWarning?.(item);
    this.warning = text ? { item, text } : undefined;
    if (text) this.render();
    return !!text;
  }

  showError(error: string): void {
    this.render(error);
  }

  /** Whether the warning in the list is about this item, and still applies. */
  private showsWarningFor(item: Item | undefined): boolean {
    const { warning, source } = this;
    if (!warning || item === undefined) return false;
    return source.isSame(item, warning.item) && source.getWarning?.(item) === warning.text;
  }

  private pick(index: number): void {
    this.picked = this.results.items[index];
    this.activate(index);
  }

  private activate(index: number): void {
    this.active = this.expanded = index;
    if (!this.showsWarningFor(this.activeItem)) this.warning = undefined;
    if (index === NONE) this.window = OptionWindow.first(this.results.items.length);
    else if (index === this.window.end) this.window = this.window.extend('end');
    else if (index === this.window.start - 1) this.window = this.window.extend('start');
    else if (!this.window.includes(index)) this.window = OptionWindow.around(index);
    this.render();
    // More options are rendered on scrolling. If the first ones all fit, nothing scrolls, so more
    // are rendered now.
    if (!this.popup.canScroll) this.extendWindow('end');
    this.popup.revealActive();
  }

  /** Renders more options at an edge of the window, without moving the ones that are in view. */
  private extendWindow(edge: Edge): void {
    const { start, end } = this.window;
    const hasMore = edge === 'start' ? start > 0 : end < this.results.items.length;
    if (!hasMore) return;
    this.window = this.window.extend(edge);
    this.popup.keepOptionInPlace(edge === 'start' ? start : end - 1, () => this.render());
  }

  private render(error = this.warning?.text): void {
    const { id, active, expanded } = this;
    const { items, label, emptyText, getHeading } = this.results;
    const options = this.window
      .getIndexes(items.length, active)
      .map((index) => ({ ...this.getOption(index), index, heading: getHeading?.(items[index]) }));
    this.popup.show({
      id,
      label,
      options,
      total: items.length,
      active,
      expanded,
      emptyText,
      error,
    });
  }

  private getOption(index: number): Option {
    const option = this.options.get(index) ?? this.source.describe(this.results.items[index]);
    this.options.set(index, option);
    return option;
  }
}
