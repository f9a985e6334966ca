import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { SAMPLE_TICKETS } from '../tickets/sample-tickets';
import { searchSnippets } from './search-snippets';
import { SnippetEditor } from './snippet-editor';
import { SnippetStore, newId } from './snippet-store';
import { DEFAULT_LANGUAGE, SavedSnippet, isSame } from './stored-snippet';
import { Edit, UnsavedEdits } from './unsaved-edits';

/** The data needed to undo a deletion. */
interface Deletion {
  readonly title: string;
  readonly saved: SavedSnippet | undefined;
  readonly edit: Edit | undefined;
}

/** The page on which snippets are listed, added, edited and deleted. */
@Component({
  selector: 'app-snippets-page',
  imports: [RouterLink, SnippetEditor],
  templateUrl: './snippets-page.html',
  styleUrls: ['../page-layout.css', './snippets-page.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SnippetsPage {
  /** The snippet's id, from the URL. */
  readonly id = input<string>();

  private readonly store = inject(SnippetStore);
  private readonly router = inject(Router);
  private readonly injector = inject(Injector);
  private readonly editor = viewChild(SnippetEditor);
  private readonly undoButton = viewChild<ElementRef<HTMLElement>>('undoButton');

  protected readonly edits = inject(UnsavedEdits);
  protected readonly status = signal('');
  protected readonly failure = signal('');
  protected readonly deleted = signal<readonly Deletion[]>([]);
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

  /**
   * The snippet being edited. Without an id in the URL it is the first one, which then stays
   * selected even if the order changes.
   */
  protected readonly current = linkedSignal({
    source: () => ({ id: this.id(), listed: this.listed() }),
    computation: ({ id, listed }, previous?: { value: SavedSnippet | undefined }) =>
      listed.find((each) => each.id === (id ?? previous?.value?.id)) ?? listed.at(0),
  });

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
    const saved = this.store.snippets().find(({ id }) => id === edited.id);
    const { base } = this.edits.all().get(edited.id) ?? { base: saved };
    if (isSame(edited, saved)) this.edits.drop(edited.id);
    else this.edits.keep({ edited, base });
    this.report('');
  }

  protected save(snippet: SavedSnippet): void {
    this.attempt(() => {
      // The template passes the snippet as it was last rendered, which may lack the latest edit.
      const edit = this.edits.all().get(snippet.id);
      const saved = this.store.save(edit?.edited ?? snippet, edit?.base);
      this.edits.drop(snippet.id);
      if (saved.id === snippet.id) return 'Saved.';
      void this.open(saved);
      return 'This snippet was changed in another tab, so your version is saved as a copy.';
    });
  }

  protected delete(snippet: SavedSnippet): void {
    this.attempt(() => {
      const title = snippet.title || 'Untitled';
      const saved = this.store.delete(snippet.id);
      const edit = this.edits.all().get(snippet.id);
      this.edits.drop(snippet.id);
      this.deleted.update((all) => [...all, { title, saved, edit }]);
      this.afterRender(() => this.undoButton()?.nativeElement.focus());
      return `Deleted “${title}”.`;
    });
  }

  protected undoDelete({ saved, edit }: Deletion): void {
    this.attempt(() => {
      const restored = saved && this.store.save(saved, undefined);
      if (edit) this.edits.keep(edit);
      this.deleted.update((all) => all.slice(0, -1));
      void this.open(restored ?? edit?.edited);
      return 'Restored.';
    });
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
