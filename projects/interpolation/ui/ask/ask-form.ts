import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { InterpolationError } from 'ngx-snippet-interpolation';
import { consumeKeyUntilRelease } from '../keyboard';
import { SNIPPET_LABELS, describeError } from '../labels';
import { createPathLabeller } from '../path-labels';
import { splitAtGaps } from '../picker/fill-snippet';
import { SnippetFiller } from '../picker/snippet-filler';
import { isAmbiguousAmount, parseAmount } from './parse-amount';
import { Answers, OTHER, Question, QuestionPlanner } from './questions';

/**
 * The snippet that the form asks about, and the callbacks that close the form. `submit` may throw
 * an `InterpolationError`, which the form then shows.
 */
export interface FormRequest {
  readonly title: string;
  readonly filler: SnippetFiller;
  /** The element that gets the focus when the form closes. */
  readonly field: Element;
  submit(answers: Answers): void;
  cancel(): void;
}

let nextId = 0;

/** Asks for the values that a snippet lacks, and shows it filled in as they are typed. */
@Component({
  selector: 'ngx-snippet-form',
  templateUrl: './ask-form.html',
  styleUrls: ['../theme.css', './ask-form.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The form may be inside the app's own form or dialog, which must not react to these events.
  host: {
    '(keydown)': 'onKey($event)',
    '(keyup)': '$event.stopPropagation()',
    '(input)': '$event.stopPropagation()',
    '(change)': '$event.stopPropagation()',
    '(click)': '$event.stopPropagation()',
  },
})
export class AskForm {
  readonly request = input.required<FormRequest>();

  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly planner = computed(() => {
    const { filler } = this.request();
    return new QuestionPlanner((answers) => filler.getUsage(answers));
  });

  protected readonly id = `ngx-snippet-form-${nextId++}`;
  protected readonly labels = inject(SNIPPET_LABELS);
  protected readonly inputTypes: Partial<Record<Question['kind'], string>> = {
    date: 'date',
    time: 'datetime-local',
  };
  protected readonly answers = signal<Answers>(new Map());
  /** The raw text of each field, by path. It is restored when a hidden field is shown again. */
  protected readonly typed = new Map<string, string>();
  protected readonly questions = computed(() => this.planner().getQuestions(this.answers()));
  protected readonly getLabel = computed(() =>
    createPathLabeller(
      this.questions().map(({ path }) => path),
      this.labels,
    ),
  );
  /** The questions whose typed amount is not a number or is ambiguous. */
  protected readonly invalidAmounts = computed(() =>
    this.questions().filter(
      ({ path }) => this.typed.get(path)?.trim() && this.answers().get(path) === undefined,
    ),
  );
  private readonly preview = computed(() =>
    this.attempt(() => this.request().filler.preview(this.answers(), 'text')),
  );
  protected readonly error = linkedSignal(() => this.preview().error);
  protected readonly pieces = computed(() => {
    const { result } = this.preview();
    return result && splitAtGaps(result);
  });

  /** Opens the dialog. Call it after the component has rendered. */
  show(): void {
    const dialog = this.dialog().nativeElement;
    // jsdom has no modal dialogs.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    dialog.querySelector('input')?.focus();
  }

  protected getOptionLabel(option: unknown): string {
    if (typeof option === 'boolean') return option ? this.labels.yes : this.labels.no;
    return option === OTHER ? this.labels.other : String(option);
  }

  protected getAmountHint({ path }: Question): string {
    const { unclearAmount, notANumber } = this.labels;
    return isAmbiguousAmount(this.typed.get(path) ?? '') ? unclearAmount : notANumber;
  }

  protected onInput({ path, kind }: Question, typed: string): void {
    this.typed.set(path, typed);
    this.setAnswer(
      path,
      typed.trim() ? (kind === 'number' ? parseAmount(typed) : typed) : undefined,
    );
  }

  protected setAnswer(path: string, value: unknown): void {
    const set = (key: string, answer: unknown): void =>
      this.answers.update((all) => new Map(all).set(key, answer));
    set(path, value);
    // An answer can reveal a branch that prints a value that was asked as yes or no so far. The
    // question then becomes a text field, and the earlier "yes" must not be printed.
    for (const question of this.questions()) {
      const isStale = !question.options.length && !this.typed.has(question.path);
      if (isStale && this.answers().get(question.path) !== undefined) set(question.path, undefined);
    }
    // Render any new questions now, before a fast typist's Tab or Enter can skip them.
    this.changeDetector.detectChanges();
  }

  protected submit(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    const form = this.dialog().nativeElement.querySelector('form');
    const invalidField = form?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalidField) invalidField.focus();
    else if (form?.reportValidity())
      this.error.set(this.attempt(() => this.request().submit(this.answers())).error);
  }

  protected cancel(event: Event): void {
    event.preventDefault();
    this.request().cancel();
  }

  protected onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing) return;
    const target = event.target as HTMLElement;
    if (event.key === 'Enter' || event.key === 'Escape')
      consumeKeyUntilRelease(event, target, this.request().field);
    if (event.key === 'Escape') this.cancel(event);
    if (event.key === 'Enter' && target.localName === 'input') this.submit(event);
  }

  private attempt<Result>(action: () => Result): { result?: Result; error?: string } {
    try {
      return { result: action() };
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      return { error: describeError(error, this.request().filler.source, this.labels) };
    }
  }
}
