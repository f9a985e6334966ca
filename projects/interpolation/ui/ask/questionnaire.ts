import { computed, signal } from '@angular/core';
import { SnippetFiller } from '../picker/snippet-filler';
import { FIELD_KINDS } from './field-kinds';
import { Answers, Question, QuestionPlanner } from './questions';

/**
 * The questions of a snippet, and what the user has entered for them.
 *
 * It stores the entries as they were made, and derives the answers from them. So an entry is still
 * there when its field is shown again, after a change of branch or an edit of the snippet.
 */
export class Questionnaire {
  /** The typed text or the chosen option of each field, by `getFieldKey`. */
  private readonly entries = signal<ReadonlyMap<string, unknown>>(new Map());
  private readonly planner = computed(() => {
    const filler = this.getFiller();
    return new QuestionPlanner((answers) => {
      const { reads, missing } = filler.getUsage(answers);
      return { reads: reads.filter(({ path }) => this.asksFor(path)), missing };
    });
  });
  private readonly state = computed(() => this.applyEntries());

  /** The questions of the branches that the answers lead to. */
  readonly questions = computed(() => this.state().questions);
  readonly answers = computed(() => this.state().answers);

  /**
   * @param getFiller Gives the snippet. If it reads signals, the questions follow them.
   * @param asksFor Says which of the paths without a value get a field. By default, all do.
   */
  constructor(
    readonly getFiller: () => SnippetFiller,
    private readonly asksFor: (path: string) => boolean = () => true,
  ) {}

  getEntry(question: Question): unknown {
    return this.entries().get(getFieldKey(question));
  }

  setEntry(question: Question, entry: unknown): void {
    this.entries.update((all) => new Map(all).set(getFieldKey(question), entry));
  }

  /**
   * An answer can lead to a branch with more questions, or show that a question needs another kind
   * of field. So this repeats until the answers stay the same. That ends, because the planner only
   * ever adds to what it knows about a path.
   */
  private applyEntries(): { questions: Question[]; answers: Answers } {
    const answers = new Map<string, unknown>();
    for (;;) {
      const questions = this.planner().getQuestions(answers);
      let hasChanged = false;
      for (const question of questions) {
        const { path, kind } = question;
        const answer = FIELD_KINDS[kind].toAnswer(this.getEntry(question), question);
        // An answer may be a new list or object each time, so it is compared by its content.
        hasChanged ||= JSON.stringify(answer) !== JSON.stringify(answers.get(path));
        answers.set(path, answer);
      }
      if (!hasChanged) return { questions, answers };
    }
  }
}

/**
 * Identifies a field. An entry belongs to its control: if a question turns from Yes and No into a
 * text field, the earlier "Yes" must not be printed.
 */
export function getFieldKey({ kind, path }: Question): string {
  return `${FIELD_KINDS[kind].control}-${path.replaceAll(' ', '%20')}`;
}
