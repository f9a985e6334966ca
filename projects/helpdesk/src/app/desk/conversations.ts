import { Injectable, signal } from '@angular/core';
import { SAMPLE_TICKETS } from '../tickets/sample-tickets';
import { Message, Ticket } from '../tickets/ticket';

/** A reply that is being written, as HTML and as plain text. */
export interface Draft {
  readonly markup: string;
  readonly text: string;
}

/** The messages of one ticket, and the reply being written to it. */
export class Conversation {
  readonly messages = signal<readonly Message[]>([]);
  readonly draft = signal<Draft>({ markup: '', text: '' });
  /** The subject line, once the agent or a snippet's answers have changed it. */
  readonly subject = signal<{ text: string; isTyped: boolean } | undefined>(undefined);

  constructor(readonly ticket: Ticket) {
    this.messages.set([{ from: 'customer', at: ticket.createdAt, text: ticket.text }]);
  }

  /** Adds the draft to the conversation. This demo does not send any email. */
  send(subject: string): void {
    const at = new Date().toISOString();
    const reply: Message = { from: 'agent', at, subject, ...this.draft() };
    this.messages.update((messages) => [...messages, reply]);
    this.subject.set(undefined);
  }
}

/** Keeps each ticket's conversation and draft for as long as the page is open. */
@Injectable({ providedIn: 'root' })
export class Conversations {
  readonly all = SAMPLE_TICKETS.map((ticket) => new Conversation(ticket));
}
