import { Injectable, signal } from '@angular/core';
import { askBeforeLeaving } from '../ask-before-leaving';
import { SavedSnippet } from './stored-snippet';

export interface Edit {
  readonly edited: SavedSnippet;
  /** The saved version that the edit started from, or `undefined` for a new snippet. */
  readonly base: SavedSnippet | undefined;
}

/** The data needed to undo a deletion. */
export interface Deletion {
  readonly title: string;
  readonly saved: SavedSnippet | undefined;
  readonly edit: Edit | undefined;
}

/**
 * Keeps unsaved edits and deleted snippets while the agent looks at other snippets and
 * pages. It asks for confirmation before the tab is closed.
 */
@Injectable({ providedIn: 'root' })
export class UnsavedEdits {
  private readonly edits = signal<ReadonlyMap<string, Edit>>(new Map());
  /** The unsaved edits, by snippet id. */
  readonly all = this.edits.asReadonly();
  /** The deletions that can be undone, the latest last. */
  readonly deletions = signal<readonly Deletion[]>([]);

  constructor() {
    askBeforeLeaving(() => this.edits().size > 0);
  }

  keep(edit: Edit): void {
    this.edits.update((edits) => new Map(edits).set(edit.edited.id, edit));
  }

  drop(id: string): void {
    this.edits.update((edits) => new Map([...edits].filter(([key]) => key !== id)));
  }
}
