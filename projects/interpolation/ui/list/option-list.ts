import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  TemplateRef,
  computed,
  input,
  output,
} from '@angular/core';
import { ɵgroupBy } from 'ngx-snippet-interpolation';
import { Edge } from './option-window';

/** More characters than the line for an option's `detail` can show. */
export const DETAIL_LENGTH = 120;

/** What the list shows for one item. */
export interface Option {
  readonly title: string;
  /** A short text next to the title, such as a snippet's shortcut. */
  readonly tag?: string;
  /** A line that explains the item. */
  readonly description?: string;
  /** A last line, such as the start of the filled-in snippet. */
  readonly detail?: string;
  /** Replaces `detail` while the option is expanded. It may have several lines. */
  readonly longDetail?: string;
  /** The app's own template, which is shown instead of the texts above. */
  readonly row?: { readonly template: TemplateRef<object>; readonly context: object };
}

/** An option with its place in the whole list. */
export interface ListedOption extends Option {
  readonly index: number;
  readonly heading: string | undefined;
}

/** What a list shows at one moment. */
export interface ListView {
  readonly id: string;
  readonly label: string;
  /** The options to render. A long list renders only some. */
  readonly options: readonly ListedOption[];
  /** The number of options in the whole list. */
  readonly total: number;
  /** The index of the option that Enter chooses, or -1 if there is none. */
  readonly active: number;
  /** The index of the option that shows more of its texts than the others, or -1. */
  readonly expanded: number;
  readonly emptyText: string;
  /** Says how to choose an option, while none is active. */
  readonly hint?: string;
  /** The error or warning for the snippet that was chosen. */
  readonly error: string | undefined;
}

/** Renders the list at the caret. The focus stays in the field, where the keys are handled. */
@Component({
  selector: 'ngx-snippet-list',
  imports: [NgTemplateOutlet],
  templateUrl: './option-list.html',
  styleUrls: ['../theme.css', '../popup/popup.css', './option-list.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    popover: 'manual',
    '(mousedown)': '$event.preventDefault()',
    '(click)': '$event.stopPropagation()',
  },
})
export class OptionList {
  readonly view = input.required<ListView>();
  /** Emits the index of a clicked option. The second half of a double click has the count 2. */
  readonly chosen = output<{ index: number; clickCount: number }>();
  /** Emits when the user has scrolled close to the first or the last rendered option. */
  readonly nearEdge = output<Edge>();

  protected readonly groups = computed(() =>
    Array.from(
      ɵgroupBy(this.view().options, ({ heading }) => heading),
      ([key, items]) => ({ key, items }),
    ),
  );

  protected onScroll({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void {
    if (scrollTop + 2 * clientHeight >= scrollHeight) this.nearEdge.emit('end');
    if (scrollTop <= clientHeight) this.nearEdge.emit('start');
  }
}
