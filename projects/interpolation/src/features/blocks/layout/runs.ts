import { Placeholder } from '../../../syntax/placeholder';
import { Tag, isTag } from '../tags/tag';

/** Tags that have only spaces between them, and so share a line. */
export interface Run {
  readonly tags: Tag[];
  /** The index of the text before the first. */
  readonly before: number;
  /** The index of the text after the last. */
  after: number;
}

const SPACES = /^[^\S\r\n]*$/;
/** Nobody indents a tag further. Looking only this far back keeps the work linear. */
const REACH = 400;

export function findRuns(
  texts: readonly string[],
  found: readonly Placeholder[],
  isHtml: boolean,
): Run[] {
  const runs: Run[] = [];
  found.forEach((tag, index) => {
    if (!isTag(tag)) return;
    const last = runs.at(-1);
    const between = isHtml ? texts[index].replaceAll('&nbsp;', '') : texts[index];
    if (last?.after === index && SPACES.test(between)) {
      last.tags.push(tag);
      last.after++;
    } else {
      runs.push({ tags: [tag], before: index, after: index + 1 });
    }
  });
  return runs;
}

/** The end of a text, for patterns that end in `$`. */
export function tailOf(text: string): string {
  return text.slice(-REACH);
}
