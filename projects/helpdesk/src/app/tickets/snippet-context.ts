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
import { SavedSnippet, SnippetFields } from '../snippets/stored-snippet';
import { SAMPLE_TICKETS } from './sample-tickets';
import { SNIPPET_VARIABLES } from './snippet-variables';
import { ReplyContext, Ticket } from './ticket';

export const AGENT = {
  firstName: 'Sam',
  team: 'Example Shop Support',
  signature: trustedHtml(
    '<strong>Sam</strong><br><a href="https://example.com/help">Example Shop Support</a>',
    'Sam\nExample Shop Support',
  ),
};

/** Gives the contexts and the variables for the team's saved snippets. */
@Injectable()
export class SnippetContext {
  private readonly service = inject(InterpolationService);
  private readonly store = inject(SnippetStore);
  private readonly saved = computed(() => new SnippetSet(this.store.snippets(), this.service));

  /** The described variables, for completion and `check`. */
  readonly variables = computed(() => this.saved().getVariables());

  of(ticket: Ticket): object {
    return this.saved().getContext(ticket);
  }

  /** Returns the snippets as they would be after saving one, or, without `edited`, deleting it. */
  afterChange(id: string, edited?: SavedSnippet): SnippetSet {
    const others = this.store.snippets().filter((each) => each.id !== id);
    return new SnippetSet(edited ? [...others, edited] : others, this.service);
  }
}

/** Some snippets that can include each other, as in `{{ snippets.bye }}`. */
export class SnippetSet {
  private readonly byShortcut = new Map<string, SnippetFields>();
  /** The value of `snippets` in the context. Each snippet is compiled only when it is read. */
  private readonly includes = {};

  constructor(snippets: readonly SavedSnippet[], service: InterpolationService) {
    // Of two snippets with one shortcut, the user's own wins. So a sample that a later release adds
    // cannot replace it.
    for (const snippet of [...snippets.filter(({ id }) => !findSample(id)), ...snippets]) {
      const name = snippet.shortcut.normalize();
      if (!name || this.byShortcut.has(name)) continue;
      this.byShortcut.set(name, snippet);
      const options = optionsFor(snippet, SAMPLE_TICKETS[0]);
      const get = (): object => includeSnippet(service.compile(snippet.text, options));
      Object.defineProperty(this.includes, name, { get });
    }
  }

  getVariables(): readonly SnippetVariable[] {
    const included = [...this.byShortcut].flatMap(([name, { title }]) =>
      // `variablesOf` knows how to write a shortcut that is not a name: `snippets['a-b']`.
      variablesOf({ snippets: { [name]: '' } }).map((path) => ({
        path,
        label: title,
        group: 'Snippets',
      })),
    );
    return [...SNIPPET_VARIABLES, ...included];
  }

  /** A snippet can print anything in its context, so this has only some fields of the ticket. */
  getContext({
    id,
    subject,
    status,
    createdAt,
    callbackAt,
    customer,
    order,
  }: Ticket): ReplyContext {
    const itemCount = order?.items.reduce((sum, { count }) => sum + count, 0) ?? 0;
    return {
      customer,
      ticket: { id, subject, status, createdAt, callbackAt },
      order: order && { ...order, itemCount },
      agent: AGENT,
      snippets: this.includes,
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
