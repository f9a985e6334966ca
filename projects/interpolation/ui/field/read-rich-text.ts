import { FieldText } from './field';

/** A place in the DOM. */
export type Point = readonly [node: Node, offset: number];

/** An editor's content as text, and the way from an index in it back into the DOM. */
export interface RichText extends FieldText {
  /** The place before the character at an index, or with `isEnd`, after the one before it. */
  pointAt(index: number, isEnd?: boolean): Point;
}

/** A stretch of the text that is all in one place: part of a text node, or an empty line. */
interface Stretch {
  readonly start: number;
  readonly length: number;
  readonly point: Point;
}

export const BLOCK =
  /^(?:p|div|h\d|li|[ou]l|d[ltd]|t[dhr]|table|pre|blockquote|section|article|hr)$/;
/** Editors park the caret beside these two invisible characters, which are no part of the text. */
const VISIBLE_RUN = /[^\u2060\ufeff]+/g;

/** Reads an editor's content. `caret` is the index of the given point, if that is in it. */
export function readRichText(root: HTMLElement, point: Point | undefined): RichText {
  const stretches: Stretch[] = [];
  const [focusNode, focusOffset = 0] = point ?? [];
  let text = '';
  let caret: number | undefined;
  /** Whether a block has begun or ended since the last content. */
  let isNewLine = false;

  const add = (content: string, point: Point): void => {
    if (isNewLine && stretches.length) text += '\n';
    isNewLine = false;
    stretches.push({ start: text.length, length: content.length, point });
    text += content;
  };

  const visitText = (node: Text): void => {
    // The line breaks between the blocks of formatted markup show nothing.
    if (isNewLine && /^\s*\n\s*$/.test(node.data) && node !== focusNode) return;
    add('', [node, 0]);
    if (node === focusNode) {
      caret =
        text.length + (node.data.slice(0, focusOffset).match(VISIBLE_RUN)?.join('').length ?? 0);
    }
    for (const { 0: run, index } of node.data.matchAll(VISIBLE_RUN)) {
      add(run.replaceAll('\u00a0', ' '), [node, index]);
    }
  };

  const visitElement = (element: Element): void => {
    const isBlock = BLOCK.test(element.localName);
    isNewLine ||= isBlock;
    const children = [...element.childNodes];
    children.forEach((child, index) => {
      const isBreak = child.nodeName === 'BR';
      const hasCaret = element === focusNode && index === focusOffset;
      if (isBreak || hasCaret) add('', [element, index]);
      if (hasCaret) caret = text.length;
      if (isBreak) isNewLine = true;
      else if (child.nodeType === Node.TEXT_NODE) visitText(child as Text);
      else if (child.nodeType === Node.ELEMENT_NODE) visitElement(child as Element);
    });
    if (element === focusNode && focusOffset >= children.length) {
      // After the last block, the caret shows at that block's end.
      if (!isNewLine || !children.length) add('', [element, children.length]);
      caret = text.length;
    }
    isNewLine ||= isBlock;
  };

  visitElement(root);
  return {
    text,
    caret,
    pointAt: (index, isEnd) => findPoint(stretches, index, !!isEnd) ?? [root, 0],
  };
}

function findPoint(
  stretches: readonly Stretch[],
  index: number,
  isEnd: boolean,
): Point | undefined {
  const touching = stretches.filter(
    ({ start, length }) => start <= index && index <= start + length,
  );
  const inside = touching.find(({ start, length }) =>
    isEnd ? start < index : index < start + length,
  );
  const stretch =
    inside ?? touching.find(({ length }) => length) ?? touching.at(-1) ?? stretches.at(-1);
  if (!stretch) return undefined;
  const [node, offset] = stretch.point;
  return [node, offset + Math.min(index - stretch.start, stretch.length)];
}
