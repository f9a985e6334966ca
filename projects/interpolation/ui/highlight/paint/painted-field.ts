import { getScrollContainers } from '../../field/ancestors';
import { Field } from '../../field/field';
import { Listeners } from '../../field/listeners';
import { RichField } from '../../field/rich-field';
import { TextControl } from '../../field/text-field';
import { OverlayPainter } from './overlay-painter';
import { PaintedRange, Painter } from './painter';
import { RichPainter } from './rich-painter';

/** One field with its painter. It reports every event after which the paint may be out of date. */
export class PaintedField {
  /** `undefined` in a browser that lacks what the painter needs. */
  private readonly painter: Painter | undefined;
  private readonly observer: MutationObserver;
  private readonly listeners = new Listeners();
  /** `undefined` after an editor has changed its nodes, which it may do without changing the text. */
  private painted: { text: string; ranges: readonly PaintedRange[] } | undefined;

  constructor(field: Field, onChange: () => void) {
    const { element } = field;
    const page = element.ownerDocument;
    this.painter = createPainter(field);
    this.observer = new MutationObserver(() => {
      this.painted = undefined;
      onChange();
    });
    this.observer.observe(element, { childList: true, characterData: true, subtree: true });

    const { listeners } = this;
    listeners.add(element, ['input', 'focusin', 'focusout', 'selectionchange'], onChange);
    listeners.add(page, ['selectionchange'], onChange);
    listeners.add(page.defaultView, ['resize'], onChange);
    for (const each of getScrollContainers(element)) listeners.add(each, ['scroll'], onChange);
  }

  paint(text: string, ranges: readonly PaintedRange[]): void {
    if (this.painted?.text !== text || !areSameRanges(this.painted.ranges, ranges)) {
      this.painter?.paint(text, ranges);
      this.painted = { text, ranges };
    }
    this.painter?.align();
  }

  destroy(): void {
    this.listeners.removeAll();
    this.observer.disconnect();
    this.painter?.destroy();
  }
}

function createPainter(field: Field): Painter | undefined {
  const view = field.element.ownerDocument.defaultView;
  if (!view) return undefined;
  if (field instanceof RichField) {
    return RichPainter.isSupported(view) ? new RichPainter(field, view) : undefined;
  }
  return OverlayPainter.isSupported(view)
    ? new OverlayPainter(field.element as TextControl, view)
    : undefined;
}

function areSameRanges(a: readonly PaintedRange[], b: readonly PaintedRange[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ kind, start, end }, index) => {
      const other = b[index];
      return kind === other.kind && start === other.start && end === other.end;
    })
  );
}
