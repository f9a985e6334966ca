import { ɵQUESTION_PREFIX, ɵTAG_MARKERS } from 'ngx-snippet-interpolation';
import { TextRange } from '../field/field';
import { getComparisons } from './comparisons';
import { getPipeHelp } from './describe-item';
import { Item, isEmptyCode } from './item';
import { isAnyQuestion } from './questions';
import { CompletionTrigger, TriggerContext } from './trigger';

/** Replaces a range of the field's text, and places the caret. */
export interface CaretEdit extends TextRange {
  readonly text: string;
  /** Where the author goes on typing, within `text`. */
  readonly caret: number;
}

/** The edit that writes a chosen item. Its offsets within `text` count from the edit's start. */
export interface CompletionEdit extends CaretEdit {
  /** Whether the item needs a further choice, so that the next list opens at once. */
  readonly opensNextList: boolean;
  /** The end marker that the edit writes, and where it ends within `text`. */
  readonly endMarker?: { readonly text: string; readonly end: number };
}

/**
 * Returns the edit that writes an item in place of the query, and closes its placeholder or tag.
 * For example, choosing `ticket.id` turns `{{ti` into `{{ ticket.id }}`.
 *
 * @param hasWrittenEndMarker Whether an earlier choice has closed this placeholder or tag.
 */
export function complete(
  item: Item,
  { completions, isInPlainText }: CompletionTrigger,
  text: string,
  { delimiters, labels }: TriggerContext,
  hasWrittenEndMarker: boolean,
): CompletionEdit {
  const { node, start, end, isClosed, isFirstWord, role } = completions;
  const [startMarker, endMarker] = node.type === 'tag' ? ɵTAG_MARKERS : delimiters;
  const following = isClosed ? text.slice(end, node.innerEnd) : '';
  const isAtEnd = isEmptyCode(following);
  const argumentStart = isAtEnd ? getArgumentStart(item) : '';

  // The first word, a pipe and an operator get exactly one space before them.
  const hasSpaceBefore =
    !isInPlainText &&
    !!item.text &&
    (isFirstWord || item.type === 'pipe' || item.type === 'comparison');
  // An editor would turn a leading space into `&nbsp;`, so the edit starts at the character before.
  const [before = ''] = (hasSpaceBefore && /\S\s*$/u.exec(text.slice(node.start, start))) || [];
  const from = start - before.length;
  const lead = isInPlainText ? `${startMarker} ` : before && `${before.trimEnd()} `;
  const head = lead + item.text.replace(/\*$/, '') + argumentStart;
  const endTag = item.missingEndTag ? ɵTAG_MARKERS.join(` ${item.missingEndTag} `) : '';

  const needsComparison =
    isAtEnd && role === 'subject' && getComparisons(item.variable, labels).length > 0;
  const isUnfinished = !!argumentStart || item.text.endsWith('*') || needsComparison;
  const isLastWord =
    node.type === 'tag'
      ? role === 'last' ||
        item.type === 'comparison' ||
        (role === 'subject' && item.variable?.type === 'boolean')
      : hasWrittenEndMarker || item.text.startsWith(ɵQUESTION_PREFIX);
  const continuesAfterEndMarker = !isClosed || !!endTag || (isAtEnd && isLastWord && !isUnfinished);

  const padding = following ? '' : ' ';
  // If the caret goes after an existing end marker, the edit includes that marker. Any other edit
  // includes the next space, because `RichField` adds one to text that looks like a web address.
  const to =
    isClosed && continuesAfterEndMarker ? node.end : end + Number(following.startsWith(' '));
  const closed = head + padding + (isClosed ? text.slice(end, to) : endMarker);
  return {
    start: from,
    end: to,
    text: closed + endTag,
    caret: continuesAfterEndMarker && !isUnfinished ? closed.length : head.length,
    opensNextList:
      isAnyQuestion(item) ||
      needsComparison ||
      (node.type === 'tag' && !!item.argumentStart && isAtEnd),
    endMarker: isClosed ? undefined : { text: endMarker, end: closed.length },
  };
}

/** Returns what stands between a name and the argument that it cannot do without. */
function getArgumentStart(item: Item): string {
  return item.argumentStart ?? (getPipeHelp(item)?.exampleArguments ? ':' : '');
}
