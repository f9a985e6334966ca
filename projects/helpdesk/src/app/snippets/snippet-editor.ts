import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  effect,
  inject,
  input,
  model,
  output,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { SnippetPreview } from 'ngx-snippet-interpolation/ui';
import { SAMPLE_TICKETS } from '../tickets/sample-tickets';
import { SnippetContext, optionsFor } from '../tickets/snippet-context';
import { Ticket, nameOf } from '../tickets/ticket';
import { SnippetStore } from './snippet-store';
import { DEFAULT_LANGUAGE, SavedSnippet, SnippetFields, isSame } from './stored-snippet';
import { convertFormat } from './text/convert-format';
import { SnippetText } from './text/snippet-text';

const LANGUAGES = [
  DEFAULT_LANGUAGE,
  'en-GB',
  'ar',
  'de',
  'es',
  'fr',
  'it',
  'ja',
  'nl',
  'pl',
  'pt',
  'tr',
];
const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language' });
/** A comma, also as it is typed in Arabic, Chinese and Japanese. */
const KEYWORD_SEPARATOR = /[,،，、]/;

/** The form for one snippet, with its preview. */
@Component({
  selector: 'app-snippet-editor',
  imports: [ReactiveFormsModule, SnippetPreview, SnippetText],
  templateUrl: './snippet-editor.html',
  styleUrl: './snippet-editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SnippetEditor {
  readonly snippet = input.required<SavedSnippet>();
  /** Whether it has changes that are not saved. */
  readonly isEdited = input.required<boolean>();
  /** The ticket that the preview is filled in from. */
  readonly ticket = model.required<Ticket>();
  readonly edited = output<SavedSnippet>();
  readonly saved = output();
  readonly discarded = output();
  readonly deleted = output();

  private readonly contexts = inject(SnippetContext);
  private readonly store = inject(SnippetStore);
  private readonly titleField = viewChild.required<ElementRef<HTMLElement>>('titleField');

  protected readonly form = inject(NonNullableFormBuilder).group({
    title: '',
    shortcut: '',
    group: '',
    keywords: '',
    format: 'text' as SnippetFields['format'],
    language: DEFAULT_LANGUAGE,
    text: '',
  });
  protected readonly tickets = SAMPLE_TICKETS;
  protected readonly nameOf = nameOf;
  /** It has the edited snippet in it, so that the preview shows if that includes itself. */
  protected readonly context = computed(() =>
    this.contexts.afterChange(this.snippet().id, this.snippet()).getContext(this.ticket()),
  );
  protected readonly options = computed(() => ({
    ...optionsFor(this.snippet(), this.ticket()),
    variables: this.contexts.variables(),
  }));
  /**
   * The languages to choose from: the default ones, plus the snippet's own if it is not among them.
   */
  protected readonly languages = computed(() => [
    ...new Set([...LANGUAGES, this.snippet().language]),
  ]);
  /** The groups that are in use, which the group's field suggests. */
  protected readonly groups = computed(() => {
    const groups = new Set(this.store.snippets().map(({ group }) => group));
    return [...groups].filter(Boolean).sort((a, b) => a.localeCompare(b));
  });
  /** The last change of format. Changing it back restores the text, if that was not edited. */
  private conversion: { before: string; after: string } | undefined;

  constructor() {
    const { format, text } = this.form.controls;
    format.valueChanges.pipe(takeUntilDestroyed()).subscribe((chosen) => {
      const before = text.value;
      const after =
        this.conversion?.after === before ? this.conversion.before : convertFormat(before, chosen);
      this.conversion = { before, after };
      text.setValue(after);
    });
    this.form.valueChanges
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.edited.emit(this.getEdited()));
    effect(() => {
      if (isSame(this.snippet(), this.getEdited())) return;
      this.conversion = undefined;
      const keywords = this.snippet().keywords.join(', ');
      this.form.patchValue({ ...this.snippet(), keywords }, { emitEvent: false });
    });
  }

  focus(): void {
    this.titleField().nativeElement.focus();
  }

  protected nameOfLanguage(language: string): string {
    return (LANGUAGES.includes(language) && LANGUAGE_NAMES.of(language)) || language;
  }

  private getEdited(): SavedSnippet {
    const { group, keywords, ...fields } = this.form.getRawValue();
    return {
      ...fields,
      id: this.snippet().id,
      group: group.trim(),
      keywords: keywords
        .split(KEYWORD_SEPARATOR)
        .map((keyword) => keyword.trim())
        .filter(Boolean),
    };
  }
}
