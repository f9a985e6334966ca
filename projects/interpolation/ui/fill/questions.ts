// What a question is, and which of a snippet's paths are asked for.

import { ɵPathDefault, ɵPathRead, ɵisQuestionPath } from 'ngx-snippet-interpolation';

/** The answers that the user has given, by path. */
export type Answers = ReadonlyMap<string, unknown>;

export const NO_ANSWERS: Answers = /* @__PURE__ */ new Map();

/** The paths that one render read, the defaults that it used, and the paths that stayed missing. */
export interface PathUsage {
  readonly reads: readonly ɵPathRead[];
  readonly defaults: readonly ɵPathDefault[];
  readonly missing: ReadonlySet<string>;
  /** The missing paths for which no gap mark can stand, because they go into an attribute. */
  readonly required: ReadonlySet<string>;
}

/** One field of the form, or one group of radio buttons or checkboxes. */
export interface Question {
  readonly path: string;
  readonly kind: 'text' | 'number' | 'date' | 'time' | 'flag' | 'choice' | 'checklist' | 'list';
  /** The value of each radio button or checkbox. Empty for other kinds. */
  readonly options: readonly unknown[];
  /**
   * What happens if the field is left empty:
   * - `leavesGap`: the text has a missing value.
   * - `allowed`: a branch is left out or a default is used, which is fine.
   * - `forbidden`: an answer is required, or a wrong branch or a broken link could go unnoticed.
   */
  readonly ifEmpty: 'leavesGap' | 'allowed' | 'forbidden';
  /** What the snippet uses while the field is empty. */
  readonly default?: QuestionDefault;
}

export interface QuestionDefault {
  readonly value: unknown;
  readonly text: string;
  /**
   * Whether the default is stored as the answer while the field is empty. That is done only if the
   * snippet's result stays the same.
   */
  readonly isAnswer: boolean;
}

/** The answer "Other". As an empty object, it equals no literal and prints nothing. */
export const OTHER = /* @__PURE__ */ Object.freeze({});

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

/** Returns the paths that are asked for only because a block tests them. They leave no gap. */
export function findConditionPaths(usage: PathUsage): string[] {
  const asked = usage.reads
    .filter((read) => read.isTested && isAsked(read, usage))
    .map(({ path }) => path);
  return [...new Set(asked)].filter((path) => !usage.missing.has(path));
}

/** Whether this use of a path needs a form field: it leaves a gap, or is an unanswered question. */
export function isAsked(
  { path, isMissingInContext, isTested }: ɵPathRead,
  { missing, defaults }: PathUsage,
): boolean {
  if (missing.has(path)) return true;
  if (!isMissingInContext || !ɵisQuestionPath(path)) return false;
  return isTested || defaults.some((each) => each.path === path);
}
