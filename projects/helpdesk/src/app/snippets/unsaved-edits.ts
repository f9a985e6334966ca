import { DestroyRef, Injectable, inject, signal } from '@angular/core';
import { SavedSnippet } from './stored-snippet';

export interface Edit {
  readonly edited: SavedSnippet;
  /** The saved snippet that the edit began from, unless it is a new one. */
  readonly base: SavedSnippet | undefined;
}

/** Keeps edits while the agent looks at other snippets and pages, and asks before the tab closes. */
@Injectable({ providedIn: 'root' })
export class UnsavedEdits {
  private readonly edits = signal<ReadonlyMap<string, Edit>>(new Map());
  /** By the snippet's id. */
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
