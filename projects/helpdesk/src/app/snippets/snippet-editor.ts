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
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { InterpolationService } from 'ngx-snippet-interpolation';
import { SnippetPreview, snippetValidator } from 'ngx-snippet-interpolation/ui';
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
  /** The ticket that the preview is filled in from. */
  readonly ticket = model.required<Ticket>();
  readonly edited = output<SavedSnippet>();
  readonly saved = output();
  readonly deleted = output();

  private readonly contexts = inject(SnippetContext);
  private readonly store = inject(SnippetStore);
  private readonly titleField = viewChild.required<ElementRef<HTMLElement>>('titleField');

  protected readonly form = inject(NonNullableFormBuilder).group({
    title: ['', [Validators.required, Validators.pattern(/\S/)]],
    shortcut: ['', Validators.pattern(/^[^\s/]*$/)],
    group: '',
    keywords: '',
    format: 'text' as SnippetFields['format'],
    language: DEFAULT_LANGUAGE,
    text: ['', Validators.required],
  });
  protected readonly validationMessage = signal('');
  protected readonly tickets = SAMPLE_TICKETS;
  protected readonly nameOf = nameOf;
  protected readonly context = computed(() => this.contexts.of(this.ticket()));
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

  constructor() {
    this.form.controls.text.addValidators(
      snippetValidator(inject(InterpolationService), () => ({
        ...optionsFor(this.form.getRawValue(), SAMPLE_TICKETS[0]),
        variables: this.contexts.variables(),
        failOn: ['unknown-variable', 'unclosed'],
      })),
    );
    const { format, text } = this.form.controls;
    format.valueChanges.pipe(takeUntilDestroyed()).subscribe((chosen) => {
      text.setValue(convertFormat(text.value, chosen));
    });
    this.form.valueChanges.pipe(takeUntilDestroyed()).subscribe(() => {
      this.validationMessage.set('');
      this.edited.emit(this.getEdited());
    });
    effect(() => {
      if (isSame(this.snippet(), this.getEdited())) return;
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

  protected submit(): void {
    const { title, shortcut, text } = this.form.controls;
    // The format or language may have changed since the text was last checked.
    text.updateValueAndValidity({ emitEvent: false });
    if (title.invalid) this.validationMessage.set('Give the snippet a title.');
    else if (shortcut.invalid)
      this.validationMessage.set('Write the shortcut as one word, without "/".');
    else if (text.hasError('required'))
      this.validationMessage.set('Write the text of the snippet.');
    else if (text.invalid)
      this.validationMessage.set('Correct the mistakes that the preview lists, then save.');
    else this.saved.emit();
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
