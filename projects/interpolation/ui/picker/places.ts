import { parseInertHtml } from '../field/html-sinks';

/** A part's number between two noncharacters, which carries its place through the conversions. */
export const PLACE = /\ufdd0(\d+)\ufdd1/g;

export function placeOf(index: number): string {
  return `\ufdd0${index}\ufdd1`;
}

/**
 * Writes each place's mark after it, as text. Nobody would see one in an attribute, so that moves
 * behind its element. Parsing the markup loads nothing and runs nothing.
 */
export function markInHtml(
  markup: string,
  markFor: (index: number) => string,
  cursor: number,
): string {
  const body = parseInertHtml(`<body>${markup}`);
  for (const element of body.querySelectorAll('*')) {
    const places = [...element.attributes].flatMap(({ value }) => value.match(PLACE) ?? []);
    if (places.length) element.after(places.join(''));
  }
  const texts = body.ownerDocument.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    text.data = text.data.replace(PLACE, (place, index: string) => place + markFor(+index));
    if (text.data.includes(placeOf(cursor))) makeRoom(text, placeOf(cursor));
  }
  // Trusted Types forbid writing to attributes such as `onclick`. So a place that was copied out of
  // an attribute is removed from the finished markup, where it stands before its copy.
  const html = body.innerHTML;
  return html.replace(PLACE, (place, _, at: number) => (html.includes(place, at + 1) ? '' : place));
}

/** Keeps the space before the caret, and an empty line for it, which HTML would collapse. */
function makeRoom(text: Text, place: string): void {
  text.data = text.data.replace(new RegExp(` (?=${place}(?: |$))`), '\u00a0');
  if (text.data === place && text.parentElement?.matches('p, div, li') && !text.nextSibling)
    text.after(text.ownerDocument.createElement('br'));
}
