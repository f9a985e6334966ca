import { Injectable, computed, inject } from '@angular/core';
import {
  InterpolationOptions,
  InterpolationService,
  includeSnippet,
  trustedHtml,
  variablesOf,
} from 'ngx-snippet-interpolation';
import { SnippetStore } from '../snippets/snippet-store';
import { SnippetFields } from '../snippets/stored-snippet';
import { SAMPLE_TICKETS } from './sample-tickets';
import { Ticket } from './ticket';

export const AGENT = {
  firstName: 'Sam',
  team: 'Example Shop Support',
  signature: trustedHtml(
    '<strong>Sam</strong><br><a href="https://example.com/help">Example Shop Support</a>',
    'Sam\nExample Shop Support',
  ),
};

/**
 * Builds the context that snippets read from. A snippet can print anything in its context, so only
 * selected fields of a ticket are included.
 */
@Injectable({ providedIn: 'root' })
export class SnippetContext {
  private readonly service = inject(InterpolationService);
  private readonly store = inject(SnippetStore);

  /**
   * The snippets by shortcut, so that one can include another. Each is compiled only when it is
   * read.
   */
  private readonly byShortcut = computed(() => {
    const snippets = {};
    for (const snippet of this.store.snippets()) {
      const name = snippet.shortcut.normalize();
      if (!name || Object.hasOwn(snippets, name)) continue;
      const options = optionsFor(snippet, SAMPLE_TICKETS[0]);
      const get = (): object => includeSnippet(this.service.compile(snippet.text, options));
      Object.defineProperty(snippets, name, { get });
    }
    return snippets;
  });

  /** The known variables, for completion and `check`. The picker provides `ask.*` and `cursor`. */
  readonly variables = computed(() => [
    ...variablesOf(this.of(SAMPLE_TICKETS[0])),
    'ask.*',
    'cursor',
  ]);

  of({ id, subject, createdAt, callbackAt, customer, order }: Ticket): object {
    const itemCount = order?.items.reduce((sum, { count }) => sum + count, 0);
    return {
      customer,
      ticket: { id, subject, createdAt, callbackAt },
      order: order && { ...order, itemCount },
      agent: AGENT,
      snippets: this.byShortcut(),
    };
  }
}

/** Returns the options for a snippet: its own format and language, and the customer's time zone. */
export function optionsFor(
  { format, language }: SnippetFields,
  { customer }: Ticket,
): InterpolationOptions {
  return {
    escape: format === 'html' ? 'html' : 'none',
    locale: language,
    timeZone: customer.timeZone,
  };
}
