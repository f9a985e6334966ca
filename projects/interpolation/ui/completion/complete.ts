import { ɵTAG_MARKERS } from 'ngx-snippet-interpolation';
import { AutoInsertedEndMarker } from './auto-inserted-end-marker';
import { getComparisons } from './comparisons';
import { countNeededArguments } from './describe-item';
import { CaretEdit, Completions, Item, isEmptyCode } from './item';
import { CompletionTrigger, TriggerContext } from './trigger';

/** The edit that writes a chosen item. */
export interface CompletionEdit extends CaretEdit {
  /** Whether the item needs a further choice, so that the next list opens at once. */
  readonly opensNextList: boolean;
  /** The end marker of the item's placeholder or tag. */
  readonly endMarker: AutoInsertedEndMarker;
  /** The keys that continue the item if one of them is typed next, such as `|` after a variable. */
  readonly continuedBy: string;
}

/**
 * Returns the edit that writes an item in place of the query, and closes its placeholder or tag.
 * For example, choosing `ticket.id` turns `{{ti` into `{{ ticket.id }}`.
 */
export function complete(
  item: Item,
  { completions, isInPlainText }: CompletionTrigger,
  text: string,
  { delimiters, labels }: TriggerContext,
): CompletionEdit {
  const { node, start, end, isClosed, isFirstWord, role, pipeArgument } = completions;
  const [startMarker, endMarker] = node.type === 'tag' ? ɵTAG_MARKERS : delimiters;
  const following = isClosed ? text.slice(end, node.innerEnd) : '';
  const isAtEnd = isEmptyCode(following);
  const isWildcard = item.text.endsWith('*');
  const argumentStart = isAtEnd && !isWildcard ? getArgumentStart(item, completions) : '';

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

  const needsComparison = isAtEnd && role === 'subject' && getComparisons(item, labels).length > 0;
  const isUnfinished = !!argumentStart || isWildcard || needsComparison;
  // In a tag, an operand with no role is part of a longer expression, as in `{% if (a + b`.
  const isLastWord = node.type !== 'tag' || item.type === 'tag' || !!role;
  const continuesAfterEndMarker = !isClosed || !!endTag || (isAtEnd && isLastWord && !isUnfinished);

  const padding = following ? '' : ' ';
  // If the caret goes after an existing end marker, the edit includes that marker. Any other edit
  // includes the next space, because `RichField` adds one to text that looks like a web address.
  const to =
    isClosed && continuesAfterEndMarker ? node.end : end + Number(following.startsWith(' '));
  const closed = head + padding + (isClosed ? text.slice(end, to) : endMarker);
  const caret = continuesAfterEndMarker && !isUnfinished ? closed.length : head.length;
  const textBefore = isInPlainText
    ? text.slice(0, start) + startMarker
    : text.slice(0, node.innerStart);
  const textAfter = endTag + text.slice(isClosed ? node.end : end);
  const hasLeftPlaceholder = node.type !== 'tag' && caret > head.length;
  const takesColon = item.takesArguments || pipeArgument?.pipe.takesChoices;
  const keysAfterPlaceholder = takesColon ? '|:' : '|';
  return {
    start: from,
    end: to,
    text: closed + endTag,
    caret,
    opensNextList: isUnfinished,
    endMarker: new AutoInsertedEndMarker(endMarker, textBefore, textAfter),
    continuedBy: hasLeftPlaceholder ? keysAfterPlaceholder : argumentStart === ':' ? ':' : '',
  };
}

/** Returns what stands between an item and the argument that has to follow it. */
function getArgumentStart(item: Item, { pipeArgument }: Completions): string {
  const needsArgument = pipeArgument
    ? countNeededArguments(pipeArgument.name) > pipeArgument.index + 1
    : item.isLibraryPipe && countNeededArguments(item.text) > 0;
  return item.argumentStart ?? (needsArgument ? ':' : '');
}
