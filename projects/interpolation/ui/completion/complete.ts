import { ɵinternals } from 'ngx-snippet-interpolation';
import { Field } from '../field/field';

const TAG_END_MARKER = '%}';

/**
 * Writes a chosen item in place of the word at the caret, and closes its placeholder or tag. For
 * example, choosing `ticket.id` turns `{{ti` into `{{ ticket.id }}`.
 */
export function complete(
  item: ɵinternals.CompletionItem,
  { node, start, end, isClosed, isFirstWord }: ɵinternals.Completions,
  field: Field,
  [, placeholderEndMarker]: readonly [string, string],
): void {
  const { text } = field.read();
  const preceding = text.slice(node.start, start);
  const following = isClosed ? text.slice(end, node.innerEnd) : '';
  const needsArgument = item.takesArgument && !following.replace('-', '').trim();
  const argument = needsArgument ? (item.text === 'for' ? ' item in ' : ' ') : '';

  // The first word and the name of a pipe get exactly one space before them.
  const hasSpaceBefore = isFirstWord || item.type === 'pipe';
  const from = hasSpaceBefore ? node.start + preceding.trimEnd().length : start;
  const head = (hasSpaceBefore ? ' ' : '') + item.text.replace(/\*$/, '') + argument;
  const endMarker = node.type === 'tag' ? TAG_END_MARKER : placeholderEndMarker;
  const tail = isClosed ? (following ? '' : ' ') : ` ${endMarker}`;

  field.replace(from, end, { text: head + tail }, () => {
    if (argument || item.text.endsWith('*')) field.select(from + head.length);
  });
}
