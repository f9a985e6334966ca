import {
  ChangeDetectionStrategy,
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
import { SNIPPET_LABELS, describeError } from '../labels';
import { Filled, Gap, splitAtGaps } from '../picker/fill-snippet';
import { AnswerField } from './answer-field';
import { Pipes, Question, addQuestions, labelOf, nameValue } from './questions';

/** What the agent has typed, by path. */
export type Answers = ReadonlyMap<string, unknown>;

/** What the form asks for. `preview` and `submit` may throw an `InterpolationError`. */
export interface Request {
  readonly title: string;
  readonly pipes: Pipes;
  preview(answers: Answers): Filled;
  submit(answers: Answers): void;
  cancel(): void;
}

let nextId = 0;

/** Asks for the values that a snippet lacks, and shows it filled in as they are typed. */
@Component({
  selector: 'ngx-snippet-form',
  imports: [AnswerField],
  templateUrl: './ask-form.html',
  styleUrls: ['../theme.css', './ask-form.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // It stands inside the app's own form or dialog, which must not take its events for theirs.
  host: {
    '(keydown)': 'onKey($event)',
    '(keyup)': '$event.stopPropagation()',
    '(input)': '$event.stopPropagation()',
    '(change)': '$event.stopPropagation()',
    '(click)': '$event.stopPropagation()',
  },
})
export class AskForm {
  readonly request = input.required<Request>();

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly answers = signal<Answers>(new Map());

  protected readonly id = `ngx-snippet-form-${nextId++}`;
  protected readonly labels = inject(SNIPPET_LABELS);
  protected readonly preview = computed(() =>
    this.attempt(() => this.request().preview(this.answers())),
  );
  protected readonly error = linkedSignal(() => this.preview().error);
  protected readonly pieces = computed(() => {
    const { result } = this.preview();
    return result && splitAtGaps(result);
  });
  /** An answer can lead into a branch that lacks more. A field that is answered stays. */
  protected readonly questions = linkedSignal({
    source: this.preview,
    computation: ({ result }, previous?: { value: Question[] }) =>
      addQuestions(previous?.value ?? [], result?.gaps ?? [], this.request().pipes),
  });

  /** Shows the form, once it has been drawn. */
  show(): void {
    const dialog = this.dialog().nativeElement;
    // jsdom has no modal dialogs.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    dialog.querySelector('input')?.focus();
  }

  protected labelOf(path: string): string {
    return labelOf(
      path,
      this.labels,
      this.questions().map((each) => each.path),
    );
  }

  protected nameValue(gap: Gap): string {
    return nameValue(gap, this.labels);
  }

  protected answer({ path, type }: Question, typed: string): void {
    const value = typed.trim() ? (type === 'number' ? Number(typed) : typed) : undefined;
    this.answers.update((answers) => new Map(answers).set(path, value));
  }

  protected submit(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    this.error.set(this.attempt(() => this.request().submit(this.answers())).error);
  }

  protected cancel(event: Event): void {
    event.preventDefault();
    this.request().cancel();
  }

  protected onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === 'Escape') this.cancel(event);
    const field = event.target as HTMLInputElement;
    if (event.key !== 'Enter' || field.localName !== 'input') return;
    event.preventDefault();
    if (field.form?.reportValidity()) this.submit(event);
  }

  private attempt<Result>(action: () => Result): { result?: Result; error?: string } {
    try {
      return { result: action() };
    } catch (error) {
      if (!(error instanceof InterpolationError)) throw error;
      return { error: describeError(error, this.labels) };
    }
  }
}
