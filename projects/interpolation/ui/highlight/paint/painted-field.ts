import { getAncestors } from '../../field/ancestors';
import { Field } from '../../field/field';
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
  private readonly cleanups: (() => void)[] = [];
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

    const listen = (target: EventTarget | null, ...types: string[]): void => {
      for (const type of types) {
        target?.addEventListener(type, onChange, { passive: true });
        this.cleanups.push(() => target?.removeEventListener(type, onChange));
      }
    };
    listen(element, 'input', 'focusin', 'focusout', 'selectionchange', 'scroll');
    listen(page, 'selectionchange', 'scroll');
    listen(page.defaultView, 'resize');
    for (const ancestor of getAncestors(element)) listen(ancestor, 'scroll');
    // For a field in an iframe, this is the page around it. A listener is never added twice.
    listen(document, 'scroll');
  }

  paint(text: string, ranges: readonly PaintedRange[]): void {
    if (this.painted?.text !== text || !areSameRanges(this.painted.ranges, ranges)) {
      this.painter?.paint(text, ranges);
      this.painted = { text, ranges };
    }
    this.painter?.align();
  }

  destroy(): void {
    for (const cleanup of this.cleanups) cleanup();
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
