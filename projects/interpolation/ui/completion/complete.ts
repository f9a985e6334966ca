import { ɵinternals } from 'ngx-snippet-interpolation';
import { getPipeHelp } from './explanations';
import { CompletionTrigger } from './find-trigger';
import { QUESTION_PREFIX, isAnyQuestion } from './questions';

const TAG_MARKERS = ['{%', '%}'] as const;

/** Replaces a range of the field's text. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The edit that writes a chosen item. Its offsets within `text` count from the edit's start. */
export interface CompletionEdit extends TextEdit {
  /** Where the author goes on typing, within `text`. */
  readonly caret: number;
  /** Whether the item needs a further choice, so that the next list opens at once. */
  readonly opensNextList: boolean;
  /** The end marker that the edit writes, and where it ends within `text`. */
  readonly endMarker?: { readonly text: string; readonly end: number };
}

/**
 * Returns the edit that writes an item in place of the query, and closes its placeholder or tag.
 * For example, choosing `ticket.id` turns `{{ti` into `{{ ticket.id }}`.
 */
export function complete(
  item: ɵinternals.CompletionItem,
  { completions, isInPlainText }: CompletionTrigger,
  text: string,
  delimiters: readonly [string, string],
): CompletionEdit {
  const { node, start, end, isClosed, isFirstWord } = completions;
  const [startMarker, endMarker] = node.type === 'tag' ? TAG_MARKERS : delimiters;
  const following = isClosed ? text.slice(end, node.innerEnd) : '';
  const argumentStart = following.replace('-', '').trim() ? '' : getArgumentStart(item);

  // The first word and the name of a pipe get exactly one space before them.
  const hasSpaceBefore = !isInPlainText && (isFirstWord || item.type === 'pipe');
  // The edit then begins one character earlier, because an editor makes a leading space `&nbsp;`.
  const [before = ''] = (hasSpaceBefore && /\S\s*$/u.exec(text.slice(node.start, start))) || [];
  const from = start - before.length;
  const lead = isInPlainText ? `${startMarker} ` : before && `${before.trimEnd()} `;
  const head = lead + item.text.replace(/\*$/, '') + argumentStart;
  const endTag = item.missingEndTag ? TAG_MARKERS.join(` ${item.missingEndTag} `) : '';

  const isUnfinished = !!argumentStart || item.text.endsWith('*');
  // A question is named in a second step, inside the placeholder that the first step has closed.
  const namesQuestion =
    node.type !== 'tag' && item.text.startsWith(QUESTION_PREFIX) && !following.trim();
  const continuesAfterEndMarker = !isClosed || !!endTag || (namesQuestion && !isUnfinished);

  const padding = following ? '' : ' ';
  // To continue after an existing end marker, the edit has to reach that far. Otherwise it includes
  // the next space, because a rich field adds one to a bare path such as `ticket.id`.
  const to =
    isClosed && continuesAfterEndMarker ? node.end : end + Number(following.startsWith(' '));
  const closed = head + padding + (isClosed ? text.slice(end, to) : endMarker);
  return {
    start: from,
    end: to,
    text: closed + endTag,
    caret: continuesAfterEndMarker && !isUnfinished ? closed.length : head.length,
    opensNextList: isAnyQuestion(item) || (item.type === 'tag' && isUnfinished),
    endMarker: isClosed ? undefined : { text: endMarker, end: closed.length },
  };
}

/** Returns what stands between a name and the argument that it cannot do without. */
function getArgumentStart(item: ɵinternals.CompletionItem): string {
  if (item.takesArgument) return item.text === 'for' ? ' item in ' : ' ';
  return getPipeHelp(item)?.exampleArguments ? ':' : '';
}
