import { Tag, TextNode } from '../../../syntax/syntax-tree';

/** Tags that have only spaces between them, and so share a line. */
export interface TagRun {
  readonly tags: Tag[];
  /** The text before the first tag. */
  readonly before: TextNode;
  /** The text after the last tag. */
  after: TextNode;
}

const SPACES = /^[^\S\r\n]*$/;
/** Nobody indents a tag further than this. Looking only this far back keeps the work linear. */
const MAX_LOOK_BACK = 400;

export function findTagRuns(tags: readonly Tag[], isHtml: boolean): TagRun[] {
  const runs: TagRun[] = [];
  for (const tag of tags) {
    const { textBefore, textAfter } = tag;
    const run = runs.at(-1);
    const between = isHtml ? textBefore.text.replaceAll('&nbsp;', '') : textBefore.text;
    if (run?.after === textBefore && SPACES.test(between)) {
      run.tags.push(tag);
      run.after = textAfter;
    } else {
      runs.push({ tags: [tag], before: textBefore, after: textAfter });
    }
  }
  return runs;
}

/** Removes the spaces inside a run, and the given number of characters before and after it. */
export function cutAroundRun(
  { tags, before, after }: TagRun,
  lengthBefore: number,
  lengthAfter: number,
): void {
  before.text = before.text.slice(0, before.text.length - lengthBefore);
  for (const { textBefore } of tags.slice(1)) textBefore.text = '';
  after.text = after.text.slice(lengthAfter);
}

/** The end of a text, for patterns that end in `$`. */
export function tailOf(text: string): string {
  return text.slice(-MAX_LOOK_BACK);
}
