import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  afterRenderEffect,
  computed,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { ConfirmDialog } from '../confirm-dialog';
import { CurrentItem } from '../current-item';
import { SAMPLE_TICKETS } from '../tickets/sample-tickets';
import { searchSnippets } from './search-snippets';
import { SnippetEditor } from './snippet-editor';
import { SnippetReview } from './snippet-review';
import { SnippetStore, newId } from './snippet-store';
import { DEFAULT_LANGUAGE, SavedSnippet, isSame } from './stored-snippet';
import { Deletion, UnsavedEdits } from './unsaved-edits';

/** The page on which snippets are listed, added, edited and deleted. */
@Component({
  selector: 'app-snippets-page',
  imports: [ConfirmDialog, CurrentItem, RouterLink, SnippetEditor],
  providers: [SnippetReview],
  templateUrl: './snippets-page.html',
  styleUrls: ['../page-layout.css', './snippets-page.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SnippetsPage {
  /** The snippet's id, from the URL. */
  readonly id = input<string>();

  private readonly store = inject(SnippetStore);
  private readonly review = inject(SnippetReview);
  private readonly router = inject(Router);
  private readonly injector = inject(Injector);
  private readonly editor = viewChild(SnippetEditor);
  private readonly dialog = viewChild.required(ConfirmDialog);
  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');
  private readonly stickyBar = viewChild.required<ElementRef<HTMLElement>>('stickyBar');
  private readonly undoButton = viewChild<ElementRef<HTMLElement>>('undoButton');

  protected readonly edits = inject(UnsavedEdits);
  protected readonly status = signal('');
  protected readonly failure = signal('');
  protected readonly previewTicket = signal(SAMPLE_TICKETS[0]);
  protected readonly query = signal('');

  /**
   * All snippets: new ones first, then the saved ones with any unsaved edits applied.
   */
  protected readonly listed = computed(() => {
    const edits = this.edits.all();
    const saved = this.store.snippets().map((each) => edits.get(each.id)?.edited ?? each);
    const added = [...edits.values()].map(({ edited }) => edited);
    return [...added.filter((each) => !saved.includes(each)), ...saved];
  });

  /** The snippets that match the search. The one being edited stays open even if it does not. */
  protected readonly found = computed(() => searchSnippets(this.listed(), this.query()));
  protected readonly searchSummary = computed(() => {
    if (!this.query().trim()) return '';
    const count = this.found().length;
    return count ? `Found ${count} of ${this.listed().length}.` : 'No snippet matches.';
  });

  /** Has the snippet that is being edited. After a deletion it is empty, so no other one is open. */
  protected readonly opened = computed(() => this.listed().filter(({ id }) => id === this.id()));

  constructor() {
    // The sticky bar grows with its message, and must not cover the focused control.
    afterRenderEffect((onCleanup) => {
      const bar = this.stickyBar().nativeElement;
      const { style } = document.documentElement;
      style.scrollPaddingTop = `calc(${bar.offsetHeight}px + 2rem)`;
      onCleanup(() => (style.scrollPaddingTop = ''));
      const hasMessage = this.status() || this.failure();
      if (hasMessage && !bar.matches(':focus-within'))
        document.querySelector(':focus')?.scrollIntoView({ block: 'nearest' });
    });
  }

  protected async add(): Promise<void> {
    const edited: SavedSnippet = {
      id: newId(),
      shortcut: '',
      title: '',
      group: '',
      keywords: [],
      format: 'text',
      language: DEFAULT_LANGUAGE,
      text: '',
    };
    this.edits.keep({ edited, base: undefined });
    this.query.set('');
    this.report('');
    await this.open(edited);
  }

  protected edit(edited: SavedSnippet): void {
    const saved = this.store.find(edited.id);
    const { base } = this.edits.all().get(edited.id) ?? { base: saved };
    if (isSame(edited, saved)) this.edits.drop(edited.id);
    else this.edits.keep({ edited, base });
    this.report('');
  }

  protected async save(shown: SavedSnippet): Promise<void> {
    // The template passes the snippet as it was last rendered, which may lack the latest edit.
    const { edited = shown, base } = this.edits.all().get(shown.id) ?? { base: shown };
    const refusal = this.review.findRefusal(edited);
    if (refusal) return this.report('', `Not saved. ${refusal}`);
    if (!(await this.confirm('Save', this.review.findWarnings(edited)))) return;
    this.attempt(() => {
      const saved = this.store.save(edited, base);
      this.edits.drop(edited.id);
      if (saved.id === edited.id) return 'Saved.';
      void this.open(saved);
      return 'This snippet was changed in another tab, so your version is saved as a copy, without a shortcut.';
    });
  }

  protected async discard({ id }: SavedSnippet): Promise<void> {
    const question = {
      title: 'Discard your changes?',
      reasons: ['You cannot undo this.'],
      confirm: 'Discard',
    };
    if (!(await this.dialog().ask(question))) return;
    this.edits.drop(id);
    this.report('The changes are discarded.');
    this.focusHeading();
  }

  protected async delete(snippet: SavedSnippet): Promise<void> {
    if (!(await this.confirm('Delete', this.review.findDeletionWarnings(snippet)))) return;
    // The second click of a double click can come before the button is removed.
    if (!this.listed().some(({ id }) => id === snippet.id)) return;
    this.attempt(() => {
      const title = snippet.title || 'Untitled';
      const saved = this.store.delete(snippet.id);
      const edit = this.edits.all().get(snippet.id);
      this.edits.drop(snippet.id);
      this.edits.deletions.update((all) => [...all, { title, saved, edit }]);
      this.afterRender(() => this.undoButton()?.nativeElement.focus());
      return `Deleted “${title}”.`;
    });
  }

  protected undoDelete(deletion: Deletion): void {
    // After a double click, the first click has already restored this snippet.
    if (!this.edits.deletions().includes(deletion)) return;
    const { saved, edit } = deletion;
    this.attempt(() => {
      const isTaken = saved && this.store.findOtherWithShortcut(saved);
      const restored =
        saved && this.store.save(isTaken ? { ...saved, shortcut: '' } : saved, undefined);
      const isCopy = restored && restored.id !== saved.id;
      if (edit && isCopy) {
        const edited = { ...edit.edited, id: restored.id, shortcut: '' };
        this.edits.keep({ edited, base: restored });
      } else if (edit) {
        // An edit of an older version keeps its base, so that Save notices the other tab's change.
        this.edits.keep(isSame(edit.base, saved) ? { ...edit, base: restored } : edit);
      }
      this.edits.deletions.update((all) => all.slice(0, -1));
      void this.open(restored ?? edit?.edited);
      if (isCopy) return 'Restored as a copy, because another tab has saved this snippet.';
      return isTaken
        ? 'Restored without its shortcut, which another snippet has now.'
        : 'Restored.';
    });
  }

  /** The next Tab then goes to the editor, and not through the rest of the list. */
  protected focusHeading(): void {
    this.heading().nativeElement.focus();
  }

  protected onLinkClick(): void {
    this.report('');
    this.focusHeading();
  }

  private confirm(action: 'Save' | 'Delete', reasons: string[]): Promise<boolean> {
    const title = `${action} despite this warning?`;
    return this.dialog().ask({ title, reasons, confirm: `${action} anyway` });
  }

  private attempt(action: () => string): void {
    try {
      this.report(action());
    } catch (error) {
      this.report('', (error as Error).message);
    }
  }

  private report(status: string, failure = ''): void {
    this.status.set(status);
    this.failure.set(failure);
  }

  private async open(snippet: SavedSnippet | undefined): Promise<void> {
    await this.router.navigate([], { queryParams: { id: snippet?.id } });
    this.afterRender(() => this.editor()?.focus());
  }

  private afterRender(action: () => void): void {
    afterNextRender(action, { injector: this.injector });
  }
}
