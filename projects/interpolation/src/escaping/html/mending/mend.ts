import { escapeHtml } from '../../../html/entities';
import { ParseContext } from '../../../syntax/grammar';
import { Notation } from '../../../syntax/notation';
import { Placeholder } from '../../../syntax/placeholder';
import { textsAround } from '../../../syntax/scan';
import { moveTagsOut } from './move-tags-out';

/** The markup around the placeholders, with the tags that an editor left inside them moved out. */
export function mendTexts(
  text: string,
  placeholders: readonly Placeholder[],
  notation: Notation,
  { config }: ParseContext,
): string[] {
  const texts = textsAround(text, placeholders, notation);
  placeholders.forEach((placeholder, index) => {
    const [before, after] = moveTagsOut(text, placeholder);
    if (/[<&]/.test(text.slice(placeholder.start, placeholder.end))) {
      placeholder.markup = (plain) => before + escapeHtml(plain) + after;
      placeholder.innerMarkup = text.slice(placeholder.innerStart, placeholder.innerEnd);
    }
    texts[index] += before;
    texts[index + 1] = after + texts[index + 1];
  });
  config.blocks?.tidy(texts, placeholders, true);
  return texts;
}
