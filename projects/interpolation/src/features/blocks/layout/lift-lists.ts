// A loop around one whole list would give a list for each turn, each numbered from 1. So the list's
// own tags are taken out of the body, and the loop writes them once.

import { ListTags } from '../tags/tag';
import { balanceOf } from './balance';
import { tailOf } from './runs';
import { Section, markupOf } from './sections';

/** They are written where no place is read any more, so only the plainest spelling is taken. */
const OPENING =
  /^(\s*)((?:<div(?: [\w-]+="[^"<>]*"){0,16}>\s{0,40}){0,4}<[ou]l(?: [\w-]+="[^"<>]*"){0,16}>)/i;
const CLOSING = /(<\/[ou]l>(?:\s*<\/div>)*)\s*$/i;

/** A section that is one list, and the lengths of the list's tags at its two ends. */
interface List extends ListTags {
  readonly section: Section;
  readonly lengths: readonly [number, number];
}

export function liftLists(texts: string[], blocks: readonly Section[][]): void {
  // From the outside in, so that loops inside each other share one list.
  for (const [body] of [...blocks].reverse()) {
    const lists = body.tag.name === 'for' ? findLists(body, texts) : undefined;
    if (!lists?.length || lists.some(({ opening }) => opening !== lists[0].opening)) continue;
    for (const { section, lengths } of lists) {
      const [first, last] = [section.texts[0], section.texts[section.texts.length - 1]];
      texts[first] = texts[first].slice(lengths[0]);
      texts[last] = texts[last].slice(0, -lengths[1]);
    }
    body.tag.list = { opening: lists[0].opening, closing: lists[0].closing };
  }
}

/** The list that a section is, or those of the blocks that it consists of. Nothing if it has more. */
function findLists(section: Section, texts: readonly string[]): List[] | undefined {
  const markup = markupOf(section, texts);
  if (!section.hasValues && !markup.trim()) {
    const inner = section.inner.map((each) => findLists(each, texts));
    return inner.every((lists) => !!lists) ? inner.flat() : undefined;
  }
  const [start, , opening] = OPENING.exec(texts[section.texts[0]]) ?? [];
  const [end, closing] = CLOSING.exec(tailOf(texts[section.texts[section.texts.length - 1]])) ?? [];
  if (!start || !end) return undefined;
  const isOneList = [markup.slice(start.length, -end.length), opening + closing]
    .map(balanceOf)
    .every(({ closes, opens }) => !closes.length && !opens.length);
  return isOneList
    ? [{ section, opening, closing, lengths: [start.length, end.length] }]
    : undefined;
}
