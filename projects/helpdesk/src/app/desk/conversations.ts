import { Injectable, signal } from '@angular/core';
import { askBeforeLeaving } from '../ask-before-leaving';
import { SAMPLE_TICKETS } from '../tickets/sample-tickets';
import { Message, Ticket } from '../tickets/ticket';
import { OutgoingReply } from './outgoing-reply';

/** A reply that is being written, as HTML and as plain text. */
export interface Draft {
  readonly markup: string;
  readonly text: string;
}

/** The messages of one ticket, and the reply being written to it. */
export class Conversation {
  readonly messages = signal<readonly Message[]>([]);
  readonly draft = signal<Draft>({ markup: '', text: '' });
  /** The subject line, once the agent has changed it. */
  readonly subject = signal<string | undefined>(undefined);

  constructor(readonly ticket: Ticket) {
    this.messages.set([{ from: 'customer', at: ticket.createdAt, text: ticket.text }]);
  }

  /** Adds a reply to the conversation. This demo does not send any email. */
  send(subject: string, reply: OutgoingReply): void {
    const at = new Date().toISOString();
    this.messages.update((messages) => [...messages, { from: 'agent', at, subject, ...reply }]);
    this.subject.set(undefined);
  }
}

/** Keeps each ticket's conversation and draft for as long as the page is open. */
@Injectable({ providedIn: 'root' })
export class Conversations {
  readonly all = SAMPLE_TICKETS.map((ticket) => new Conversation(ticket));
  /** The conversation that was last open. It opens again after a visit to the other page. */
  lastOpened = this.all[0];

  constructor() {
    askBeforeLeaving(() => this.all.some(({ draft }) => draft().text.trim()));
  }
}
