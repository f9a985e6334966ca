/** Any Unicode space, and the invisible characters that editors and keyboards leave behind. */
const SPACE = /[\s\x85\p{Cf}]/u;
const VISIBLE = /[^\s\x85\p{Cf}]/u;
/** In some scripts a word can end with a zero-width joiner, which must not be trimmed. */
const FINAL_JOINER = /[^\0-\x7f\s\p{Cf}][\u200c\u200d]$/u;

/** Like `trim`, but also removes invisible characters such as the zero-width space. */
export function trimSpace(text: string): string {
  const trimmed = text.trim();
  let start = 0;
  let end = trimmed.length;
  while (start < end && SPACE.test(trimmed[start])) start++;
  while (end > start && SPACE.test(trimmed[end - 1])) {
    if (FINAL_JOINER.test(trimmed.slice(end - 2, end))) break;
    end--;
  }
  return trimmed.slice(start, end);
}

/** Whether a text is empty, or has only spaces and invisible characters. */
export function isEmptyText(text: string): boolean {
  return !VISIBLE.test(text);
}
