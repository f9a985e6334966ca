// Chooses the field for one path, from how the snippet uses it and how the app describes it.

import {
  SnippetVariable,
  ɵPathDefault,
  ɵPathRead,
  ɵisQuestionPath,
} from 'ngx-snippet-interpolation';
import { OTHER, Question } from '../fill/questions';

type Reads = readonly ɵPathRead[];
type Use = ɵPathRead['usedAs'];
type FieldChoice = Pick<Question, 'kind' | 'options'>;

/**
 * The kinds that have a special field, strictest first. A value used in several ways gets the first
 * that applies.
 */
const TYPED_KINDS = ['time', 'date', 'number'] as const;
const FLAG: FieldChoice = { kind: 'flag', options: [true, false] };

/** Returns the question for a path that is read in these ways. */
export function chooseField(
  path: string,
  reads: Reads,
  variable: SnippetVariable | undefined,
): Question {
  const field =
    findListOrOneOfField(reads, variable) ??
    findDescribedField(reads, variable) ??
    findChecklist(path, reads) ??
    inferField(reads);
  return { path, ...field, ifEmpty: getEffectOfEmptyField(field, reads) };
}

/**
 * Adds the default that the current render has used for a question, if there is one.
 *
 * @param reads The reads of the path in that same render.
 */
export function addDefault(
  question: Question,
  defaults: readonly ɵPathDefault[],
  reads: Reads,
): Question {
  if (!defaults.length || !ɵisQuestionPath(question.path)) return question;
  const { kind, options } = question;
  const [{ value, text }] = defaults;
  const coversAllReads = defaults.length >= reads.length;
  const updated: Question = coversAllReads ? { ...question, ifEmpty: 'allowed' } : question;
  if (!text.trim()) return updated;

  // In `sum | currency | default:'free'`, the word is shown, but it is not an amount.
  const fitsField = options.length
    ? options.includes(value)
    : defaults.every(({ replacesResult }) => !replacesResult);
  // In `{% if ask.note %}…{{ ask.note | default:'none' }}`, storing the default as the answer
  // would make the condition true.
  const keepsBranches = coversAllReads || !reads.some(({ isTested }) => isTested);
  const isAnswer =
    kind !== 'list' &&
    kind !== 'checklist' &&
    typeof value !== 'object' &&
    fitsField &&
    keepsBranches &&
    defaults.every((each) => each.value === value);
  if (isAnswer) return { ...question, ifEmpty: 'allowed', default: { value, text, isAnswer } };
  return updated.ifEmpty === 'forbidden'
    ? updated
    : { ...updated, default: { value, text, isAnswer } };
}

/** A loop and `oneOf` fail on any other answer, so they have priority over the app's description. */
function findListOrOneOfField(
  reads: Reads,
  variable: SnippetVariable | undefined,
): FieldChoice | undefined {
  if (has(reads, 'loop') || variable?.type === 'list') {
    const options = variable?.values ?? getValues(reads, 'contains');
    return { kind: options.length ? 'checklist' : 'list', options: [...new Set(options)] };
  }
  return has(reads, 'oneOf') ? { kind: 'choice', options: getValues(reads, 'oneOf') } : undefined;
}

function findDescribedField(
  reads: Reads,
  variable: SnippetVariable | undefined,
): FieldChoice | undefined {
  const { type, values } = variable ?? {};
  if (values) {
    const isList = !type && (has(reads, 'contains') || has(reads, 'joined'));
    return { kind: isList ? 'checklist' : 'choice', options: [...new Set(values)] };
  }
  switch (type) {
    case 'boolean':
      return FLAG;
    case 'date':
      return { kind: has(reads, 'time') ? 'time' : 'date', options: [] };
    case 'number':
      return { kind: 'number', options: [] };
    case 'text': {
      // With `{% when 'post' %}`, the agent has to get 'post' as a choice, and not a text field.
      const inferred = inferField(reads);
      return inferred.kind === 'choice' ? inferred : { kind: 'text', options: [] };
    }
    default:
      return undefined;
  }
}

function findChecklist(path: string, reads: Reads): FieldChoice | undefined {
  const options = ɵisQuestionPath(path) ? getValues(reads, 'contains') : [];
  // `{{ ask.note }}{% if ask.note contains 'urgent' %}` searches a text for a word.
  const isPrinted = reads.some(({ usedAs, isTested }) => usedAs === 'text' && !isTested);
  return options.length > (isPrinted ? 1 : 0) ? { kind: 'checklist', options } : undefined;
}

function inferField(reads: Reads): FieldChoice {
  const values = getValues(reads, 'choice');
  // A single radio button offers no choice, so "Other" is added.
  const hasOther = values.length === 1 || reads.some((read) => read.hasOther);
  const isUsedAsText = has(reads, 'text') || has(reads, 'joined') || has(reads, 'contains');
  // A literal can be printed, but "Other" and "Yes" cannot, so those need a text field.
  const isText = isUsedAsText && (!values.length || hasOther);
  const kind = TYPED_KINDS.find((each) => has(reads, each)) ?? (isText ? 'text' : undefined);
  if (kind) return { kind, options: [] };
  return values.length ? { kind: 'choice', options: hasOther ? [...values, OTHER] : values } : FLAG;
}

function getEffectOfEmptyField({ kind }: FieldChoice, reads: Reads): Question['ifEmpty'] {
  if (kind === 'flag') return 'forbidden';
  if (kind === 'checklist') return 'allowed';
  // In `{% if ask.note %}{{ ask.note }}{% endif %}`, the answer is optional.
  const isGuarded = has(reads, 'flag');
  if (kind === 'choice') return isGuarded && !has(reads, 'choice') ? 'allowed' : 'forbidden';
  const isOnlyTested = reads.every(({ isTested }) => isTested);
  if (isGuarded || (isOnlyTested && kind === 'list')) return 'allowed';
  return isOnlyTested && kind !== 'text' ? 'forbidden' : 'leavesGap';
}

function has(reads: Reads, use: Use): boolean {
  return reads.some(({ usedAs }) => usedAs === use);
}

function getValues(reads: Reads, use: Use): unknown[] {
  return [...new Set(reads.flatMap(({ usedAs, values = [] }) => (usedAs === use ? values : [])))];
}
