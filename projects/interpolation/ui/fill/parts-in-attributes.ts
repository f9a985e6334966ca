import { RenderedPart, ɵtokenizeHtml } from 'ngx-snippet-interpolation';

/** Captures the name of the attribute whose quoted value is still open at the end of a text. */
const OPEN_ATTRIBUTE = /([\w-]+)\s*=\s*(?:"[^"]*|'[^']*)$/;

/** Returns the missing parts of an HTML result that are in an attribute, each with its name. */
export function findPartsInAttributes(parts: readonly RenderedPart[]): Map<RenderedPart, string> {
  const found = new Map<RenderedPart, string>();
  const tokens = [...ɵtokenizeHtml(parts.map(({ text }) => text).join(''))];
  let [offset, index] = [0, 0];
  for (const part of parts) {
    while (index < tokens.length && tokens[index].end <= offset) index++;
    const token = tokens.at(index);
    if (part.type === 'missing' && token?.type === 'startTag' && token.start < offset) {
      const [, name = ''] = OPEN_ATTRIBUTE.exec(token.source.slice(0, offset - token.start)) ?? [];
      found.set(part, name.toLowerCase());
    }
    offset += part.text.length;
  }
  return found;
}
