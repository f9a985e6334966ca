// Works out the form's questions. Rendering a snippet reports how each path is used, and that
// decides the kind of field: `{{ ask.due | date }}` gets a date field, for example.

import { ɵinternals } from 'ngx-snippet-interpolation';

/** The answers that the user has given, by path. */
export type Answers = ReadonlyMap<string, unknown>;

/** The paths that one render read, in order, and those that were missing from its result. */
export interface PathUsage {
  readonly reads: readonly ɵinternals.PathRead[];
  readonly missing: ReadonlySet<string>;
}

/** One field of the form, or one group of radio buttons. */
export interface Question {
  readonly path: string;
  readonly kind: ɵinternals.PathRead['wants'];
  /** The value of each radio button, for a flag or a choice. Empty for other kinds. */
  readonly options: readonly unknown[];
  /**
   * What happens if the field is left empty:
   * - `gap`: the text has a missing value.
   * - `optional`: a branch is left out, which is fine.
   * - `always`: a branch would be chosen without the user noticing, so an answer is required.
   */
  readonly need: 'gap' | 'optional' | 'always';
}

/** The answer "Other". As an empty object, it equals no literal and prints nothing. */
export const OTHER = /* @__PURE__ */ Object.freeze({});

const ASK_PATH = /^ask[.[]/;
/**
 * The kinds that have a special field, strictest first. A value used in several ways gets the first
 * that applies.
 */
const TYPED_KINDS = ['time', 'date', 'number'] as const;
/** Each radio button is tried out in an extra render. This limits the number of those renders. */
const MAX_TRIAL_RENDERS = 60;

/** Whether a snippet asks for this path on purpose, as it does for `ask.refundAmount`. */
export function isQuestionPath(path: string): boolean {
  return ASK_PATH.test(path);
}

/** Returns the answers as an app gets them: without the empty ones, and with `null` for "Other". */
export function toAnswerRecord(answers: Answers): Record<string, unknown> {
  const given = [...answers].filter(([, answer]) => answer !== undefined);
  return Object.fromEntries(
    given.map(([path, answer]) => [path, answer === OTHER ? null : answer]),
  );
}

/** Whether the form has anything to ask. */
export function hasQuestions(usage: PathUsage): boolean {
  return usage.reads.some((read) => isAsked(read, usage));
}

/** Returns the paths that are asked for only because a condition tests them. They leave no gap. */
export function findConditionPaths(usage: PathUsage): string[] {
  const asked = usage.reads.filter((read) => isAsked(read, usage)).map(({ path }) => path);
  return [...new Set(asked)].filter((path) => !usage.missing.has(path));
}

/**
 * Decides which questions to show for one snippet as the user answers them. It remembers how each
 * path was used in earlier renders, so a question stays in the form once it is answered.
 */
export class QuestionPlanner {
  /** The different uses of each path that was ever asked for. */
  private readonly uses = new Map<string, Map<string, ɵinternals.PathRead>>();

  constructor(private readonly getUsage: (answers: Answers) => PathUsage) {}

  /** Returns the questions of the branches that these answers lead to. */
  getQuestions(answers: Answers): Question[] {
    let paths = this.recordUses(answers);
    let trials = 0;
    // Try each option of every unanswered question, for two reasons. A branch may print the value
    // that it tests, as in `{% if ask.note %}{{ ask.note }}`, which calls for a text field. And
    // until an option is chosen, the form only asks for what all of the branches need.
    for (const path of [...paths].filter((each) => answers.get(each) === undefined)) {
      const { options } = this.toQuestion(path);
      if (!paths.has(path) || !options.length || (trials += options.length) > MAX_TRIAL_RENDERS)
        continue;
      const inBranches = options.map((option) =>
        this.recordUses(new Map(answers).set(path, option)),
      );
      if (!this.toQuestion(path).options.length) continue;
      paths = new Set([...paths].filter((each) => inBranches.every((some) => some.has(each))));
    }
    return [...paths].map((path) => this.toQuestion(path));
  }

  /**
   * Renders with these answers, records how each path is used, and returns the paths to ask for.
   */
  private recordUses(answers: Answers): Set<string> {
    const usage = this.getUsage(answers);
    for (const read of usage.reads) {
      if (isAsked(read, usage) && !this.uses.has(read.path)) this.uses.set(read.path, new Map());
    }
    const asked = usage.reads.filter(({ path }) => this.uses.has(path));
    for (const read of asked) this.uses.get(read.path)?.set(JSON.stringify(read), read);
    return new Set(asked.map(({ path }) => path));
  }

  private toQuestion(path: string): Question {
    const reads = [...(this.uses.get(path)?.values() ?? [])];
    const wants = (kind: Question['kind']): boolean => reads.some((read) => read.wants === kind);
    const values = [...new Set(reads.flatMap((read) => read.values ?? []))];
    // A single radio button offers no choice, so "Other" is added.
    const hasOther = values.length === 1 || reads.some((read) => read.hasOther);
    // A literal can be printed, but "Other" and "Yes" cannot, so those need a text field.
    const isText = wants('text') && (!values.length || hasOther);
    const kind = TYPED_KINDS.find(wants) ?? (isText ? 'text' : values.length ? 'choice' : 'flag');
    if (kind === 'flag') return { path, kind, options: [true, false], need: 'always' };
    if (kind === 'choice') {
      return { path, kind, options: hasOther ? [...values, OTHER] : values, need: 'always' };
    }
    const isOnlyTested = reads.every(({ isTested }) => isTested);
    const need = wants('flag') ? 'optional' : isOnlyTested && kind !== 'text' ? 'always' : 'gap';
    return { path, kind, options: [], need };
  }
}

function isAsked(
  { path, isLacking, isTested }: ɵinternals.PathRead,
  { missing }: PathUsage,
): boolean {
  return missing.has(path) || (isLacking && isTested && isQuestionPath(path));
}
