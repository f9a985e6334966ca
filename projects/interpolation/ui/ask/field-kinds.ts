// The field that each kind of question gets. A new kind needs an entry in `FIELD_KINDS`, and a new
// control also needs a case in `question-fields.html`.

import { Question } from '../fill/questions';
import { Labels } from '../labels';
import { isAmbiguousAmount, parseAmount } from './parse-amount';

/** How a question is shown, and how the user's entry becomes an answer. */
export interface FieldKind {
  /** A group of radio buttons or checkboxes, a textarea, or the `type` of an input. */
  readonly control: 'radios' | 'checkboxes' | 'textarea' | 'text' | 'date' | 'datetime-local';
  readonly inputMode?: 'decimal';
  /** Converts the typed text or the chosen option. Returns `undefined` if that is no answer. */
  toAnswer(entry: unknown, question: Question): unknown;
  /** Says what is wrong with an entry that gives no answer. */
  getHint?(entry: unknown, labels: Labels): string | undefined;
}

const RADIOS: FieldKind = {
  control: 'radios',
  // In the preview, the author may have removed the chosen option from the snippet.
  toAnswer: (entry, { options }) => (options.includes(entry) ? entry : undefined),
};

const CHECKBOXES: FieldKind = {
  control: 'checkboxes',
  // The list is in the order of the boxes. An empty one is an answer too.
  toAnswer: (entry, { options }) =>
    options.filter((option) => Array.isArray(entry) && entry.includes(option)),
};

const LINES: FieldKind = {
  control: 'textarea',
  toAnswer: (entry) =>
    toTypedText(entry)
      ?.split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
};

const AMOUNT: FieldKind = {
  control: 'text',
  inputMode: 'decimal',
  toAnswer: (entry) => parseAmount(toTypedText(entry) ?? ''),
  getHint(entry, { unclearAmount, notANumber }) {
    const typed = toTypedText(entry);
    return typed && (isAmbiguousAmount(typed) ? unclearAmount : notANumber);
  },
};

/** A browser's date field takes any year, such as 26 or 20266. Those are slips of the finger. */
const DATE_ENTRY: Omit<FieldKind, 'control'> = {
  toAnswer: (entry) => toTypedText(entry)?.match(/^[1-9]\d{3}-.*/)?.[0],
  getHint: (entry, { invalidYear }) => toTypedText(entry) && invalidYear,
};

export const FIELD_KINDS: Record<Question['kind'], FieldKind> = {
  text: { control: 'textarea', toAnswer: toTypedText },
  number: AMOUNT,
  date: { control: 'date', ...DATE_ENTRY },
  time: { control: 'datetime-local', ...DATE_ENTRY },
  flag: RADIOS,
  choice: RADIOS,
  checklist: CHECKBOXES,
  list: LINES,
};

/** Returns `undefined` for a field that is empty or has only spaces. */
function toTypedText(entry: unknown): string | undefined {
  return typeof entry === 'string' && entry.trim() ? entry : undefined;
}
