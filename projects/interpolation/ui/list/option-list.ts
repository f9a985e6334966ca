import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, TemplateRef, input, output } from '@angular/core';

/** What the list shows for one item. */
export interface Option {
  readonly title: string;
  /** A short text next to the title, such as a snippet's shortcut. */
  readonly tag?: string;
  /** A second line, such as the start of the filled-in snippet. */
  readonly detail?: string;
  /** The app's own template, which is shown instead of the title, tag and detail. */
  readonly row?: { readonly template: TemplateRef<object>; readonly context: object };
}

/** What a list shows at one moment. */
export interface ListView {
  readonly id: string;
  readonly label: string;
  /** The options that are drawn, which may be the first few of `total`. */
  readonly options: readonly Option[];
  readonly total: number;
  /** The index of the option that Enter chooses, or -1 if there is none. */
  readonly active: number;
  readonly emptyText: string;
  readonly error: string | undefined;
}

/** Renders the list at the caret. The focus stays in the field, where the keys are handled. */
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
