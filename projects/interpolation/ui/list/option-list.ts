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
  /** The index of the option that Enter takes, or -1. */
  readonly active: number;
  readonly emptyText: string;
  readonly error: string | undefined;
}

/** Draws the list at the caret. The focus stays in the field, which drives it. */
@Component({
  selector: 'ngx-snippet-list',
  templateUrl: './option-list.html',
  styleUrls: ['../theme.css', './option-list.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    popover: 'manual',
    '(mousedown)': '$event.preventDefault()',
    '(click)': '$event.stopPropagation()',
  },
})
export class OptionList {
  readonly view = input.required<ListView>();
  /** Whether it tells screen readers of the active option itself, since the field cannot. */
  readonly announces = input(false);
  readonly chosen = output<number>();
  readonly nearEnd = output();

  protected onScroll({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void {
    if (scrollTop + 2 * clientHeight >= scrollHeight) this.nearEnd.emit();
  }
}
