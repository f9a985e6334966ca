// Steps are often pasted with their numbers or bullets. In a snippet that writes its own, that
// would give "1. 1. Open the app".

import { Answers } from '../fill/questions';
import { SnippetFiller } from '../fill/snippet-filler';

/** Matches the start of `- Open` or `•Open`, but not of `-5`. */
const BULLET = /^(?:[-–*]\s+|[•◦▪·]\s*)(?=\S)/;
/** Captures the number of `1. Open`, `1)Open` or `(1) Open`, but not of `1.5 kg`. */
const NUMBER = /^\(?(\d+)[.)](?:\s+|(?=\p{L}))/u;
/** Stands for an item in a trial render. It is a Unicode noncharacter, so no text has it. */
const TRIAL_ITEM = '\ufdd2';
/** Matches a trial item after a bullet that starts its line, or captures the digit before it. */
const MARKED_TRIAL_ITEM = /(?:^\s*[-–*•◦▪·]|(\d)[.):])[^\S\n]*\ufdd2/m;

/** Returns the items of a typed list without their markers, if the snippet writes its own. */
export function removeDoubledMarkers(
  path: string,
  answers: Answers,
  filler: SnippetFiller,
): readonly string[] | undefined {
  const items = answers.get(path) as readonly string[] | undefined;
  if (!items?.some((item) => BULLET.test(item) || NUMBER.test(item))) return items;
  const trialItems = items.map(() => TRIAL_ITEM);
  const trial = new Map(answers).set(path, trialItems);
  if (filler.render(trial, undefined).error) return items;
  const marker = MARKED_TRIAL_ITEM.exec(filler.preview(trial, 'text').text);
  if (!marker) return items;

  // A number may belong to its item, as in the German dates "1. Mai" and "3. Oktober".
  const numbers = items.flatMap((item) => NUMBER.exec(item)?.[1] ?? []).map(Number);
  const countsUp = numbers.every((number, index) => number === numbers[0] + index);
  const areSteps = numbers.length > 1 ? countsUp : numbers[0] === 1 && !!marker[1];
  return items.map((item) => item.replace(areSteps && NUMBER.test(item) ? NUMBER : BULLET, ''));
}
