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
import { SNIPPET_LABELS, describeError } from '../labels';
import { labellerFor } from '../name-values';
import { splitAtGaps } from '../picker/fill-snippet';
import { SnippetFiller } from '../picker/snippet-filler';
import { holdKey } from '../take-key';
import { Answers, Interview, OTHER, Question } from './questions';
import { hasTwoMeanings, readAmount } from './read-amount';

/** What the form asks for. `submit` may throw an `InterpolationError`. */
export interface Request {
  readonly title: string;
  readonly filler: SnippetFiller;
  /** Where the focus goes afterwards. */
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

  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly interview = computed(() => {
    const { filler } = this.request();
    return new Interview((answers) => filler.survey(answers));
  });

  protected readonly id = `ngx-snippet-form-${nextId++}`;
  protected readonly labels = inject(SNIPPET_LABELS);
  protected readonly inputTypes: Partial<Record<Question['kind'], string>> = {
    date: 'date',
    time: 'datetime-local',
  };
  protected readonly answers = signal<Answers>(new Map());
  /** What each field holds, so that it is there again when its branch returns. */
  protected readonly typed = new Map<string, string>();
  protected readonly questions = computed(() => this.interview().questionsFor(this.answers()));
  protected readonly labelOf = computed(() =>
    labellerFor(
      this.questions().map(({ path }) => path),
      this.labels,
    ),
  );
  /** The amounts that are typed, but are not numbers or have two meanings. */
  protected readonly unclear = computed(() =>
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

  /** Shows the form, once it has been drawn. */
  show(): void {
    const dialog = this.dialog().nativeElement;
    // jsdom has no modal dialogs.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    dialog.querySelector('input')?.focus();
  }

  protected nameOption(option: unknown): string {
    if (typeof option === 'boolean') return option ? this.labels.yes : this.labels.no;
    return option === OTHER ? this.labels.other : String(option);
  }

  protected hintFor({ path }: Question): string {
    const { unclearAmount, notANumber } = this.labels;
    return hasTwoMeanings(this.typed.get(path) ?? '') ? unclearAmount : notANumber;
  }

  protected type({ path, kind }: Question, typed: string): void {
    this.typed.set(path, typed);
    this.setAnswer(
      path,
      typed.trim() ? (kind === 'number' ? readAmount(typed) : typed) : undefined,
    );
  }

  protected setAnswer(path: string, value: unknown): void {
    const set = (key: string, answer: unknown): void =>
      this.answers.update((all) => new Map(all).set(key, answer));
    set(path, value);
    // A new branch may print what was taken for a choice. Its "yes" is then no answer any more.
    for (const question of this.questions()) {
      const isStale = !question.options.length && !this.typed.has(question.path);
      if (isStale && this.answers().get(question.path) !== undefined) set(question.path, undefined);
    }
    // A fast typist's Tab or Enter would come before the questions that this brings are drawn.
    this.changeDetector.detectChanges();
  }

  protected submit(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    const form = this.dialog().nativeElement.querySelector('form');
    const unclear = form?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (unclear) unclear.focus();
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
      holdKey(event, target, this.request().field);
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
