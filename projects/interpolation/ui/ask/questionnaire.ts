import { computed, signal } from '@angular/core';
import { Answers, Question } from '../fill/questions';
import { SnippetFiller } from '../fill/snippet-filler';
import { FIELD_KINDS } from './field-kinds';
import { removeDoubledMarkers } from './list-markers';
import { QuestionPlanner } from './question-planner';

/**
 * Answers need not settle. One may lead to a branch whose `oneOf` does not offer it, and removing
 * it leads back to the first branch.
 */
const MAX_ROUNDS = 100;

/**
 * The questions of a snippet, and what the user has entered for them.
 *
 * It stores the entries as they were made, and derives the answers from them. So an entry is still
 * there when its field is shown again, after a change of branch or an edit of the snippet.
 */
export class Questionnaire {
  /** The typed text or the chosen options of each field, by `getFieldKey`. */
  private readonly entries = signal<ReadonlyMap<string, unknown>>(new Map());
  /** The paths that have an entry, even an empty one. A field must not go while it is retyped. */
  private readonly enteredPaths = new Set<string>();
  private readonly planner = computed(() => {
    const filler = this.getFiller();
    return new QuestionPlanner(
      (answers) => {
        const usage = filler.getUsage(answers);
        return { ...usage, reads: usage.reads.filter(({ path }) => this.asksFor(path)) };
      },
      (path) => filler.describe(path),
      (path) => this.enteredPaths.has(path),
    );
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
    this.enteredPaths.add(question.path);
    this.entries.update((all) => new Map(all).set(getFieldKey(question), entry));
  }

  /**
   * An answer can lead to a branch with more questions, or show that a question needs another kind
   * of field. So this repeats until the answers stay the same.
   */
  private applyEntries(): { questions: Question[]; answers: Answers } {
    const answers = new Map<string, unknown>();
    for (let round = 1; ; round++) {
      // An answer may be a new list each time, so the answers are compared by their content.
      const before = JSON.stringify([...answers]);
      const questions = this.planner().getQuestions(answers);
      for (const question of questions) {
        const answer = FIELD_KINDS[question.kind].toAnswer(this.getEntry(question), question);
        if (answer === undefined) answers.delete(question.path);
        else answers.set(question.path, answer);
      }
      if (JSON.stringify([...answers]) === before || round === MAX_ROUNDS)
        return { questions, answers: toFinalAnswers(questions, answers, this.getFiller()) };
    }
  }
}

/** Leaves out the answers to questions that are no longer shown, adds defaults and tidies lists. */
function toFinalAnswers(
  questions: readonly Question[],
  answers: Answers,
  filler: SnippetFiller,
): Answers {
  return new Map(
    questions.map(({ path, kind, default: given }) => [
      path,
      kind === 'list'
        ? removeDoubledMarkers(path, answers, filler)
        : (answers.get(path) ?? (given?.isAnswer ? given.value : undefined)),
    ]),
  );
}

/**
 * Identifies a field. An entry belongs to its control: if a question turns from Yes and No into a
 * text field, the earlier "Yes" must not be printed. Typed text fits an input and a textarea alike.
 */
export function getFieldKey({ kind, path }: Question): string {
  const { control } = FIELD_KINDS[kind];
  return `${control === 'textarea' ? 'text' : control}-${path.replaceAll(' ', '%20')}`;
}
