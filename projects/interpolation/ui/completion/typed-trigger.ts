// The trigger of a list that opens while the author types.

import { ɵDetailedAnalysis, ɵQUESTION_PREFIX, ɵTAG_MARKERS } from 'ngx-snippet-interpolation';
import { normalizeForSearch } from '../list/list-source';
import { getComparisons } from './comparisons';
import { Completions, isEmptyCode } from './item';
import { isAnyQuestion, isQuestionText } from './questions';
import {
  CompletionTrigger,
  TriggerContext,
  WORDS_AT_END,
  getCompletions,
  getCompletionsWithout,
} from './trigger';
import { isExpression } from './typed-value';

const WORD_START = /(?<![^ ])[\p{IDS}\d]/gu;
/** The most characters that are taken for a search of several words. */
const MAX_PHRASE_LENGTH = 60;
const WORD_END = /(?<=\p{IDC}) /gu;
/** The most words that a comparison has, as in "is more than". */
const MAX_COMPARISON_WORDS = 3;

/**
 * Finds the trigger of a list that opens by typing.
 *
 * @param chosenEnd The caret after the last accepted option, if something must follow that option,
 *   as a comparison follows the variable of a condition.
 */
export function findTypedTrigger(
  text: string,
  caret: number,
  chosenEnd: number | undefined,
  context: TriggerContext,
): CompletionTrigger | undefined {
  const analysis = context.analyze(text);
  const typedSince = text.slice(chosenEnd, caret);
  const hasMovedOn = ['\n', context.delimiters[1], ɵTAG_MARKERS[1]].some((end) =>
    typedSince.includes(end),
  );
  const recentEnd = hasMovedOn ? undefined : chosenEnd;
  return (
    findComparisonTrigger(text, caret, recentEnd, analysis, context) ??
    findQuestionTrigger(text, caret, recentEnd, context) ??
    findValueTrigger(text, caret, recentEnd, context) ??
    findNameTrigger(text, caret, analysis, context)
  );
}

/** Finds the comparisons after the variable of a condition, as in `{% if status is n`. */
function findComparisonTrigger(
  text: string,
  caret: number,
  chosenEnd: number | undefined,
  analysis: ɵDetailedAnalysis,
  context: TriggerContext,
): CompletionTrigger | undefined {
  const from = Math.max(caret - MAX_PHRASE_LENGTH, 0);
  const lastWords = text.slice(from, caret).matchAll(WORD_END);
  const ends = [...lastWords].slice(-MAX_COMPARISON_WORDS).map(({ index }) => from + index);
  for (const start of chosenEnd === undefined ? ends : [chosenEnd, ...ends]) {
    const query = text.slice(start, caret);
    // No space follows a chosen variable, so the typed text is left out of the analysis. Otherwise
    // that text would be read as the rest of the variable's name.
    const found =
      start === chosenEnd
        ? getCompletionsWithout(text, start, caret, context)
        : getCompletions(analysis, start);
    if (found?.role !== 'subject' || query.includes('\n')) continue;
    const subject = found.items.find((item) => item.text === text.slice(found.start, start));
    const following = found.isClosed ? text.slice(caret, found.node.innerEnd) : '';
    const items = subject && isEmptyCode(following) ? getComparisons(subject, context.labels) : [];
    const typed = normalizeForSearch(query).trimStart();
    const matches = items.filter(({ words = '' }) =>
      ` ${normalizeForSearch(words)}`.includes(` ${typed}`),
    );
    const completions = { ...found, items, start, end: caret };
    const skipsPreselection = !typed && !subject?.variable?.values;
    if (matches.length) return { start, query, completions, matches, skipsPreselection };
  }
  return undefined;
}

