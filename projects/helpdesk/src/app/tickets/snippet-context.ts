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

/** What snippets may read. A snippet can print all of it, so it is chosen here. */
@Injectable({ providedIn: 'root' })
export class SnippetContext {
  private readonly service = inject(InterpolationService);
  private readonly store = inject(SnippetStore);

  /** Each snippet by its shortcut, for use inside another. It is compiled when it is first used. */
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

  /** For completion and for `check`. No ticket has the last two: the picker deals with them. */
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

/** A snippet is filled in for its own format and language, on the customer's clock. */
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
