import { Directive, input } from '@angular/core';
import { SnippetVariable } from 'ngx-snippet-interpolation';
import { CompletionSource } from './completion-source';

/** The entries that each list of paths was made from. `variables()` itself gives only the paths. */
const entriesByPaths = new WeakMap<readonly string[], readonly (string | SnippetVariable)[]>();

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
  /** Takes paths or descriptions, as `check` does. Reading it gives their paths. */
  readonly variables = input.required<
    readonly string[],
    readonly (string | SnippetVariable)[] | null | undefined
  >({ alias: 'ngxSnippetCompletion', transform: (entries) => toPaths(entries ?? []) });
  /** Where the sample values come from. */
  readonly snippetContext = input<unknown>();

  private readonly source = new CompletionSource(
    () => entriesByPaths.get(this.variables()) ?? this.variables(),
    this.snippetContext,
  );

  /**
   * Focuses the field and opens the list at its caret. Typing filters the list. In plain text, a
   * choice inserts a whole placeholder. Escape leaves the text as it was.
   */
  open(): void {
    this.source.list.open();
  }
}

function toPaths(entries: readonly (string | SnippetVariable)[]): readonly string[] {
  // Descriptions often come from a server, so an entry may be anything.
  const paths = Array.from(entries, (entry) =>
    typeof entry === 'string' ? entry : entry?.path,
  ).filter((path) => typeof path === 'string');
  entriesByPaths.set(paths, entries);
  return paths;
}
