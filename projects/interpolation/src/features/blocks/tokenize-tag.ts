import { SourceRange } from '../../errors/diagnostic';
import { getEditorTagAt } from '../../html/tokenizer';
import { MarkerSyntax } from '../../syntax/markers';
import { Delimited, TagToken } from '../../syntax/syntax-tree';
import { ParseContext, readDelimited } from '../../syntax/tokenize';
import { trimSpace } from '../../values/spaces';

export const TAG_MARKERS = ['{%', '%}'] as const;

const TAG_NAME = /^(?:(elif|else\s+if)\b|\w*)/;
/** Matches the dash of `{%-` or `-%}`. An editor may have replaced it with an en dash. */
const DASH = /[-–]/;
const SPACE = /\s|&nbsp;/y;

/** Reads the tag that starts at a `{%`, and returns it with the offset at which to continue. */
export function tokenizeTag(
  text: string,
  open: SourceRange,
  markers: MarkerSyntax,
  { config, readDelimited: read = readDelimited }: ParseContext,
): { token: TagToken; next: number } {
  const inTag = { ...markers, findClose: markers.finderOf(TAG_MARKERS[1]) };
  // A tag's content is validated later. So if a string in it holds `%}`, any end of that string will do.
  const found = read(text, open, inTag, { config, parses: () => true });
  if (!found) {
    // With no end marker left, the snippet has an error whatever follows.
    const marker = { ...open, innerStart: open.end, innerEnd: open.end, inner: '' };
    return { token: toTagToken(marker, false), next: text.length };
  }
  const token = toTagToken(found, true);
  return { token, next: token.name === 'comment' ? findEndOfComment(text, token.end) : token.end };
}

/** Splits a tag's content: `{%- if vip %}` has the name `if` and the argument `vip`. */
function toTagToken(found: Delimited, isClosed: boolean): TagToken {
  const { inner } = found;
  const [trimsBefore, trimsAfter] = [DASH.test(inner.slice(0, 1)), DASH.test(inner.slice(-1))];
  const content = trimSpace(inner.slice(trimsBefore ? 1 : 0, trimsAfter ? -1 : undefined));
  const [word, aliasOfElsif] = TAG_NAME.exec(content) as RegExpExecArray;
  const name = aliasOfElsif ? 'elsif' : word;
  const argument = trimSpace(content.slice(word.length));
  return { type: 'tag', ...found, isClosed, content, name, argument, trimsBefore, trimsAfter };
}

/** Writes a tag for a message: `endif` gives `{% endif %}`. */
export function formatTag(content: string): string {
  return `{% ${content} %}`;
}

/** Returns the offset of the next `{% endcomment`, or the length of the text if there is none. */
function findEndOfComment(text: string, from: number): number {
  const [marker] = TAG_MARKERS;
  for (
    let start = text.indexOf(marker, from);
    start >= 0;
    start = text.indexOf(marker, start + 1)
  ) {
    let offset = start + marker.length;
    if (text[offset] === '-') offset++;
    if (text.startsWith('endcomment', skipSpacesAndMarkup(text, offset))) return start;
  }
  return text.length;
}

/** Returns the first offset, from `offset` on, that is neither a space nor in an editor's HTML tag. */
function skipSpacesAndMarkup(text: string, offset: number): number {
  for (;;) {
    SPACE.lastIndex = offset;
    const end = SPACE.test(text) ? SPACE.lastIndex : getEditorTagAt(text, offset)?.end;
    if (end === undefined) return offset;
    offset = end;
  }
}
