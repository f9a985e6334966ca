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

  constructor(readonly ticket: Ticket) {
    this.messages.set([{ from: 'customer', at: ticket.createdAt, text: ticket.text }]);
  }

  /** Adds the draft to the conversation. This demo does not send any email. */
  send(): void {
    const reply: Message = { from: 'agent', at: new Date().toISOString(), ...this.draft() };
    this.messages.update((messages) => [...messages, reply]);
  }
}

/** Keeps each ticket's conversation and draft for as long as the page is open. */
@Injectable({ providedIn: 'root' })
export class Conversations {
  readonly all = SAMPLE_TICKETS.map((ticket) => new Conversation(ticket));
}
