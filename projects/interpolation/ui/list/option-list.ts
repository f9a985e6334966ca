import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';

/** One line of a list. */
export interface Option {
  readonly title: string;
  readonly tag?: string;
  readonly detail?: string;
}

/** What a list shows at one moment. */
export interface ListView {
  readonly id: string;
  readonly label: string;
  /** The options that are drawn, which may be the first few of `total`. */
  readonly options: readonly Option[];
  readonly total: number;
  readonly active: number;
  readonly emptyText: string;
  readonly error: string | undefined;
}

/** Draws the list under a textarea. The focus stays in the textarea, which drives it. */
@Component({
  selector: 'ngx-snippet-list',
  templateUrl: './option-list.html',
  styleUrls: ['../theme.css', './option-list.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(mousedown)': '$event.preventDefault()' },
})
export class OptionList {
  readonly view = input.required<ListView>();
  readonly chosen = output<number>();
  readonly nearEnd = output();

  protected onScroll({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void {
    if (scrollTop + 2 * clientHeight >= scrollHeight) this.nearEnd.emit();
  }
}
