import { SourceRange } from '../../errors/diagnostic';
import { getEditorTagAt } from '../../html/tokenizer';
import { MarkerSyntax, TAG_MARKERS } from '../../syntax/markers';
import { Delimited, TagToken } from '../../syntax/syntax-tree';
import { ParseContext, readDelimited } from '../../syntax/tokenize';
import { trimSpace } from '../../values/spaces';
import { TAGS } from './tags/all-blocks';

const TAG_NAME = /^(?:(elif|else\s+if)\b|\w*)/;
/** Matches the dash of `{%-` or `-%}`. An editor may have replaced it with an en dash. */
const DASH = /[-–]/;
const SPACE_OR_DASH = /[-–\s]|&(?:nbsp|ndash|#8211);/y;

/** Reads the tag that starts at a `{%`, and returns it with the offset at which to continue. */
export function tokenizeTag(
  text: string,
  open: SourceRange,
  markers: MarkerSyntax,
  { config, readDelimited: read = readDelimited }: ParseContext,
): { token: TagToken; next: number } {
  const inTag = { ...markers, findClose: markers.finderOf(TAG_MARKERS[1]) };
  // `parses` is for placeholders. In `{% if a == '%}' %}`, the tag always goes on past the string.
  const found = read(text, open, inTag, { config, parses: () => true });
  if (!found) {
    // No later tag can be closed either, so the rest of the text is skipped.
    const marker = { ...open, innerStart: open.end, innerEnd: open.end, inner: '' };
    return { token: toTagToken(marker, false), next: text.length };
  }
  const token = toTagToken(found, true);
  const { definition, name, end } = token;
  return { token, next: definition?.isComment ? findTag(`end${name}`, text, end) : end };
}

/** Splits a tag's content: `{%- if vip %}` has the name `if` and the argument `vip`. */
function toTagToken(found: Delimited, isClosed: boolean): TagToken {
  const { inner } = found;
  const [trimsBefore, trimsAfter] = [DASH.test(inner.slice(0, 1)), DASH.test(inner.slice(-1))];
  const content = trimSpace(inner.slice(trimsBefore ? 1 : 0, trimsAfter ? -1 : undefined));
  const [word, aliasOfElsif] = TAG_NAME.exec(content) as RegExpExecArray;
  const name = aliasOfElsif ? 'elsif' : word;
  const argument = trimSpace(content.slice(word.length));
  const tag = { name, argument, definition: TAGS.get(name) };
  return { type: 'tag', ...found, ...tag, isClosed, content, trimsBefore, trimsAfter };
}

/** Returns the offset of the next tag of that name, or the length of the text if there is none. */
function findTag(name: string, text: string, from: number): number {
  const [marker] = TAG_MARKERS;
  for (let at = text.indexOf(marker, from); at >= 0; at = text.indexOf(marker, at + 1)) {
    const start = skipToName(text, at + marker.length);
    // One character more tells `endcomment` from `endcomments`.
    if (TAG_NAME.exec(text.slice(start, start + name.length + 1))?.[0] === name) return at;
  }
  return text.length;
}

/** Returns the first offset, from `offset` on, that is no space, dash or editor's HTML tag. */
function skipToName(text: string, offset: number): number {
  for (;;) {
    SPACE_OR_DASH.lastIndex = offset;
    const end = SPACE_OR_DASH.test(text)
      ? SPACE_OR_DASH.lastIndex
      : getEditorTagAt(text, offset)?.end;
    if (end === undefined) return offset;
    offset = end;
  }
}
