import { parseMarkup, toTextBlocks } from '../plain-text';

/** A reply as it leaves the editor: for the conversation, the clipboard or the mail client. */
export interface OutgoingReply {
  readonly markup: string;
  readonly text: string;
}

/** Converts the editor's HTML, so that it looks the same outside the editor. */
export function toOutgoingReply(draft: string): OutgoingReply {
  const body = parseMarkup(draft);
  while (body.lastElementChild?.matches('p') && !body.lastElementChild.textContent.trim()) {
    body.lastElementChild.remove();
  }
  for (const lineBreak of body.querySelectorAll(':scope > p br'))
    splitIfDirectionChanges(lineBreak);
  // A browser shows an empty line at the end of a paragraph only if a line break follows it.
  for (const paragraph of body.querySelectorAll('p')) {
    if ((paragraph.lastChild?.nodeName ?? 'BR') === 'BR')
      paragraph.append(document.createElement('br'));
  }
  for (const block of body.children) block.setAttribute('dir', 'auto');

  // Two paragraphs get a blank line between them, unless the agent has typed one.
  const lines = toTextBlocks(draft).map((block, index, all) =>
    block && all[index - 1] ? `\n${block}` : block,
  );
  return { markup: body.innerHTML, text: lines.join('\n').trimEnd() };
}

/**
 * In the editor, each line has its own direction. In a mail, only a paragraph can have one. So an
 * Arabic line after "Hi Ada," has to start a new paragraph.
 */
function splitIfDirectionChanges(lineBreak: Element): void {
  const paragraph = lineBreak.closest('p')!;
  const rest = new Range();
  rest.selectNodeContents(paragraph);
  rest.setStartAfter(lineBreak);
  const direction = getDirection(rest.toString());
  if (!direction || direction === getDirection(paragraph.textContent)) return;
  const next = paragraph.cloneNode();
  next.appendChild(rest.extractContents());
  paragraph.after(next);
  lineBreak.remove();
}

/** Returns the direction of the first letter, if there is one. */
function getDirection(text: string): string | undefined {
  const letter = /\p{L}/u.exec(text)?.[0];
  return letter && (/[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(letter) ? 'rtl' : 'ltr');
}
