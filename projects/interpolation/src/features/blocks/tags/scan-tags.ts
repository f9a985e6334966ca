import { SourceRange } from '../../../errors/diagnostic';
import { ParseContext, Scan } from '../../../syntax/grammar';
import { MarkerFinder, Notation } from '../../../syntax/notation';
import { Placeholder, placeholderBetween } from '../../../syntax/placeholder';
import { endsEscapedMarker, readPlaceholder } from '../../../syntax/scan';
import { trimSpace } from '../../../values/spaces';
import { TAG_MARKERS, Tag } from './tag';

const NAME = /^(?:(elif|else\s+if)\b|\w*)/;
/** The start of the tag that ends a comment, with any spaces and tags that an editor put in it. */
const END_OF_COMMENT = /\{%-?(?:\s|&nbsp;|<[^<>]{0,200}>){0,20}endcomment/g;

/** Finds the placeholders and the tags in one pass, so that neither is seen inside the other. */
export function scanWithTags(text: string, notation: Notation, context: ParseContext): Scan {
  const { maxPlaceholders } = context.config.limits;
  const [findOpen, findClose] = TAG_MARKERS.map(notation.finderOf);
  const inTag = { ...notation, findOpen, findClose };
  // What a tag means is judged later, so one whose string holds `%}` need only close that string.
  const anyTag: ParseContext = { config: context.config, parses: () => true };
  const nextPlaceholder = lookingAhead(notation.findOpen);
  const nextTag = lookingAhead(findOpen);
  const placeholders: Placeholder[] = [];
  const unclosed: SourceRange[] = [];
  let from = 0;

  while (placeholders.length <= maxPlaceholders && unclosed.length <= maxPlaceholders) {
    const [open, tagOpen] = [nextPlaceholder(text, from), nextTag(text, from)];
    if (tagOpen && !(open && open.start < tagOpen.start)) {
      if (endsEscapedMarker(text, tagOpen.start, notation)) {
        from = tagOpen.start + 1;
        continue;
      }
      const found = readPlaceholder(text, tagOpen, inTag, anyTag);
      const tag = toTag(found ?? placeholderBetween(tagOpen, tagOpen, ''), !!found);
      placeholders.push(tag);
      // With no end marker left, the snippet is refused whatever follows.
      if (!found) break;
      from = tag.name === 'comment' ? endOfComment(text, tag.end) : tag.end;
    } else if (!open) {
      break;
    } else if (endsEscapedMarker(text, open.start, notation)) {
      from = open.start + 1;
    } else {
      const found = unclosed.length ? undefined : readPlaceholder(text, open, notation, context);
      if (found) placeholders.push(found);
      else unclosed.push(open);
      from = (found ?? open).end;
    }
  }
  return { placeholders, unclosed };
}

/** Searches again only when its last find has been passed, which keeps the scan linear. */
function lookingAhead(find: MarkerFinder): MarkerFinder {
  let next: SourceRange | undefined = { start: -1, end: -1 };
  return (text, from) => (next && next.start < from ? (next = find(text, from)) : next);
}

function endOfComment(text: string, from: number): number {
  END_OF_COMMENT.lastIndex = from;
  return END_OF_COMMENT.exec(text)?.index ?? text.length;
}

function toTag(found: Placeholder, isClosed: boolean): Tag {
  // An editor may have made a typographic dash of the one that trims.
  const [trimsBefore, trimsAfter] = [found.inner[0], found.inner.at(-1)].map((sign) =>
    /[-–]/.test(sign ?? ''),
  );
  const content = trimSpace(found.inner.slice(+trimsBefore, trimsAfter ? -1 : undefined));
  const [word, elsif] = NAME.exec(content) as RegExpExecArray;
  return {
    ...found,
    inner: '',
    content: isClosed ? content : undefined,
    name: elsif ? 'elsif' : word,
    argument: trimSpace(content.slice(word.length)),
    trimsBefore,
    trimsAfter,
  };
}
