import { RichField } from '../../field/rich-field';
import { PaintedRange, Painter, RANGE_KINDS, RangeKind } from './painter';
import { THEME_PROPERTIES, createRangeStyles, getStyleName } from './range-styles';

/** All fields of one document or shadow root share a style sheet. */
const sheets = /* @__PURE__ */ new WeakMap<Node, CSSStyleSheet>();

/** Paints in a contenteditable with the CSS Custom Highlight API, which leaves the DOM as it is. */
export class RichPainter implements Painter {
  /** The ranges that this painter has added. Other fields add theirs to the same highlights. */
  private added: { highlight: Highlight; range: StaticRange }[] = [];
  /** The rule that gives an editor's iframe the page's theme, which a frame does not inherit. */
  private frameTheme: CSSStyleRule | undefined;

  static isSupported(view: typeof window): boolean {
    return !!view.CSS?.highlights;
  }

  /** `view` is the field's own window. An iframe has its own registry of highlights. */
  constructor(
    private readonly field: RichField,
    private readonly view: typeof window,
  ) {}

  paint(_: string, ranges: readonly PaintedRange[]): void {
    this.destroy();
    if (!ranges.length) return;
    this.addStyles();
    // A caret between two blocks counts as a line. The offsets of the ranges come from `read()`,
    // which knows the caret, so `read()` must also convert the offsets back to nodes.
    const { pointAt } = this.field.read();
    this.added = ranges.map(({ kind, start, end }) => {
      const [startContainer, startOffset] = pointAt(start);
      const [endContainer, endOffset] = pointAt(end, true);
      // A `StaticRange` is cheaper than a `Range`, which the browser must update on each edit.
      const range = new this.view.StaticRange({
        startContainer,
        startOffset,
        endContainer,
        endOffset,
      });
      const highlight = this.getHighlight(kind);
      highlight.add(range);
      return { highlight, range };
    });
  }

  /** The browser keeps highlights aligned, so only a frame's theme is left to follow. */
  align(): void {
    const { frameElement } = this.view;
    if (!this.frameTheme || !frameElement) return;
    const theme = getComputedStyle(frameElement);
    for (const name of THEME_PROPERTIES) {
      this.frameTheme.style.setProperty(name, theme.getPropertyValue(name));
    }
  }

  destroy(): void {
    for (const { highlight, range } of this.added) highlight.delete(range);
    this.added = [];
  }

  private getHighlight(kind: RangeKind): Highlight {
    const { highlights } = this.view.CSS;
    let highlight = highlights.get(getStyleName(kind));
    if (!highlight) {
      highlight = new this.view.Highlight();
      highlight.priority = RANGE_KINDS.indexOf(kind);
      highlights.set(getStyleName(kind), highlight);
    }
    return highlight;
  }

  private addStyles(): void {
    const root = this.field.element.getRootNode() as Document | ShadowRoot;
    const sheet = sheets.get(root) ?? createRangeStyles(this.view, 'highlights');
    sheets.set(root, sheet);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
    if (this.view !== window) {
      this.frameTheme ??= sheet.cssRules[sheet.insertRule(':where(:root) {}')] as CSSStyleRule;
    }
  }
}
