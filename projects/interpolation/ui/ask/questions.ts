import { ɵvocabularyOf } from 'ngx-snippet-interpolation';
import { Labels } from '../labels';
import { Gap } from '../picker/fill-snippet';

export type Pipes = ReturnType<typeof ɵvocabularyOf>['pipes'];

/** One field of the form. */
export interface Question {
  readonly path: string;
  readonly type: 'text' | 'number' | 'date' | 'datetime-local';
}

const STRING = /'[^']*'|"[^"]*"|[‘“„][^’”“]*[’”“]/g;
const BAR = /(?<!\|)\|(?!\|)/;
const CALCULATION = /[-*/%×−]/;
/** An hour among a format's letters or `%` fields, or a named format that has a time. */
const SHOWS_TIME =
  /(?<![a-zA-Z%])[Hh]{1,2}(?![a-z])|%-?[HIklRTrXc]|\b(?:short|medium|long|full)(?:Time)?\b/;
/** The names of a path, and its indexes and quoted keys. */
const STEP = /\[(\d+)\]|\['(.*?)'\]|([^.[]+)/g;

/** The questions for some gaps, added to those that the form already has. */
export function addQuestions(
  asked: readonly Question[],
  gaps: readonly Gap[],
  pipes: Pipes,
): Question[] {
  const types = new Map(asked.map(({ path, type }) => [path, type]));
  for (const { placeholder, paths } of gaps) {
    for (const path of paths) {
      // A value that is both printed and formatted needs the stricter field.
      if ((types.get(path) ?? 'text') === 'text')
        types.set(path, typeFor(path, placeholder.expression, pipes));
    }
  }
  return [...types].map(([path, type]) => ({ path, type }));
}

/** The label of a path. Among `others` that would read the same, it tells whose value it is. */
export function labelOf(path: string, labels: Labels, others: readonly string[] = []): string {
  const short = toWords(path, false);
  const isShared = others.some((other) => other !== path && toWords(other, false) === short);
  return labels.field(path) ?? (isShared ? toWords(path, true) : short);
}

/** What is missing at a gap, in words. */
export function nameValue({ paths, placeholder }: Gap, labels: Labels): string {
  return paths.map((path) => labelOf(path, labels)).join(', ') || placeholder.expression;
}

/** `ask.refundAmount` is "Refund amount". One word alone says little, so `order.number` is "Order number". */
function toWords(path: string, inFull: boolean): string {
  const steps = [...path.replace(/^ask\b\.?(?=.)/, '').matchAll(STEP)].map(
    ([, index, key, name]) => (index ? `${+index + 1}` : splitWords(key ?? name)),
  );
  const hasIndex = /\[\d/.test(path);
  const count = inFull ? steps.length : hasIndex ? 3 : steps.at(-1)?.includes(' ') ? 1 : 2;
  return steps
    .slice(-count)
    .join(' ')
    .replace(/^./u, (first) => first.toUpperCase());
}

function splitWords(name: string): string {
  const spaced = name.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, ' ').trim();
  return spaced.replace(/\p{Lu}(?=\p{Ll})/gu, (capital) => capital.toLowerCase());
}

/** The kind of field for a path, by the first pipe that its value goes to. */
function typeFor(path: string, expression: string, pipes: Pipes): Question['type'] {
  const stages = expression.replace(STRING, '').split(BAR);
  const names = stages.map((stage, index) => (index ? stage.split(':')[0].trim() : ''));
  const lastName = path.split('.').at(-1);
  const at = Math.max(
    stages.findIndex((stage) => stage.split(/[^\p{IDC}$]+/u).includes(lastName ?? '')),
    0,
  );
  if (names[at] === 'addDays' || (at === 0 && CALCULATION.test(stages[0]))) return 'number';
  if (at > 0 && pipes.get(names[at]) !== 'fallback') return 'text';

  const next = names.slice(at + 1).find((name) => pipes.get(name) !== 'fallback');
  const wanted = pipes.get(next ?? '');
  if (wanted !== 'date') return wanted === 'number' ? 'number' : 'text';
  return SHOWS_TIME.test(expression.match(STRING)?.join(' ') ?? '') ? 'datetime-local' : 'date';
}
