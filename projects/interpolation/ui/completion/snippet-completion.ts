import { Directive, inject, input } from '@angular/core';
import { InterpolationError, InterpolationService, ɵinternals } from 'ngx-snippet-interpolation';
import { SNIPPET_LABELS } from '../labels';
import { CaretList } from '../list/caret-list';
import { SearchResults, normalizeForSearch, rankByTests } from '../list/list-source';
import { complete } from './complete';
import { Request, findRequest } from './find-request';
import { Variable, variablesAt } from './variables-at';

/** A word on offer, and what it would complete. */
interface Word extends Variable {
  readonly request: Request;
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
  private readonly vocabulary = ɵinternals.vocabularyOf(this.service);

  constructor() {
    new CaretList<Word>({
      findTrigger: (before) => this.findRequest(before),
      search: (request, before) => this.search(request as Request, before),
      describe: ({ name, sample }) => ({ title: name, detail: sample && this.sampleOf(sample) }),
      isSame: (a, b) => a.name === b.name,
      choose: ({ name, request }, target) => void complete(name, request, target),
      track: () => [this.variables(), this.snippetContext()],
    });
  }

  private findRequest(before: string): Request | undefined {
    const { pipes, tags } = this.vocabulary;
    const request = findRequest(before, this.service.delimiters, tags.length > 0);
    return request?.wants === 'pipe' && !pipes.size ? undefined : request;
  }

  private search(request: Request, before: string): SearchResults<Word> {
    const { labels } = this;
    const { pipes, tags, loopPaths } = this.vocabulary;
    const { wants } = request;
    const words: Variable[] =
      wants === 'variable'
        ? variablesAt(tags.length ? before : '', this.variables().filter(Boolean), loopPaths)
        : [...(wants === 'pipe' ? pipes.keys() : tags)].map((name) => ({ name }));
    const query = normalizeForSearch(request.query);
    const found = rankByTests(words, [
      ({ name }) => normalizeForSearch(name) === query,
      ({ name }) => normalizeForSearch(name).startsWith(query),
      ({ name }) => normalizeForSearch(name).includes(query),
    ]);
    return {
      items: found.map((word) => ({ ...word, request })),
      preselectFirst: true,
      label: { variable: labels.variables, pipe: labels.pipes, tag: labels.tags }[wants],
      emptyText: wants === 'variable' ? labels.noVariables : labels.noMatch,
    };
  }

  private sampleOf(path: string): string | undefined {
    try {
      const placeholder = this.service.delimiters.join(` ${path} `);
      return this.service.interpolate(placeholder, this.snippetContext()).slice(0, SAMPLE_LENGTH);
    } catch (error) {
      // `custom.*` has no one value, and a sample is not worth an error.
      if (error instanceof InterpolationError) return undefined;
      throw error;
    }
  }
}
