// What the form asks. A render tells how it uses each path, and the kind of field comes from that.

import { ɵPathRead } from 'ngx-snippet-interpolation';

/** What the agent has given, by path. */
export type Answers = ReadonlyMap<string, unknown>;

/** What one render read, in order, and the paths that it then missed. */
export interface Survey {
  readonly reads: readonly ɵPathRead[];
  readonly missing: ReadonlySet<string>;
}

/** One field of the form, or one group of radio buttons. */
export interface Question {
  readonly path: string;
  readonly kind: ɵPathRead['wants'];
  /** Of a flag or a choice: the value of each button. */
  readonly options: readonly unknown[];
  /** Left empty, it leaves a `gap`, leaves an `optional` branch out, or would pick a branch unseen. */
  readonly need: 'gap' | 'optional' | 'always';
}

/** The answer that equals no literal. It is a record, so it prints nothing. */
export const OTHER = {};

const ASKED_ON_PURPOSE = /^ask[.[]/;
/** A value that is used in several ways gets the strictest field. */
const TYPED_KINDS = ['time', 'date', 'number'] as const;
/** Each button is tried in a render of its own, up to this many. */
const MOST_TRIALS = 60;

/** Whether a render lacks something that the agent can give. */
export function hasQuestions(survey: Survey): boolean {
  return survey.reads.some((read) => isAsked(read, survey));
}

/** The paths that are asked for although they leave no gap, since they only choose a branch. */
export function findUndecided(survey: Survey): string[] {
  const asked = survey.reads.filter((read) => isAsked(read, survey)).map(({ path }) => path);
  return [...new Set(asked)].filter((path) => !survey.missing.has(path));
}

/** Follows one snippet through the agent's answers. What it has learnt of a path, it keeps. */
export class Interview {
  /** The different uses of each path that was ever asked for. */
  private readonly uses = new Map<string, Map<string, ɵPathRead>>();

  constructor(private readonly survey: (answers: Answers) => Survey) {}

  /** The questions of the branches that these answers lead to. */
  questionsFor(answers: Answers): Question[] {
    let paths = this.learn(answers);
    let trials = 0;
    // A branch shows how it uses its own value, as `{% if ask.note %}{{ ask.note }}` does. Until a
    // button is chosen, only what every branch needs is asked.
    for (const path of [...paths].filter((each) => answers.get(each) === undefined)) {
      const { options } = this.questionFor(path);
      if (!paths.has(path) || !options.length || (trials += options.length) > MOST_TRIALS) continue;
      const inBranches = options.map((option) => this.learn(new Map(answers).set(path, option)));
      if (!this.questionFor(path).options.length) continue;
      paths = new Set([...paths].filter((each) => inBranches.every((some) => some.has(each))));
    }
    return [...paths].map((path) => this.questionFor(path));
  }

  /** Renders, and gives the paths that it read and that are asked for. */
  private learn(answers: Answers): Set<string> {
    const survey = this.survey(answers);
    for (const read of survey.reads) {
      if (isAsked(read, survey) && !this.uses.has(read.path)) this.uses.set(read.path, new Map());
    }
    const asked = survey.reads.filter(({ path }) => this.uses.has(path));
    for (const read of asked) this.uses.get(read.path)?.set(JSON.stringify(read), read);
    return new Set(asked.map(({ path }) => path));
  }

  private questionFor(path: string): Question {
    const reads = [...(this.uses.get(path)?.values() ?? [])];
    const wants = (kind: Question['kind']): boolean => reads.some((read) => read.wants === kind);
    const values = [...new Set(reads.flatMap((read) => read.values ?? []))];
    // One button alone would be no choice.
    const hasOther = values.length === 1 || reads.some((read) => read.hasOther);
    // A choice can be printed, but "other" and "yes" cannot.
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

function isAsked({ path, isLacking, isTested }: ɵPathRead, { missing }: Survey): boolean {
  return missing.has(path) || (isLacking && isTested && ASKED_ON_PURPOSE.test(path));
}
