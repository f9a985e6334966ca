import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  Directive,
  ElementRef,
  OnInit,
  afterNextRender,
  booleanAttribute,
  computed,
  inject,
  input,
} from '@angular/core';
import { OTHER, Question } from '../fill/questions';
import { SNIPPET_LABELS } from '../labels';
import { copyStylesToShadowRoot } from '../popup/show-beside';
import { FIELD_KINDS } from './field-kinds';
import { Questionnaire, getFieldKey } from './questionnaire';

let nextId = 0;

/**
 * Gives a control its text once, when it is created. Writing to it while the user types would
 * disturb an input method and the undo history.
 */
@Directive({ selector: '[ngxSnippetInitialText]' })
export class InitialText implements OnInit {
  readonly text = input.required<string>({ alias: 'ngxSnippetInitialText' });

  private readonly control = inject<ElementRef<HTMLInputElement | HTMLTextAreaElement>>(ElementRef);

  ngOnInit(): void {
    if (this.text()) this.control.nativeElement.value = this.text();
  }
}

/** Shows a field for each question of a snippet, in the picker's form and in the preview. */
@Component({
  selector: 'ngx-snippet-fields',
  imports: [InitialText],
  templateUrl: './question-fields.html',
  styleUrls: ['../theme.css', './question-fields.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The fields may be inside the app's own form, which must not take these events for its own.
  host: {
    '(input)': '$event.stopPropagation()',
    '(change)': '$event.stopPropagation()',
  },
})
export class QuestionFields {
  readonly questionnaire = input.required<Questionnaire>();
  /**
   * Whether the surrounding `<form>` is the library's. If not, the fields belong to no form, so that
   * they neither submit nor invalidate the app's, and none of them is required.
   */
  readonly isInOwnForm = input(false, { transform: booleanAttribute });

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly labels = inject(SNIPPET_LABELS);
  private readonly id = `ngx-snippet-fields-${nextId++}`;

  /** The `form` attribute. An empty one detaches a control from the form around it. */
  protected readonly formAttribute = computed(() => (this.isInOwnForm() ? null : ''));

  protected readonly fields = computed(() => {
    const questionnaire = this.questionnaire();
    const [filler, questions] = [questionnaire.getFiller(), questionnaire.questions()];
    const getLabel = filler.createLabeller(questions.map(({ path }) => path));
    return questions.map((question) => {
      const { path, ifEmpty } = question;
      const kind = FIELD_KINDS[question.kind];
      const id = `${this.id}-${getFieldKey(question)}`;
      const entry = questionnaire.getEntry(question);
      const isEntryValid = kind.toAnswer(entry, question) !== undefined;
      const hint = isEntryValid ? undefined : kind.getHint?.(entry, this.labels);
      const help = [filler.describe(path)?.description, ...this.getInstructions(question)]
        .filter(Boolean)
        .join(' ');
      const needsAnswer =
        ifEmpty === 'forbidden' || (ifEmpty === 'leavesGap' && filler.throwsOnMissing);
      return {
        question,
        id,
        help,
        hint,
        control: question.kind === 'text' && !filler.keepsLineBreaks ? 'text' : kind.control,
        inputMode: kind.inputMode,
        label: getLabel(path),
        text: typeof entry === 'string' ? entry : '',
        chosen: [questionnaire.answers().get(path)].flat(),
        placeholder: question.default?.text,
        describedBy: [help && `${id}-help`, hint && `${id}-hint`].filter(Boolean).join(' ') || null,
        isRequired: needsAnswer && this.isInOwnForm(),
      };
    });
  });

  constructor() {
    afterNextRender(() => copyStylesToShadowRoot(this.host));
  }

  protected getOptionLabel(option: unknown): string {
    if (typeof option === 'boolean') return option ? this.labels.yes : this.labels.no;
    return option === OTHER ? this.labels.other : String(option);
  }

  /** In the form, Enter inserts the snippet. But a touch keyboard has no Shift+Enter for a list. */
  protected addsLineOnEnter({ kind }: Question): boolean {
    if (!this.isInOwnForm()) return true;
    const view = this.host.ownerDocument.defaultView;
    return kind === 'list' && !!view?.matchMedia?.('(pointer: coarse)').matches;
  }

  protected setEntry(question: Question, entry: unknown): void {
    this.questionnaire().setEntry(question, entry);
    // Render any new questions now, before a fast typist's Tab or Enter can skip them.
    this.changeDetector.detectChanges();
  }

  protected setText(question: Question, control: HTMLInputElement | HTMLTextAreaElement): void {
    const hadFocus = control.matches(':focus');
    this.setEntry(question, control.value);
    if (control.isConnected || !hadFocus) return;
    // The text has led to a branch that needs an amount, so an input has replaced the textarea.
    [...this.host.querySelectorAll('input')].find(({ id }) => id === control.id)?.focus();
  }

  protected toggle(question: Question, chosen: readonly unknown[], option: unknown): void {
    const others = chosen.filter((each) => each !== option);
    this.setEntry(question, chosen.includes(option) ? others : [...others, option]);
  }

  /** Says what the control itself cannot show: how a list is typed, or what its default is. */
  private getInstructions(question: Question): string[] {
    const { kind, options, default: given } = question;
    const { oneItemPerLine, addLine, ifLeftEmpty } = this.labels;
    if (kind === 'list') return [oneItemPerLine, this.addsLineOnEnter(question) ? '' : addLine];
    const isShownInControl =
      kind === 'text' || kind === 'number' || (given?.isAnswer && options.includes(given.value));
    return given && !isShownInControl ? [ifLeftEmpty(given.text)] : [];
  }
}
