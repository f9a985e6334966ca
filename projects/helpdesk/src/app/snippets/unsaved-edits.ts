import { DestroyRef, Injectable, inject, signal } from '@angular/core';
import { SavedSnippet } from './stored-snippet';

export interface Edit {
  readonly edited: SavedSnippet;
  /** The saved version that the edit started from, or `undefined` for a new snippet. */
  readonly base: SavedSnippet | undefined;
}

/**
 * Keeps unsaved edits while the agent looks at other snippets and pages, and asks for confirmation
 * before the tab is closed.
 */
@Injectable({ providedIn: 'root' })
export class UnsavedEdits {
  private readonly edits = signal<ReadonlyMap<string, Edit>>(new Map());
  /** The unsaved edits, by snippet id. */
  readonly all = this.edits.asReadonly();

  constructor() {
    const ask = (event: Event): void => {
      if (this.edits().size) event.preventDefault();
    };
    window.addEventListener('beforeunload', ask);
    inject(DestroyRef).onDestroy(() => window.removeEventListener('beforeunload', ask));
  }

  keep(edit: Edit): void {
    this.edits.update((edits) => new Map(edits).set(edit.edited.id, edit));
  }

  drop(id: string): void {
    this.edits.update((edits) => new Map([...edits].filter(([key]) => key !== id)));
  }
}
