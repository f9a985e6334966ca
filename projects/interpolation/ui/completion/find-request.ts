import { Trigger } from '../list/list-source';

/** What is being typed at the caret, in a placeholder or a tag. */
export interface Request extends Trigger {
  readonly wants: 'variable' | 'pipe' | 'tag';
  /** The markers of what it stands in. */
  readonly markers: readonly [string, string];
  /** Whether it is the first word there. Then `start` is that of the start marker. */
  readonly isFirst: boolean;
}

export const TAG_MARKERS = ['{%', '%}'] as const;

const FIRST_WORD = /^(-?)[^\S\n]*([\p{IDC}$.]*)$/u;
const AFTER_BAR = /(?<!\|)\|[^\S\n]*(\w*)$/;
/** A name after a tag's own word, or after a word that joins conditions. */
const IN_CONDITION =
  /(?:^-?\s*(?:if|elsif|unless|case)|\s(?:in|and|or|not))[^\S\n]+([\p{IDC}$.]*)$/u;
const STRING = /'[^']*'|"[^"]*"|[‘“][^’”]*[’”]/g;

export function findRequest(
  before: string,
  delimiters: readonly [string, string],
  hasTags: boolean,
): Request | undefined {
  const isTag = hasTags && before.lastIndexOf(TAG_MARKERS[0]) > before.lastIndexOf(delimiters[0]);
  const markers = isTag ? TAG_MARKERS : delimiters;
  const [open, close] = markers;
  const start = before.lastIndexOf(open);
  // Where both markers are the same, every second one ends a placeholder.
  if (start < 0 || (open === close && before.split(open).length % 2)) return undefined;
  const inner = before.slice(start + open.length);
  const code = inner.replace(STRING, "''");
  if (code.includes(close) || /['"‘“]/.test(inner.replace(STRING, ''))) return undefined;

  const [, dash, word] = FIRST_WORD.exec(inner) ?? [];
  if (word !== undefined && (isTag || !dash)) {
    return { wants: isTag ? 'tag' : 'variable', markers, isFirst: true, start, query: word };
  }
  const pipe = AFTER_BAR.exec(code)?.[1];
  const query = pipe ?? (isTag ? IN_CONDITION.exec(code)?.[1] : undefined);
  if (query === undefined) return undefined;
  const wants = pipe === undefined ? 'variable' : 'pipe';
  return { wants, markers, isFirst: false, start: before.length - query.length, query };
}
