import { Injectable, computed, inject } from '@angular/core';
import {
  InterpolationOptions,
  InterpolationService,
  SnippetVariable,
  includeSnippet,
  trustedHtml,
  variablesOf,
} from 'ngx-snippet-interpolation';
import { SnippetStore, findSample } from '../snippets/snippet-store';
import { SnippetFields } from '../snippets/stored-snippet';
import { SAMPLE_TICKETS } from './sample-tickets';
import { SNIPPET_VARIABLES } from './snippet-variables';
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
@Injectable()
export class SnippetContext {
  private readonly service = inject(InterpolationService);
  private readonly store = inject(SnippetStore);

  /**
   * The snippets that another can include, by shortcut. Of two with one shortcut, the first wins.
   * The user's own snippets come before the samples, so that a sample added in a later release
   * cannot replace one of them.
   */
  private readonly byShortcut = computed(() => {
    const snippets = new Map<string, SnippetFields>();
    const own = this.store.snippets().filter(({ id }) => !findSample(id));
    for (const snippet of [...own, ...this.store.snippets()]) {
      const name = snippet.shortcut.normalize();
      if (name && !snippets.has(name)) snippets.set(name, snippet);
    }
    return snippets;
  });

  /** The value of `snippets` in the context. Each snippet is compiled only when it is read. */
  private readonly includes = computed(() => {
    const includes = {};
    for (const [name, snippet] of this.byShortcut()) {
      const options = optionsFor(snippet, SAMPLE_TICKETS[0]);
      const get = (): object => includeSnippet(this.service.compile(snippet.text, options));
      Object.defineProperty(includes, name, { get });
    }
    return includes;
  });

  /** The described variables, for completion and `check`. */
  readonly variables = computed((): readonly SnippetVariable[] => [
    ...SNIPPET_VARIABLES,
    ...[...this.byShortcut()].flatMap(([name, { title }]) =>
      // `variablesOf` knows how to write a shortcut that is not a name: `snippets['a-b']`.
      variablesOf({ snippets: { [name]: '' } }).map((path) => ({
        path,
        label: title,
        group: 'Snippets',
      })),
    ),
  ]);

  of({ id, subject, status, createdAt, callbackAt, customer, order }: Ticket): object {
    const itemCount = order?.items.reduce((sum, { count }) => sum + count, 0);
    return {
      customer,
      ticket: { id, subject, status, createdAt, callbackAt },
      order: order && { ...order, itemCount },
      agent: AGENT,
      snippets: this.includes(),
    };
  }
}

/** Returns the options for a snippet: its own format and language, and the customer's time zone. */
export function optionsFor(
  { format, language }: Pick<SnippetFields, 'format' | 'language'>,
  { customer }: Ticket,
): InterpolationOptions {
  return {
    escape: format === 'html' ? 'html' : 'none',
    locale: language,
    timeZone: customer.timeZone,
  };
}
