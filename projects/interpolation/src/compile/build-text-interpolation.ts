import { CompiledExpression } from './compiled-expression';
import { Snippet } from './read-snippet';
import { Piece } from './reply';
import { Slot, UrlSlots } from './slot';
import { TextInterpolation } from './text-interpolation';

/** Lines up the texts and the part functions of a snippet that has no errors. */
export function buildTextInterpolation(snippet: Snippet, mode: string): TextInterpolation {
  const { placeholders, texts, urls } = snippet.layout;
  const slots = placeholders.map(
    (placeholder, index) =>
      new Slot(snippet.expressions[index] as CompiledExpression, placeholder, mode),
  );
  const pieces: Piece[] = [texts[0]];
  for (let index = 0; index < slots.length;) {
    const url = urls.get(index);
    const next = index + (url?.count ?? 1);
    pieces.push(url ? new UrlSlots(url, slots.slice(index, next)) : slots[index], texts[next]);
    index = next;
  }
  return new TextInterpolation(
    { source: snippet.text, mode, pieces: snippet.nest?.(pieces, slots) ?? pieces, slots },
    snippet.compiler.config,
  );
}
