import { SourceRange } from '../../errors/diagnostic';
import { MarkerSyntax } from '../../syntax/markers';
import { Delimited, TagToken } from '../../syntax/syntax-tree';
import { ParseContext, readDelimited } from '../../syntax/tokenize';
import { trimSpace } from '../../values/spaces';

export const TAG_MARKERS = ['{%', '%}'] as const;

const TAG_NAME = /^(?:(elif|else\s+if)\b|\w*)/;
/** A dash that trims. An editor may have made a typographic one of it. */
const DASH = /[-–]/;
/** The start of the tag that ends a comment, with any spaces and HTML tags that an editor put in it. */
const END_OF_COMMENT = /\{%-?(?:\s|&nbsp;|<[^<>]{0,200}>){0,20}endcomment/g;

/** Reads the tag that starts at a `{%`, and returns it with the offset at which to go on. */
export function tokenizeTag(
  text: string,
  open: SourceRange,
  markers: MarkerSyntax,
  { config }: ParseContext,
): { token: TagToken; next: number } {
  const inTag = { ...markers, findClose: markers.finderOf(TAG_MARKERS[1]) };
  // A tag's content is validated later. So if a string in it holds `%}`, any end of that string will do.
  const found = readDelimited(text, open, inTag, { config, parses: () => true });
  if (!found) {
    // With no end marker left, the snippet has an error whatever follows.
    const marker = { ...open, innerStart: open.end, innerEnd: open.end, inner: '' };
    return { token: toTagToken(marker, false), next: text.length };
  }
  const token = toTagToken(found, true);
  return { token, next: token.name === 'comment' ? findEndOfComment(text, token.end) : token.end };
}

export function toTagToken(found: Delimited, isClosed: boolean): TagToken {
  const { inner } = found;
  const [trimsBefore, trimsAfter] = [DASH.test(inner.slice(0, 1)), DASH.test(inner.slice(-1))];
  const content = trimSpace(inner.slice(trimsBefore ? 1 : 0, trimsAfter ? -1 : undefined));
  const [word, otherSpellingOfElsif] = TAG_NAME.exec(content) as RegExpExecArray;
  const name = otherSpellingOfElsif ? 'elsif' : word;
  const argument = trimSpace(content.slice(word.length));
  return { type: 'tag', ...found, isClosed, content, name, argument, trimsBefore, trimsAfter };
}

/** Writes a tag for a message: `endif` gives `{% endif %}`. */
export function formatTag(content: string): string {
  return `{% ${content} %}`;
}

function findEndOfComment(text: string, from: number): number {
  END_OF_COMMENT.lastIndex = from;
  return END_OF_COMMENT.exec(text)?.index ?? text.length;
}
