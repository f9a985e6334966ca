import { getAncestors } from '../../field/ancestors';
import { copyTextStyles } from '../../field/measure-character';
import { TextControl } from '../../field/text-field';
import { clamp } from '../../popup/place-popup';
import { PaintedRange, Painter } from './painter';
import { createRangeStyles, getStyleName } from './range-styles';
import { splitIntoLines } from './split-into-lines';

/**
 * Without `top` and `left`, the overlay stays where it would be in the flow, so it moves with the
 * field. `all: initial` keeps the page's rules for the field's siblings away from the overlay.
 */
const OVERLAY_STYLE =
  'all: initial; position: absolute; overflow: hidden; pointer-events: none; forced-color-adjust: none';

/**
 * Paints over a textarea or an input, whose text no style can reach. The overlay holds an invisible
 * copy of the text, laid out in the same way, in which only the tints and underlines show.
 */
export class OverlayPainter implements Painter {
  /** Covers the part of the field in which text can be seen. */
  private readonly overlay: HTMLElement;
  /** The copy of the text, with one child for each line. */
  private readonly copy: HTMLElement;
  /** Identifies the content of each child of `copy`. */
  private lineKeys: readonly string[] = [];
  /** The field's content box. `clientWidth` is rounded, and could make the copy wrap differently. */
  private contentBox: DOMRectReadOnly | undefined;
  private readonly resizeObserver: ResizeObserver;
  /** How far the overlay has been moved from its place in the flow. */
  private shift = { x: 0, y: 0 };

  static isSupported(view: typeof window): boolean {
    return !!view.ResizeObserver && 'adoptedStyleSheets' in view.document;
  }

  constructor(
    private readonly control: TextControl,
    view: typeof window,
  ) {
    this.overlay = view.document.createElement('ngx-snippet-overlay');
    this.overlay.style.cssText = OVERLAY_STYLE;
    this.overlay.inert = true;
    this.overlay.setAttribute('aria-hidden', 'true');
    this.copy = view.document.createElement('div');
    this.copy.style.cssText = 'position: absolute; color: transparent';
    // A closed root keeps the copy out of the page's styles, DOM queries and `<label>` texts.
    const root = this.overlay.attachShadow({ mode: 'closed' });
    root.adoptedStyleSheets = [createRangeStyles(view, 'overlay')];
    root.append(this.copy);
    this.resizeObserver = new view.ResizeObserver(([{ contentRect }]) => {
      this.contentBox = contentRect;
      this.align();
    });
    this.resizeObserver.observe(control);
  }

  /** Replaces only the lines that have changed, so that the browser lays out only those again. */
  paint(text: string, ranges: readonly PaintedRange[]): void {
    const lines = ranges.length ? splitIntoLines(text, ranges) : [];
    const [oldKeys, newKeys] = [this.lineKeys, lines.map((line) => JSON.stringify(line))];
    const shorter = Math.min(oldKeys.length, newKeys.length);
    let [sameAtStart, sameAtEnd] = [0, 0];
    while (sameAtStart < shorter && oldKeys[sameAtStart] === newKeys[sameAtStart]) sameAtStart++;
    while (
      sameAtStart + sameAtEnd < shorter &&
      oldKeys.at(-1 - sameAtEnd) === newKeys.at(-1 - sameAtEnd)
    ) {
      sameAtEnd++;
    }

    const page = this.control.ownerDocument;
    const children = [...this.copy.children];
    const changedEnd = oldKeys.length - sameAtEnd;
    for (const child of children.slice(sameAtStart, changedEnd)) child.remove();
    for (const pieces of lines.slice(sameAtStart, lines.length - sameAtEnd)) {
      const line = page.createElement('div');
      // With `dir="auto"`, each line has its own direction. `unicode-bidi` is not inherited.
      line.style.unicodeBidi = 'inherit';
      for (const { text, kinds } of pieces) {
        const span = line.appendChild(page.createElement('span'));
        span.className = kinds.map(getStyleName).join(' ');
        span.textContent = text;
      }
      if (!pieces.length) line.append(page.createElement('br'));
      this.copy.insertBefore(line, children[changedEnd] ?? null);
    }
    this.lineKeys = newKeys;
  }

  align(): void {
    const { control, overlay, copy, contentBox } = this;
    if (!this.lineKeys.length || !contentBox?.width) return overlay.remove();
    if (overlay.parentNode !== control.parentNode) {
      if (control.slot) overlay.slot = control.slot;
      control.after(overlay);
    }
    const style = getComputedStyle(control);
    for (const name of ['z-index', 'visibility', 'opacity', 'color-scheme']) {
      overlay.style.setProperty(name, style.getPropertyValue(name));
    }
    copyTextStyles(control, copy);
    copy.style.width = `${contentBox.width}px`;
    // An input centres its single line vertically.
    if (control.localName === 'input') copy.style.lineHeight = `${contentBox.height}px`;
    this.place(contentBox, style);
  }

  destroy(): void {
    this.resizeObserver.disconnect();
    this.overlay.remove();
  }

  /** All lengths here are in the field's own pixels, and start at the corner of its border. */
  private place(contentBox: DOMRectReadOnly, style: CSSStyleDeclaration): void {
    const { control, overlay, copy, shift } = this;
    const box = control.getBoundingClientRect();
    // A dialog that is opening may be scaled. Otherwise the widths differ only by rounding.
    const isScaled = Math.abs(box.width - control.offsetWidth) >= 1;
    const scale = (isScaled && box.width / control.offsetWidth) || 1;
    const measure = (element: Element): DOMRect => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return new DOMRect((x - box.x) / scale, (y - box.y) / scale, width / scale, height / scale);
    };

    // `clientLeft` includes the scrollbar of a right-to-left field.
    const textLeft = control.clientLeft + parseFloat(style.paddingLeft);
    const textTop = control.clientTop + parseFloat(style.paddingTop);
    // An input cuts its text off at the padding, and a textarea at the border.
    const textArea =
      control.localName === 'input'
        ? new DOMRect(textLeft, control.clientTop, contentBox.width, control.clientHeight)
        : new DOMRect(
            control.clientLeft,
            control.clientTop,
            control.clientWidth,
            control.clientHeight,
          );
    const visible = [textArea, ...this.findAncestorsClippingOnlyField().map(measure)].reduce(
      intersect,
    );

    overlay.style.width = `${visible.width}px`;
    overlay.style.height = `${visible.height}px`;
    const current = measure(overlay);
    this.shift = { x: shift.x + visible.x - current.x, y: shift.y + visible.y - current.y };
    overlay.style.translate = `${this.shift.x}px ${this.shift.y}px`;
    copy.style.left = `${textLeft - visible.x - control.scrollLeft}px`;
    copy.style.top = `${textTop - visible.y - control.scrollTop}px`;
  }

  /**
   * Returns the ancestors that cut off the field but not the overlay. An absolutely positioned
   * element is not clipped by anything below its positioned ancestor.
   */
  private findAncestorsClippingOnlyField(): Element[] {
    const ancestors = getAncestors(this.control);
    const end = ancestors.indexOf(this.overlay.offsetParent ?? this.control.ownerDocument.body);
    return ancestors
      .slice(0, Math.max(end, 0))
      .filter((ancestor) => getComputedStyle(ancestor).overflow !== 'visible');
  }
}

function intersect(a: DOMRect, b: DOMRect): DOMRect {
  const [left, right] = [a.left, a.right].map((x) => clamp(x, b.left, b.right));
  const [top, bottom] = [a.top, a.bottom].map((y) => clamp(y, b.top, b.bottom));
  return new DOMRect(left, top, right - left, bottom - top);
}
