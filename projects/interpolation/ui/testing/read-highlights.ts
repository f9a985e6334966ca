import { RangeKind } from '../highlight/paint/painter';

/** Returns the text of each range that is painted as `kind` in a contenteditable. */
export function readHighlights(editor: HTMLElement, kind: RangeKind): string[] {
  const page = editor.ownerDocument;
  const texts: string[] = [];
  page.defaultView?.CSS.highlights.get(`ngx-snippet-${kind}`)?.forEach((painted) => {
    if (!editor.contains(painted.startContainer)) return;
    const range = page.createRange();
    range.setStart(painted.startContainer, painted.startOffset);
    range.setEnd(painted.endContainer, painted.endOffset);
    texts.push(range.toString());
  });
  return texts;
}
