import { Directive, input } from '@angular/core';
import { SnippetVariable } from 'ngx-snippet-interpolation';
import { CompletionSource } from './completion-source';

/**
 * Offers the known variables when a placeholder is started, pipes after `|`, and tags after `{%`.
 * It goes on a textarea, an input, a contenteditable, or an element around an editor.
 *
 * @example
 * <textarea #completion="ngxSnippetCompletion" [ngxSnippetCompletion]="variables"></textarea>
 * <button type="button" (click)="completion.open()">Insert variable</button>
 */
@Directive({ selector: '[ngxSnippetCompletion]', exportAs: 'ngxSnippetCompletion' })
export class SnippetCompletion {
  /** What the input was last given. `variables()` has only the paths, as its type promises. */
  private entries: readonly (string | SnippetVariable)[] = [];

  /** Takes paths or descriptions, as `check` does. Reading it gives their paths. */
  readonly variables = input.required<
    readonly string[],
    readonly (string | SnippetVariable)[] | null | undefined
  >({ alias: 'ngxSnippetCompletion', transform: (entries) => this.keepEntries(entries ?? []) });
  /** Where the sample values come from. */
  readonly snippetContext = input<unknown>();

  private readonly source = new CompletionSource(
    // Reading the input makes the list follow its changes.
    () => this.variables() && this.entries,
    this.snippetContext,
  );

  /**
   * Focuses the field and opens the list at its caret. Typing filters the list. In plain text, a
   * choice inserts a whole placeholder. Escape leaves the text as it was.
   */
  open(): void {
    this.source.list.open();
  }

  private keepEntries(entries: readonly (string | SnippetVariable)[]): readonly string[] {
    this.entries = entries;
    // Descriptions often come from a server, so an entry may be anything.
    const paths = Array.from(entries, (entry) => (typeof entry === 'string' ? entry : entry?.path));
    return paths.filter((path) => typeof path === 'string');
  }
}
