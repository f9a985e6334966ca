import { FieldRange } from '../list/list-source';
import { Request } from './find-request';

const REST_OF_WORD = /^[\p{IDC}$.]*/u;
const TAKES_ARGUMENT = /^(?:if|elsif|unless|case|when|for)$/;

/** Writes a word in place of what was typed of it, and closes its placeholder or tag. */
export function complete(word: string, request: Request, { field, start, end }: FieldRange): void {
  const [open, close] = request.markers;
  const { text } = field.read();
  const [following] = text.slice(end).split('\n', 1);
  const closeAt = following.indexOf(close);
  const isClosed =
    closeAt >= 0 &&
    (open === close
      ? following.split(close).length % 2 === 0
      : !following.slice(0, closeAt).includes(open));
  // Within a closed placeholder the rest of the old word goes too; elsewhere it is prose.
  const rest = isClosed ? (REST_OF_WORD.exec(following.slice(0, closeAt))?.[0] ?? '') : '';

  const needsArgument = request.wants === 'tag' && TAKES_ARGUMENT.test(word);
  const isBare = !isClosed || !following.slice(rest.length, closeAt).replace('-', '').trim();
  const argument = needsArgument && isBare ? (word === 'for' ? ' item in ' : ' ') : '';
  const dash = text[start + open.length] === '-' ? '-' : '';
  const lead = request.isFirst ? `${open}${dash} ` : text[start - 1] === '|' ? ' ' : '';
  const head = lead + word.replace(/\*$/, '') + argument;
  const tail = isClosed ? (closeAt === rest.length ? ' ' : '') : ` ${close}`;

  field.replace(start, end + rest.length, { text: head + tail }, () => {
    if (argument || word.endsWith('*')) field.select(start + head.length);
  });
}
