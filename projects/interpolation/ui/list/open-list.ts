import { LIST_ID_PREFIX } from './field-aria';
import { ListPopup } from './list-popup';
import { ListSource, Offer, Trigger } from './list-source';
import { Option } from './option-list';

/** Options are drawn this many at a time, so that a long list opens as fast as a short one. */
const PAGE = 30;
/** No option is chosen in advance. */
const NONE = -1;

let nextId = 0;

/** The state of a list while it is open: its items, and which of them is active. */
export class OpenList<Item> {
  query: string | undefined;
  /** The field's text when the list last saw it. */
  fieldText = '';
  private readonly id = `${LIST_ID_PREFIX}${nextId++}`;
  private offer: Offer<Item> = { label: '', emptyText: '', items: [], isSure: false };
  private options: Option[] = [];
  private active = NONE;
  /** What the arrows chose for this query. It outlasts a reload, in which it may be away. */
  private picked: Item | undefined;

  constructor(
    readonly popup: ListPopup,
    private readonly source: ListSource<Item>,
    onClick: (item: Item) => void,
  ) {
    popup.list.chosen.subscribe((index) => {
      this.active = index;
      onClick(this.offer.items[index]);
    });
    popup.list.nearEnd.subscribe(() => {
      if (this.options.length < this.offer.items.length) this.draw(this.options.length + 1);
    });
  }

  get isEmpty(): boolean {
    return !this.offer.items.length;
  }

  get isPending(): boolean {
    return !!this.offer.isPending;
  }

  get activeItem(): Item | undefined {
    return this.offer.items[this.active];
  }

  /** Shows new items. While the query is the same, the active one stays so. */
  fill({ query }: Trigger, offer: Offer<Item>): void {
    if (query !== this.query) this.picked = undefined;
    const wanted = query === this.query ? (this.picked ?? this.activeItem) : undefined;
    const { items, isSure } = offer;
    const same =
      wanted && !items.includes(wanted)
        ? items.find((item) => this.source.isSame(item, wanted))
        : wanted;
    this.query = query;
    this.offer = offer;
    this.options = [];
    // If the agent's own choice is gone, Enter must not take another in its place.
    this.activate(same ? items.indexOf(same) : isSure && items.length && !this.picked ? 0 : NONE);
  }

  moveDown(): void {
    this.pick((this.active + 1) % this.offer.items.length);
  }

  moveUp(): void {
    this.pick((this.active > 0 ? this.active : this.offer.items.length) - 1);
  }

  showError(error: string): void {
    this.draw(0, error);
  }

  private pick(index: number): void {
    this.picked = this.offer.items[index];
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
    const { items, label, emptyText } = this.offer;
    const more = items.slice(this.options.length, Math.ceil(Math.max(count, 1) / PAGE) * PAGE);
    const options = (this.options = [
      ...this.options,
      ...more.map((item) => this.source.describe(item)),
    ]);
    this.popup.show({ id, label, options, total: items.length, active, emptyText, error });
  }
}
