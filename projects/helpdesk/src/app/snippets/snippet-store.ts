import { Injectable, InjectionToken, computed, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { debounceTime, fromEvent } from 'rxjs';
import { readDeletionCookies, setDeletionCookie } from './deletion-cookies';
import { SAMPLE_SNIPPETS } from './sample-snippets';
import { DecodedRecord, KEY_PREFIX, SavedSnippet, decode, encode, isSame } from './stored-snippet';

/**
 * Provides the storage through a function, because just reading `localStorage` throws in a browser
 * that blocks it.
 */
export const STORAGE = new InjectionToken<() => Storage>('snippet storage', {
  factory: () => () => localStorage,
});

const REFRESH_DEBOUNCE_MS = 50;
const BLOCKED_MESSAGE = 'This browser does not allow storage, so snippets cannot be saved.';
const FULL_MESSAGE =
  "The browser's storage is full. Delete a snippet or shorten this one, and try again.";

/**
 * The team's snippets: the samples, with the changes that are stored in the browser applied on top.
 * Each snippet has its own storage key, so two tabs never overwrite each other's list, and one
 * damaged record does not affect the others.
 */
@Injectable({ providedIn: 'root' })
export class SnippetStore {
  private readonly storage = inject(STORAGE);
  /** The stored records by id, or `undefined` if storage is blocked. */
  private readonly records = signal(this.read());

  readonly snippets = computed((): readonly SavedSnippet[] => {
    const all = new Map(SAMPLE_SNIPPETS.map((sample) => [sample.id, sample]));
    for (const [id, record] of this.records() ?? []) {
      if (typeof record === 'string') all.delete(id);
      else all.set(id, { ...record, id });
    }
    return [...all.values()].sort((a, b) => a.title.localeCompare(b.title));
  });

  /** Messages for the agent about blocked storage and about records that cannot be read. */
  readonly problems = computed((): readonly string[] => {
    const records = this.records();
    if (!records) return [BLOCKED_MESSAGE];
    return [...records].flatMap(([id, record]) => {
      if (record !== 'newer' && record !== 'unreadable') return [];
      const cause = record === 'newer' ? 'was saved by a newer version' : 'cannot be read';
      return `The stored snippet "${KEY_PREFIX}${id}" ${cause}. It is kept as it is, but not shown.`;
    });
  });

  constructor() {
    // Another tab fires one event for each record that it writes. One refresh covers them all.
    fromEvent(window, 'storage')
      .pipe(debounceTime(REFRESH_DEBOUNCE_MS), takeUntilDestroyed())
      .subscribe(() => this.refresh());
  }

  find(id: string): SavedSnippet | undefined {
    return this.snippets().find((snippet) => snippet.id === id);
  }

  /** Finds another snippet that has the same shortcut. The picker ignores its case. */
  findOtherWithShortcut({ id, shortcut }: SavedSnippet): SavedSnippet | undefined {
    const toKey = (text: string): string => text.normalize().toLowerCase();
    return this.snippets().find(
      (other) => shortcut && other.id !== id && toKey(other.shortcut) === toKey(shortcut),
    );
  }

  /**
   * Saves a snippet that was edited from `base`, and returns it as saved. If its record has changed
   * since, or cannot be read, it is saved as a copy with a new id, so that neither is lost. The
   * copy has no shortcut, because other snippets include the original by that.
   *
   * @throws Error with a message for the agent, if storage is full or blocked.
   */
  save(snippet: SavedSnippet, base: SavedSnippet | undefined): SavedSnippet {
    const current = this.findLatest(snippet.id);
    const hasConflict = current
      ? !isSame(current, base) && !isSame(current, snippet)
      : (this.records()?.get(snippet.id) ?? 'deleted') !== 'deleted';
    const saved = hasConflict
      ? { ...snippet, id: newId(), title: `${snippet.title} (copy)`, shortcut: '' }
      : snippet;
    // An unchanged sample needs no record, so it can be restored even when storage is full.
    const isSample = isSame(saved, findSample(saved.id));
    this.write(saved.id, isSample ? undefined : encode(saved));
    return saved;
  }

  /**
   * Deletes a snippet and returns its last saved version, for undo. Throws if storage is blocked.
   */
  delete(id: string): SavedSnippet | undefined {
    const current = this.findLatest(id);
    if (current && findSample(id)) this.markDeleted(id);
    else if (current) this.write(id, undefined);
    return current;
  }

  private markDeleted(id: string): void {
    try {
      this.write(id, encode('deleted'));
    } catch (error) {
      if ((error as Error).message !== FULL_MESSAGE) throw error;
      this.write(id, undefined);
      if (!setDeletionCookie(id, true)) throw error;
      this.refresh();
    }
  }

  /** Reloads the records first, because the event for another tab's change may still be pending. */
  private findLatest(id: string): SavedSnippet | undefined {
    this.refresh();
    return this.find(id);
  }

  private refresh(): void {
    this.records.set(this.read());
  }

  private read(): Map<string, DecodedRecord> | undefined {
    try {
      const stored = Object.entries<string>(this.storage());
      const ours = stored.filter(([key]) => key.startsWith(KEY_PREFIX));
      return new Map([
        ...readDeletionCookies().map((id) => [id, 'deleted'] as const),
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
      throw new Error(
        (cause as Error).name === 'QuotaExceededError' ? FULL_MESSAGE : BLOCKED_MESSAGE,
        { cause },
      );
    }
    if (findSample(id)) setDeletionCookie(id, false);
    this.refresh();
  }
}

export function findSample(id: string): SavedSnippet | undefined {
  return SAMPLE_SNIPPETS.find((sample) => sample.id === id);
}

/** Creates a random id. `crypto.randomUUID` is not available on pages served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join('');
}
