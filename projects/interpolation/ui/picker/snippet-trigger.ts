import { Trigger } from '../list/list-source';

export const DEFAULT_TRIGGER: string | null = '/';
const MAX_TRIGGER_LENGTH = 10;
const MAX_QUERY_LENGTH = 60;
/**
 * Matches what may come before the trigger: nothing, white space or `(`. Chinese and Japanese are
 * written without spaces, so their punctuation counts too.
 */
const WORD_BOUNDARY = /^[\s(。、，！？]?$/;
/** Matches the end of `9 EUR /` or `€9 /`: a number, perhaps a unit, and a slash that means "per". */
const AMOUNT_PER = /\p{N}(?:\p{Zs}?[\p{L}\p{Sc}%]+)?\p{Zs}[/／]$/u;
/** How much of the text before the query can belong to an amount. */
const MAX_AMOUNT_LENGTH = 20;
/** The distance in Unicode from an ASCII character to its full-width form. */
const FULL_WIDTH_OFFSET = 0xfee0;

/** Returns the trigger that a value of `[snippetTrigger]` stands for. Throws if it is unusable. */
export function validateTrigger(value: string | null | undefined): string | null {
  if (value === undefined) return DEFAULT_TRIGGER;
  if (value === null) return null;
  const isText = typeof value === 'string';
  if (isText && /^\S+$/.test(value) && [...value].length <= MAX_TRIGGER_LENGTH) return value;
  throw new Error(
    `snippetTrigger must be 1 to ${MAX_TRIGGER_LENGTH} characters without white space, such as ` +
      `"#" or ";;", or null for no trigger. It is ` +
      (isText ? `${JSON.stringify(value)}.` : `of the type ${typeof value}.`),
  );
}

/**
 * Finds where the query before the caret starts: at a trigger that starts a word, or at the position
 * at which `open()` was called.
 */
export function findSnippetTrigger(
  before: string,
  openedAt: number | undefined,
  trigger: string | null,
): Trigger | undefined {
  const spellings = trigger === null ? [] : [trigger, toFullWidth(trigger)];
  if (openedAt !== undefined) {
    // The rows show each shortcut with its trigger, so the agent may type that too.
    const typed = spellings.find((each) => before.startsWith(each, openedAt)) ?? '';
    const found = toTrigger(before, openedAt, typed.length);
    return found && { ...found, isOpenedByApp: true };
  }
  const start = Math.max(...spellings.map((each) => before.lastIndexOf(each)));
  if (!trigger || start < 0 || !WORD_BOUNDARY.test(before.charAt(start - 1))) return undefined;
  return toTrigger(before, start, trigger.length);
}

function toTrigger(before: string, start: number, triggerLength: number): Trigger | undefined {
  const end = start + triggerLength;
  const query = before.slice(end);
  if (end > before.length || query.length > MAX_QUERY_LENGTH) return undefined;
  const followsAmount = AMOUNT_PER.test(before.slice(Math.max(start - MAX_AMOUNT_LENGTH, 0), end));
  return { start, query, followsAmount };
}

/** Returns a text as a Chinese or Japanese input method types it: `/` becomes `／`. */
function toFullWidth(text: string): string {
  return text.replace(/[!-~]/g, (each) =>
    String.fromCharCode(each.charCodeAt(0) + FULL_WIDTH_OFFSET),
  );
}
