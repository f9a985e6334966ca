import { Directive, inject, input } from '@angular/core';
import {
  InterpolationError,
  InterpolationService,
  analyzeSnippet,
  ɵinternals,
} from 'ngx-snippet-interpolation';
import { SNIPPET_LABELS } from '../labels';
import { CaretList } from '../list/caret-list';
import { SearchResults, Trigger, normalizeForSearch, rankByTests } from '../list/list-source';
import { complete } from './complete';

type Item = ɵinternals.CompletionItem;

/** The word that is being typed, and the choices for it. */
interface CompletionTrigger extends Trigger {
  readonly completions: ɵinternals.Completions;
}

const SAMPLE_LENGTH = 120;

/**
 * Offers the known variables when a placeholder is started, pipes after `|`, and tags after `{%`.
 * It goes on a textarea, an input, a contenteditable, or an element around an editor.
 *
 * @example
 * <textarea [ngxSnippetCompletion]="['customer.firstName']" [snippetContext]="sample"></textarea>
 */
@Directive({ selector: '[ngxSnippetCompletion]' })
export class SnippetCompletion {
  /** Dotted paths, as for `check`. Choosing `custom.*` leaves the caret after the dot. */
  readonly variables = input.required<readonly string[], readonly string[] | null | undefined>({
    alias: 'ngxSnippetCompletion',
    transform: (variables) => variables ?? [],
  });
  /** Where the sample values come from. */
  readonly snippetContext = input<unknown>();

  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);

  constructor() {
    new CaretList<Item>({
      findTrigger: (before, _, text) => this.findTrigger(text, before.length),
      search: (trigger) => this.search(trigger as CompletionTrigger),
      describe: ({ text, contextPath }) => ({
        title: text,
        detail: contextPath && this.getSample(contextPath),
      }),
      isSame: (a, b) => a.text === b.text,
      choose: (item, { field, end }) => {
        const completions = this.getCompletions(field.read().text, end);
        if (completions) complete(item, completions, field, this.service.delimiters);
        return undefined;
      },
      track: () => [this.variables(), this.snippetContext()],
    });
  }

  private getCompletions(text: string, caret: number): ɵinternals.Completions | undefined {
    const analysis = analyzeSnippet(this.service, text, { variables: this.variables() });
    return ɵinternals.getCompletions(analysis, caret);
  }

  private findTrigger(text: string, caret: number): CompletionTrigger | undefined {
    const completions = this.getCompletions(text, caret);
    if (!completions) return undefined;
    const { start, node, items, isFirstWord } = completions;
    if (!items.length && !isFirstWord) return undefined;
    // The list stays in place while spaces are typed after the start marker.
    return {
      start: isFirstWord ? node.start : start,
      query: text.slice(start, caret),
      completions,
    };
  }

  private search({ query: typed, completions }: CompletionTrigger): SearchResults<Item> {
    const { labels } = this;
    const query = normalizeForSearch(typed);
    const type = completions.items[0]?.type ?? 'variable';
    return {
      items: rankByTests(completions.items, [
        ({ text }) => normalizeForSearch(text) === query,
        ({ text }) => normalizeForSearch(text).startsWith(query),
        ({ text }) => normalizeForSearch(text).includes(query),
      ]),
      preselectFirst: true,
      label: type === 'pipe' ? labels.pipes : type === 'tag' ? labels.tags : labels.variables,
      emptyText: type === 'variable' ? labels.noVariables : labels.noMatch,
    };
  }

  private getSample(path: string): string | undefined {
    try {
      const placeholder = this.service.delimiters.join(` ${path.replaceAll('[]', '[0]')} `);
      return this.service.interpolate(placeholder, this.snippetContext()).slice(0, SAMPLE_LENGTH);
    } catch (error) {
      // `custom.*` has no one value, and a sample is not worth an error.
      if (error instanceof InterpolationError) return undefined;
      throw error;
    }
  }
}
