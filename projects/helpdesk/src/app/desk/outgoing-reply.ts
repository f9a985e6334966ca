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
