import { CaretEdit } from './item';
import { TriggerContext } from './trigger';

const END_TAG_AT_END = /\{%-?\s*(end\w+)\s*-?%\}$/;

/**
 * Many authors type the end tag that completion has already written. If an edit finishes an end tag
 * beside an equal one, and the snippet needs only one, this returns an edit that leaves one.
 */
export function findRepeatedEndTag(
  text: string,
  edit: Omit<CaretEdit, 'caret'>,
  { analyze }: TriggerContext,
): CaretEdit | undefined {
  const [before, after] = [text.slice(0, edit.start) + edit.text, text.slice(edit.end)];
  const found = END_TAG_AT_END.exec(before);
  if (!found) return undefined;
  const [tag, name] = found;
  const sameTag = String.raw`\{%-?\s*${name}\s*-?%\}`;
  const [following = ''] = new RegExp(String.raw`^\s*${sameTag}`).exec(after) ?? [];
  const preceding = before.slice(0, found.index).search(new RegExp(String.raw`${sameTag}\s*$`));
  if (!following && preceding < 0) return undefined;

  const [start, end] = [following ? found.index : preceding, edit.end + following.length];
  const countErrors = (snippet: string): number =>
    analyze(snippet).diagnostics.filter(({ severity }) => severity === 'error').length;
  // Nested blocks need both end tags.
  const isRepeat =
    countErrors(text.slice(0, start) + tag + text.slice(end)) < countErrors(before + after);
  return isRepeat ? { start, end, text: tag, caret: tag.length } : undefined;
}
