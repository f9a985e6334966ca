import { LIST_ID_PREFIX } from './field-aria';
import { ListPopup } from './list-popup';
import { ListSource, SearchResults, Trigger } from './list-source';
import { Option } from './option-list';

/** Options are drawn this many at a time, so that a long list opens as fast as a short one. */
const PAGE = 30;
/** The value of `active` when no option is active. */
const NONE = -1;

let nextId = 0;

/** The state of a list while it is open: its items, and which of them is active. */
export class OpenList<Item> {
  query: string | undefined;
  /** The field's text at the last update, to detect changes that fire no event. */
  fieldText = '';
  private readonly id = `${LIST_ID_PREFIX}${nextId++}`;
  private results: SearchResults<Item> = {
    label: '',
    emptyText: '',
    items: [],
    preselectFirst: false,
  };
  private options: Option[] = [];
  private active = NONE;
  /**
   * The item that the user moved to with the arrow keys, for the current query. It is remembered
   * even while a reload removes it from the results for a moment.
   */
  private picked: Item | undefined;

  constructor(
    readonly popup: ListPopup,
    private readonly source: ListSource<Item>,
    onClick: (item: Item) => void,
  ) {
    popup.list.chosen.subscribe((index) => {
      this.active = index;
      onClick(this.results.items[index]);
    });
    popup.list.nearEnd.subscribe(() => {
      if (this.options.length < this.results.items.length) this.draw(this.options.length + 1);
    });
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

  /** Shows new results. If the query has not changed, the active item stays active. */
  setResults({ query }: Trigger, results: SearchResults<Item>): void {
    if (query !== this.query) this.picked = undefined;
    const previous = query === this.query ? (this.picked ?? this.activeItem) : undefined;
    const { items, preselectFirst } = results;
    const same =
      previous && !items.includes(previous)
        ? items.find((item) => this.source.isSame(item, previous))
        : previous;
    this.query = query;
    this.results = results;
    this.options = [];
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

  showError(error: string): void {
    this.draw(0, error);
  }

  private pick(index: number): void {
    this.picked = this.results.items[index];
    this.activate(index);
  }

  private activate(index: number): void {
    this.active = index;
    this.draw(index + 1);
    this.popup.revealActive();
  }

  /** Draws at least `count` options. */
  private draw(count: number, error?: string): void {
    const { id, active } = this;
    const { items, label, emptyText } = this.results;
    const more = items.slice(this.options.length, Math.ceil(Math.max(count, 1) / PAGE) * PAGE);
    const options = (this.options = [
      ...this.options,
      ...more.map((item) => this.source.describe(item)),
    ]);
    this.popup.show({ id, label, options, total: items.length, active, emptyText, error });
  }
}
