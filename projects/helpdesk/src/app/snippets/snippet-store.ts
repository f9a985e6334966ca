import { Injectable, InjectionToken, computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { debounceTime, fromEvent } from 'rxjs';
import { readOverflowDeletions, setOverflowDeletion } from './overflow-deletions';
import { SAMPLE_SNIPPETS } from './sample-snippets';
import { Decoded, KEY_PREFIX, SavedSnippet, decode, encode, isSame } from './stored-snippet';

/** A function, because a browser that blocks storage throws at the mere mention of it. */
export const STORAGE = new InjectionToken<() => Storage>('snippet storage', {
  factory: () => () => localStorage,
});

const QUIET_MS = 50;
const BLOCKED = 'This browser does not allow storage, so snippets cannot be saved.';
const FULL = "The browser's storage is full. Delete a snippet or shorten this one, and try again.";

/**
 * The team's snippets: the samples, overlaid with what is stored in the browser. Each snippet has
 * a key of its own, so two tabs never write over each other's list, and one damaged record does
 * not take the others with it.
 */
@Injectable({ providedIn: 'root' })
export class SnippetStore {
  private readonly storage = inject(STORAGE);
  /** By id, or `undefined` if storage is blocked. */
  private readonly records = signal(this.read());

  readonly snippets = computed((): readonly SavedSnippet[] => {
    const all = new Map(SAMPLE_SNIPPETS.map((sample) => [sample.id, sample]));
    for (const [id, record] of this.records() ?? []) {
      if (typeof record === 'string') all.delete(id);
      else all.set(id, { ...record, id });
    }
    return [...all.values()].sort((a, b) => a.title.localeCompare(b.title));
  });

  /** What is wrong with the stored data, in words. */
  readonly problems = computed((): readonly string[] => {
    const records = this.records();
    if (!records) return [BLOCKED];
    return [...records].flatMap(([id, record]) => {
      if (record !== 'newer' && record !== 'unreadable') return [];
      const cause = record === 'newer' ? 'was saved by a newer version' : 'cannot be read';
      return `The stored snippet "${KEY_PREFIX}${id}" ${cause}. It is kept as it is, but not shown.`;
    });
  });

  constructor() {
    // Another tab sends an event for each record that it writes, and a refresh reads them all.
    fromEvent(window, 'storage')
      .pipe(debounceTime(QUIET_MS), takeUntilDestroyed())
      .subscribe(() => this.refresh());
  }

  /**
   * Saves a snippet that was edited from `base`, and returns it as saved. If its record has changed
   * since, or cannot be read, it is saved as a copy with a new id, so that neither is lost.
   *
   * @throws Error with a message for the agent, if storage is full or blocked.
   */
  save(snippet: SavedSnippet, base: SavedSnippet | undefined): SavedSnippet {
    const current = this.findFresh(snippet.id);
    const isTaken = current
      ? !isSame(current, base) && !isSame(current, snippet)
      : (this.records()?.get(snippet.id) ?? 'deleted') !== 'deleted';
    const saved = isTaken ? { ...snippet, id: newId(), title: `${snippet.title} (copy)` } : snippet;
    // A sample as it came needs no record, so putting one back needs no room.
    const isSample = isSame(saved, findSample(saved.id));
    this.write(saved.id, isSample ? undefined : encode(saved));
    return saved;
  }

  /** Deletes a snippet, and returns it as it was last saved, for undo. It throws if storage is blocked. */
  delete(id: string): SavedSnippet | undefined {
    const current = this.findFresh(id);
    if (current && findSample(id)) this.markDeleted(id);
    else if (current) this.write(id, undefined);
    return current;
  }

  private markDeleted(id: string): void {
    try {
      this.write(id, encode('deleted'));
    } catch (error) {
      if ((error as Error).message !== FULL) throw error;
      this.write(id, undefined);
      if (!setOverflowDeletion(id, true)) throw error;
      this.refresh();
    }
  }

  /** Reads again first, since the event for another tab's change may not have come yet. */
  private findFresh(id: string): SavedSnippet | undefined {
    this.refresh();
    return this.snippets().find((snippet) => snippet.id === id);
  }

  private refresh(): void {
    this.records.set(this.read());
  }

  private read(): Map<string, Decoded> | undefined {
    try {
      const stored = Object.entries<string>(this.storage());
      const ours = stored.filter(([key]) => key.startsWith(KEY_PREFIX));
      return new Map([
        ...readOverflowDeletions().map((id) => [id, 'deleted'] as const),
        ...ours.map(([key, json]) => [key.slice(KEY_PREFIX.length), decode(json)] as const),
      ]);
    } catch {
      return undefined;
    }
  }

  private write(id: string, json: string | undefined): void {
    try {
      if (json) this.storage().setItem(KEY_PREFIX + id, json);
      else this.storage().removeItem(KEY_PREFIX + id);
    } catch (cause) {
      throw new Error((cause as Error).name === 'QuotaExceededError' ? FULL : BLOCKED, { cause });
    }
    if (findSample(id)) setOverflowDeletion(id, false);
    this.refresh();
  }
}

function findSample(id: string): SavedSnippet | undefined {
  return SAMPLE_SNIPPETS.find((sample) => sample.id === id);
}

/** `crypto.randomUUID` would do, but is missing on pages served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join('');
}
