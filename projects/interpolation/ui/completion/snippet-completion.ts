import { Directive, inject, input } from '@angular/core';
import { InterpolationError, InterpolationService } from 'ngx-snippet-interpolation';
import { SNIPPET_LABELS } from '../labels';
import { fold, rank } from '../list/rank';
import { replaceText } from '../list/replace-text';
import { TextareaList, Trigger } from '../list/textarea-list';

const STARTED_PATH = /^[^\S\n]*([\p{IDC}$.]*)$/u;
const REST_OF_PATH = /^[\p{IDC}$.]*/u;

/**
 * Offers the known variables, each with a sample value, when a placeholder is started.
 *
 * @example
 * <textarea [ngxSnippetCompletion]="['customer.firstName']" [snippetContext]="sample"></textarea>
 */
@Directive({ selector: 'textarea[ngxSnippetCompletion]' })
export class SnippetCompletion {
  /** Dotted paths, as for `check`. Choosing `custom.*` leaves the caret after the dot. */
  readonly variables = input.required<readonly string[]>({ alias: 'ngxSnippetCompletion' });
  /** Where the sample values come from. */
  readonly snippetContext = input<unknown>();

  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);

  constructor() {
    new TextareaList<string>({
      label: this.labels.variables,
      emptyText: this.labels.noVariables,
      findTrigger: (before) => this.findTrigger(before),
      search: (query) => this.search(fold(query)),
      describe: (variable) => ({ title: variable, detail: this.sampleOf(variable) }),
      choose: (variable, textarea, { start }) => void this.complete(variable, textarea, start),
    });
  }

  private findTrigger(before: string): Trigger | undefined {
    const [open, close] = this.service.delimiters;
    const start = before.lastIndexOf(open);
    // Where both markers are the same, every second one ends a placeholder.
    if (start < 0 || (open === close && before.split(open).length % 2)) return undefined;
    const query = STARTED_PATH.exec(before.slice(start + open.length))?.[1];
    return query === undefined ? undefined : { start, query };
  }

  private search(query: string): string[] {
    return rank(this.variables(), [
      (variable) => fold(variable) === query,
      (variable) => fold(variable).startsWith(query),
      (variable) => fold(variable).includes(query),
    ]);
  }

  private sampleOf(variable: string): string | undefined {
    const [open, close] = this.service.delimiters;
    try {
      return this.service.interpolate(open + variable + close, this.snippetContext()).slice(0, 120);
    } catch (error) {
      // `custom.*` has no one value, and a sample is not worth an error.
      if (error instanceof InterpolationError) return undefined;
      throw error;
    }
  }

  private complete(variable: string, textarea: HTMLTextAreaElement, start: number): void {
    const [open, close] = this.service.delimiters;
    const [following] = textarea.value.slice(textarea.selectionEnd).split('\n', 1);
    const closeAt = following.indexOf(close);
    const isClosed =
      closeAt >= 0 &&
      (open === close
        ? following.split(close).length % 2 === 0
        : !following.slice(0, closeAt).includes(open));
    // Within a closed placeholder the rest of the old name goes too; elsewhere it is prose.
    const rest = isClosed ? (REST_OF_PATH.exec(following.slice(0, closeAt))?.[0] ?? '') : '';
    const head = `${open} ${variable.replace(/\*$/, '')}`;
    const tail = isClosed ? (closeAt === rest.length ? ' ' : '') : ` ${close}`;

    replaceText(textarea, start, textarea.selectionEnd + rest.length, head + tail);
    if (variable.endsWith('*'))
      textarea.setSelectionRange(start + head.length, start + head.length);
  }
}
