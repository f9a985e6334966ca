import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { AGENT } from '../tickets/snippet-context';
import { nameOf } from '../tickets/ticket';
import { Conversations } from './conversations';
import { ReplyBox } from './reply-box';

/** The ticket list, and the conversation of the chosen ticket. */
@Component({
  selector: 'app-desk-page',
  imports: [DatePipe, ReplyBox, RouterLink],
  templateUrl: './desk-page.html',
  styleUrls: ['../page-layout.css', './desk-page.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeskPage {
  /** The ticket's number, from the URL. */
  readonly id = input<string>();

  protected readonly all = inject(Conversations).all;
  protected readonly current = computed(
    () => this.all.find(({ ticket }) => `${ticket.id}` === this.id()) ?? this.all[0],
  );
  protected readonly agent = AGENT;
  protected readonly nameOf = nameOf;
}
