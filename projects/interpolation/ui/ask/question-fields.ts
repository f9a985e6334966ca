import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  afterNextRender,
  booleanAttribute,
  computed,
  inject,
  input,
} from '@angular/core';
import { SNIPPET_LABELS } from '../labels';
import { copyStylesToShadowRoot } from '../show-beside';
import { FIELD_KINDS } from './field-kinds';
import { Questionnaire, getFieldKey } from './questionnaire';
import { OTHER, Question } from './questions';

let nextId = 0;

/** Shows a field for each question of a snippet, in the picker's form and in the preview. */
@Component({
  selector: 'ngx-snippet-fields',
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
      const { path, need } = question;
      const kind = FIELD_KINDS[question.kind];
      const entry = questionnaire.getEntry(question);
      const isAnswered = questionnaire.answers().get(path) !== undefined;
      const needsAnswer = need === 'always' || (need === 'gap' && filler.throwsOnMissing);
      return {
        question,
        kind,
        entry,
        id: `${this.id}-${getFieldKey(question)}`,
        label: getLabel(path),
        hint: isAnswered ? undefined : kind.getHint?.(entry, this.labels),
        isRequired: needsAnswer && this.isInOwnForm(),
      };
    });
  });

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => copyStylesToShadowRoot(host));
  }

  protected getOptionLabel(option: unknown): string {
    if (typeof option === 'boolean') return option ? this.labels.yes : this.labels.no;
    return option === OTHER ? this.labels.other : String(option);
  }

  protected setEntry(question: Question, entry: unknown): void {
    this.questionnaire().setEntry(question, entry);
    // Render any new questions now, before a fast typist's Tab or Enter can skip them.
    this.changeDetector.detectChanges();
  }
}
