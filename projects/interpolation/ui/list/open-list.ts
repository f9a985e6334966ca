import { ListPopup } from './list-popup';
import { Offer, Trigger } from './list-source';
import { Option } from './option-list';

/** Options are drawn this many at a time, so that a long list opens as fast as a short one. */
const PAGE = 30;
/** No option is chosen in advance. */
const NONE = -1;

let nextId = 0;

/** The state of a list while it is open: its items, and which of them is active. */
export class OpenList<Item> {
  query = '';
  private readonly id = `ngx-snippet-list-${nextId++}`;
  private offer: Offer<Item> = { label: '', emptyText: '', items: [], isSure: false };
  private options: Option[] = [];
  private active = NONE;

  constructor(
    readonly popup: ListPopup,
    private readonly describe: (item: Item) => Option,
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

  get activeItem(): Item | undefined {
    return this.offer.items[this.active];
  }

  /** Shows new items. While the query is the same, the active one stays so. */
  fill({ query }: Trigger, offer: Offer<Item>): void {
    const kept =
      query === this.query && this.activeItem ? offer.items.indexOf(this.activeItem) : NONE;
    this.query = query;
    this.offer = offer;
    this.options = [];
    this.activate(kept === NONE && offer.isSure && offer.items.length ? 0 : kept);
  }

  moveDown(): void {
    this.activate((this.active + 1) % this.offer.items.length);
  }

  moveUp(): void {
    this.activate((this.active > 0 ? this.active : this.options.length) - 1);
  }

  showError(error: string): void {
    this.draw(0, error);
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
    const options = (this.options = [...this.options, ...more.map(this.describe)]);
    this.popup.show({ id, label, options, total: items.length, active, emptyText, error });
  }
}
