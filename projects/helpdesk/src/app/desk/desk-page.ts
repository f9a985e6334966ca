import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { CurrentItem } from '../current-item';
import { AGENT } from '../tickets/snippet-context';
import { nameOf } from '../tickets/ticket';
import { Conversations } from './conversations';
import { ReplyBox } from './reply-box';

/** The ticket list, and the conversation of the chosen ticket. */
@Component({
  selector: 'app-desk-page',
  imports: [CurrentItem, DatePipe, ReplyBox, RouterLink],
  templateUrl: './desk-page.html',
  styleUrls: ['../page-layout.css', './desk-page.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeskPage {
  /** The ticket's number, from the URL. */
  readonly id = input<string>();

  private readonly conversations = inject(Conversations);

  protected readonly all = this.conversations.all;
  /** It is `undefined` if the URL names a ticket that does not exist. */
  protected readonly current = computed(() =>
    this.all.find(({ ticket }) => `${ticket.id}` === this.id()),
  );
  protected readonly opened = computed(() => this.all.filter((each) => each === this.current()));
  protected readonly agent = AGENT;
  protected readonly nameOf = nameOf;

  constructor() {
    effect(() => (this.conversations.lastOpened = this.current() ?? this.conversations.lastOpened));
  }
}
