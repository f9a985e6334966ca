// Works out the form's questions. Rendering a snippet reports how each path is used, and that
// decides the kind of field: `{{ ask.due | date }}` gets a date field, for example.

import {
  SnippetVariable,
  ɵPathRead,
  ɵisQuestionPath,
  ɵtoListPath,
} from 'ngx-snippet-interpolation';
import { Answers, PathUsage, Question, isAsked } from '../fill/questions';
import { addDefault, chooseField } from './choose-field';

/** Each option is tried out in an extra render. This limits the number of those renders. */
const MAX_TRIAL_RENDERS = 60;
const TRIAL_LIST = ['1', '2'];

/**
 * Decides which questions to show for one snippet as the user answers them. It remembers how each
 * path was used in earlier renders, so a question stays in the form once it is answered.
 */
export class QuestionPlanner {
  /** The different uses of each path that was ever asked for. */
  private readonly uses = new Map<string, Map<string, ɵPathRead>>();
  private trialsLeft = 0;

  constructor(
    private readonly getUsage: (answers: Answers) => PathUsage,
    private readonly describe: (path: string) => SnippetVariable | undefined,
    private readonly hasEntry: (path: string) => boolean,
  ) {}

  /** Returns the questions of the branches that these answers lead to. */
  getQuestions(answers: Answers): Question[] {
    const usage = this.getUsage(answers);
    let paths = this.recordUses(usage, answers);
    this.trialsLeft = MAX_TRIAL_RENDERS;
    for (const path of [...paths]) {
      if (!paths.has(path)) continue;
      this.tryAsPartOfList(path, answers);
      const { kind } = this.toQuestion(path, usage);
      if (kind === 'checklist') this.tryCheckboxes(path, answers, usage);
      else if (answers.get(path) === undefined) {
        const inBranches = this.tryRadioButtons(path, answers, usage);
        paths = new Set([...paths].filter((each) => inBranches.every((some) => some.has(each))));
      }
    }
    const askedPaths = new Set([...paths].map((path) => this.findList(path, usage) ?? path));
    return [...askedPaths].map((path) => this.toQuestion(path, usage));
  }

  /**
   * Tries each option of an unanswered question, for two reasons. A branch may print the value that
   * it tests, as in `{% if ask.note %}{{ ask.note }}`, which needs a text field. And until an
   * option is chosen, the form only asks for what all of the branches need.
   *
   * @returns The paths that each branch asks for, or nothing if the form need not wait for a choice.
   */
  private tryRadioButtons(path: string, answers: Answers, usage: PathUsage): Set<string>[] {
    const inBranches = this.tryAnswers(path, this.toQuestion(path, usage).options, answers);
    const { kind, ifEmpty } = this.toQuestion(path, usage);
    if (kind === 'checklist') this.tryCheckboxes(path, answers, usage);
    return (kind === 'flag' || kind === 'choice') && ifEmpty === 'forbidden' ? inBranches : [];
  }

  /** Finds options that are tested only if another is checked, as in `contains 'a' and … 'b'`. */
  private tryCheckboxes(path: string, answers: Answers, usage: PathUsage): void {
    for (let known = 0; ;) {
      const { options } = this.toQuestion(path, usage);
      if (options.length <= known) return;
      const singles = options.slice(known).map((option) => [option]);
      this.tryAnswers(path, [options, ...singles], answers);
      known = options.length;
    }
  }

  /** Finds the loop in `{% if ask.steps.size > 0 %}{% for step in ask.steps %}`. */
  private tryAsPartOfList(path: string, answers: Answers): void {
    const listPath = ɵtoListPath(path);
    if (listPath !== path && ɵisQuestionPath(listPath) && !this.uses.has(listPath))
      this.tryAnswers(listPath, [TRIAL_LIST], answers);
  }

  /** Renders once with each of these answers for a path, and returns the paths that each asks for. */
  private tryAnswers(path: string, trials: readonly unknown[], answers: Answers): Set<string>[] {
    if (trials.length > this.trialsLeft) return [];
    this.trialsLeft -= trials.length;
    return trials.map((trial) => {
      const withTrial = new Map(answers).set(path, trial);
      return this.recordUses(this.getUsage(withTrial), withTrial);
    });
  }

  /** Records how a render has used each path, and returns the paths to ask for. */
  private recordUses(usage: PathUsage, answers: Answers): Set<string> {
    for (const read of usage.reads) {
      if (isAsked(read, usage) && !this.uses.has(read.path)) this.uses.set(read.path, new Map());
    }
    // A value that arrives in the context takes the place of its field, unless the user has used it.
    const needsField = (read: ɵPathRead): boolean =>
      read.isMissingInContext ||
      isAsked(read, usage) ||
      answers.has(read.path) ||
      this.hasEntry(read.path);
    const asked = usage.reads.filter((read) => this.uses.has(read.path) && needsField(read));
    for (const read of asked) this.uses.get(read.path)?.set(JSON.stringify(read), read);
    return new Set(asked.map(({ path }) => path));
  }

  /** Returns `ask.steps` for `ask.steps.size`, if that is a list. Its field answers both. */
  private findList(path: string, usage: PathUsage): string | undefined {
    const listPath = ɵtoListPath(path);
    if (!this.uses.has(listPath)) return undefined;
    const { kind } = this.toQuestion(listPath, usage);
    return kind === 'list' || kind === 'checklist' ? listPath : undefined;
  }

  private toQuestion(path: string, usage: PathUsage): Question {
    const known = [...(this.uses.get(path)?.values() ?? [])];
    const current = usage.reads.filter((read) => read.path === path);
    // Each branch may have its own choices, and those of another branch would be an error here.
    const hasOwnChoices = current.some(({ usedAs }) => usedAs === 'oneOf');
    const reads = hasOwnChoices
      ? [...current, ...known.filter(({ usedAs }) => usedAs !== 'oneOf')]
      : known;
    const defaults = usage.defaults.filter((each) => each.path === path);
    const question = addDefault(chooseField(path, reads, this.describe(path)), defaults, current);
    if (question.kind === 'checklist') return question;
    if (usage.required.has(path)) return { ...question, ifEmpty: 'forbidden' };
    const isListWithGap = question.kind === 'list' && usage.missing.has(path);
    return isListWithGap ? { ...question, ifEmpty: 'leavesGap' } : question;
  }
}
