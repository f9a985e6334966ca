import { FieldText } from './field';

/** A position in the DOM, as the `Range` and `Selection` APIs express it. */
export type Point = readonly [node: Node, offset: number];

/** An editor's content as plain text, with a way to map an index back to the DOM. */
export interface RichText extends FieldText {
  /**
   * Returns the DOM position before the character at `index`. With `isEnd`, returns the position
   * after the previous character, which may be in a different node.
   */
  pointAt(index: number, isEnd?: boolean): Point;
}

/** A range of the text that comes from one DOM position: part of a text node, or an empty line. */
interface Segment {
  readonly start: number;
  readonly length: number;
  readonly point: Point;
}

/** Matches the names of elements that start a new line. */
export const BLOCK =
  /^(?:p|div|h\d|li|[ou]l|d[ltd]|t[dhr]|table|pre|blockquote|section|article|hr)$/;
/** Matches text other than the two invisible characters that editors add to hold the caret. */
const VISIBLE_RUN = /[^\u2060\ufeff]+/g;

/**
 * Converts an editor's content to plain text: `<p>a</p><p>b</p>` becomes `a\nb`. If `point` is
 * inside `root`, the result's `caret` is its index in that text.
 */
export function readRichText(root: HTMLElement, point: Point | undefined): RichText {
  const segments: Segment[] = [];
  const [focusNode, focusOffset = 0] = point ?? [];
  let text = '';
  let caret: number | undefined;
  /** Whether a block has begun or ended since the last content. */
  let isNewLine = false;

  const add = (content: string, point: Point): void => {
    if (isNewLine && segments.length) text += '\n';
    isNewLine = false;
    segments.push({ start: text.length, length: content.length, point });
    text += content;
  };

  const visitText = (node: Text): void => {
    // Line breaks and indentation between block elements are not displayed.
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
    pointAt: (index, isEnd) => findPoint(segments, index, !!isEnd) ?? [root, 0],
  };
}

function findPoint(segments: readonly Segment[], index: number, isEnd: boolean): Point | undefined {
  const touching = findTouching(segments, index);
  const inside = touching.find(({ start, length }) =>
    isEnd ? start < index : index < start + length,
  );
  const segment =
    inside ?? touching.find(({ length }) => length) ?? touching.at(-1) ?? segments.at(-1);
  if (!segment) return undefined;
  const [node, offset] = segment.point;
  return [node, offset + Math.min(index - segment.start, segment.length)];
}

/**
 * Returns the segments that contain an index, or start or end there. Highlighting asks for two
 * points for each placeholder, so this is a binary search.
 */
function findTouching(segments: readonly Segment[], index: number): Segment[] {
  let [first, high] = [0, segments.length];
  while (first < high) {
    const middle = (first + high) >> 1;
    if (segments[middle].start + segments[middle].length < index) first = middle + 1;
    else high = middle;
  }
  let end = first;
  while (end < segments.length && segments[end].start <= index) end++;
  return segments.slice(first, end);
}
