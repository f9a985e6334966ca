import { Directive, computed, inject, input, output } from '@angular/core';
import {
  InterpolationError,
  InterpolationPart,
  InterpolationService,
} from 'ngx-snippet-interpolation';
import { SNIPPET_LABELS } from '../labels';
import { fold, rank } from '../list/rank';
import { replaceText } from '../list/replace-text';
import { TextareaList, Trigger } from '../list/textarea-list';
import { Snippet, SnippetInsertion } from './snippet';

/** What may stand before the `/`. Chinese and Japanese have no spaces, but these stops. */
const WORD_BOUNDARY = /^[\s(。、，！？]?$/;
const LONGEST_QUERY = 60;

/**
 * Opens a list of snippets when a word starts with `/`, and inserts the chosen one, filled in.
 *
 * @example
 * <textarea [ngxSnippetPicker]="snippets" [snippetContext]="ticket"></textarea>
 */
@Directive({ selector: 'textarea[ngxSnippetPicker]' })
export class SnippetPicker<T extends Snippet = Snippet> {
  /** The snippets to offer. */
  readonly snippets = input.required<readonly T[]>({ alias: 'ngxSnippetPicker' });
  /** What they are filled in from. */
  readonly snippetContext = input<unknown>();
  /** Emits after an insertion, with the values that were missing. */
  readonly snippetInserted = output<SnippetInsertion<T>>();
  /** Emits when a broken snippet was chosen. The list shows the error; the text is unchanged. */
  readonly snippetFailed = output<{ snippet: T; error: InterpolationError }>();

  private readonly service = inject(InterpolationService);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly searchable = computed(() =>
    this.snippets().map((snippet) => ({
      snippet,
      shortcut: fold(snippet.shortcut ?? ''),
      title: fold(snippet.title),
      text: fold(snippet.text),
    })),
  );

  constructor() {
    new TextareaList<T>({
      label: this.labels.snippets,
      emptyText: this.labels.noSnippets,
      findTrigger,
      search: (query) => (query ? this.search(fold(query)) : this.snippets()),
      describe: ({ title, shortcut, text }) => ({
        title,
        tag: shortcut && `/${shortcut}`,
        detail: text.slice(0, 120),
      }),
      choose: (snippet, textarea, { start }) => this.insert(snippet, textarea, start),
    });
  }

  private search(query: string): T[] {
    return rank(this.searchable(), [
      ({ shortcut }) => shortcut === query,
      ({ shortcut }) => shortcut.startsWith(query),
      ({ shortcut, title }) => shortcut.includes(query) || title.includes(query),
      ({ text }) => text.includes(query),
    ]).map(({ snippet }) => snippet);
  }

  private insert(snippet: T, textarea: HTMLTextAreaElement, start: number): string | undefined {
    let parts: InterpolationPart[];
    try {
      parts = this.service.compile(snippet.text).toParts(this.snippetContext());
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      this.snippetFailed.emit({ snippet, error });
      const [{ line, column, message }] = error.diagnostics;
      return `${this.labels.error}, ${this.labels.position(line, column)}: ${message}`;
    }

    let text = '';
    const missing = parts.flatMap((part) => {
      // A textarea keeps line feeds only, and the offsets must be its own.
      text += part.text.replace(/\r\n?/g, '\n');
      if (part.type !== 'missing') return [];
      return { placeholder: part.placeholder, offset: start + text.length, paths: part.paths };
    });
    replaceText(textarea, start, textarea.selectionEnd, text);
    this.snippetInserted.emit({ snippet, text, missing });
    return undefined;
  }
}

function findTrigger(before: string): Trigger | undefined {
  const start = before.lastIndexOf('/');
  const query = before.slice(start + 1);
  const isOneWord = start >= 0 && query.length <= LONGEST_QUERY && !/\s/.test(query);
  return isOneWord && WORD_BOUNDARY.test(before.charAt(start - 1)) ? { start, query } : undefined;
}
