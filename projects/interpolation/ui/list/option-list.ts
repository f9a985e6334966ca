import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, TemplateRef, input, output } from '@angular/core';

/** One line of a list. */
export interface Option {
  readonly title: string;
  readonly tag?: string;
  readonly detail?: string;
  /** The app's own template for it, in place of the above. */
  readonly row?: { readonly template: TemplateRef<object>; readonly context: object };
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
  imports: [NgTemplateOutlet],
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
  readonly chosen = output<number>();
  readonly nearEnd = output();

  protected onScroll({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void {
    if (scrollTop + 2 * clientHeight >= scrollHeight) this.nearEnd.emit();
  }
}