/** Finds the wording of a new question, as in `{{ ask.Which colour?`. */
function findQuestionTrigger(
  text: string,
  caret: number,
  chosenEnd: number | undefined,
  context: TriggerContext,
): CompletionTrigger | undefined {
  const start = text.lastIndexOf(ɵQUESTION_PREFIX, caret - ɵQUESTION_PREFIX.length);
  const nameStart = start + ɵQUESTION_PREFIX.length;
  const wasAskedFor = nameStart === chosenEnd;
  const isTooLong = !wasAskedFor && caret - nameStart > MAX_PHRASE_LENGTH;
  if (start < 0 || caret < nameStart || isTooLong) return undefined;
  const query = text.slice(start, caret);
  const completions = getCompletionsWithout(text, nameStart, caret, context);
  if (completions?.start !== start || !completions.items.some(isAnyQuestion)) return undefined;
  const isInTag = completions.node.type === 'tag';
  const isPastEndMarker = query.includes(context.delimiters[1]);
  if (isPastEndMarker || !isQuestionText(text.slice(nameStart, caret), isInTag, wasAskedFor))
    return undefined;
  return toTrigger(completions, query, context);
}

/** Finds the value typed after an option that needs one. It may have punctuation, as in `default:n/a`. */
function findValueTrigger(
  text: string,
  caret: number,
  chosenEnd: number | undefined,
  context: TriggerContext,
): CompletionTrigger | undefined {
  if (chosenEnd === undefined) return undefined;
  const query = text.slice(chosenEnd, caret);
  const completions = getCompletionsWithout(text, chosenEnd, caret, context);
  if (!completions?.valueType || isExpression(query, completions)) return undefined;
  return toTrigger(completions, query, context);
}

/** Finds the search for a variable, a value, a pipe or a tag, as in `{{ fir` or `{{ first na`. */
function findNameTrigger(
  text: string,
  caret: number,
  analysis: ɵDetailedAnalysis,
  context: TriggerContext,
): CompletionTrigger | undefined {
  const completions = getCompletions(analysis, caret);
  if (!completions) return undefined;

  // Try the longest phrase first, so that `first na` finds "First name". Then try the last word.
  const from = Math.max(completions.node.innerStart, caret - MAX_PHRASE_LENGTH);
  const [words] = WORDS_AT_END.exec(text.slice(from, caret)) ?? [''];
  for (const { index } of words.matchAll(WORD_START)) {
    const start = caret - words.length + index;
    const earlier = start < completions.start ? getCompletions(analysis, start) : undefined;
    if (earlier?.start !== start || isCode(words.slice(index), earlier, completions)) continue;
    const trigger = toTrigger(
      { ...earlier, end: completions.end },
      text.slice(start, caret),
      context,
    );
    if (trigger.matches.length) return trigger;
  }

  const trigger = toTrigger(completions, text.slice(completions.start, caret), context);
  const { items, isFirstWord } = completions;
  // Show "Nothing matches", except among date formats, because authors may write their own. If there
  // are no options at all, show that message only for the first word.
  const showsEmptyList = items.length ? !items[0].formatOf : isFirstWord;
  return trigger.matches.length || showsEmptyList ? trigger : undefined;
}

function toTrigger(
  completions: Completions,
  query: string,
  context: TriggerContext,
): CompletionTrigger {
  // The list stays in place while spaces are typed after the start marker.
  const start = completions.isFirstWord ? completions.node.start : completions.start;
  const matches = context.search(completions, query);
  // If a value is expected and nothing is typed, the first option is preselected only if it is a value.
  const skipsPreselection =
    !!completions.valueType && !query.trim() && matches[0]?.type !== 'value';
  return { start, query, completions, matches, skipsPreselection };
}

/** Returns true for code such as `vip and `, and false for a search such as `first na`. */
function isCode(phrase: string, atStart: Completions, atCaret: Completions): boolean {
  const [firstWord, ...otherWords] = phrase.trimEnd().split(/[ -]/);
  const isName =
    firstWord.startsWith(ɵQUESTION_PREFIX) || atStart.items.some(({ text }) => text === firstWord);
  if (!isName) return firstWord.includes('.');
  // If `name` is a variable, `name of` is a search only if there are no completions at the caret.
  const isCodeAtCaret = atCaret.items.length > 0;
  return !otherWords.length || isCodeAtCaret || atStart.items[0]?.type !== 'variable';
}
