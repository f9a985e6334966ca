// How each kind of range looks. These styles belong to no component, because they are also needed
// in an editor's iframe. A constructed style sheet needs no nonce under a Content-Security-Policy.

import { RANGE_KINDS, RangeKind } from './painter';

/** The custom properties that the styles read. */
export const THEME_PROPERTIES = [
  '--ngx-snippet-accent',
  '--ngx-snippet-muted',
  '--ngx-snippet-warning',
  '--ngx-snippet-error',
];

// The default colours are visible on both light and dark backgrounds, because an editor's frame does
// not always declare its `color-scheme`.
const ACCENT = 'var(--ngx-snippet-accent, #4a86f0)';
const MUTED = 'var(--ngx-snippet-muted, #858b96)';
const WARNING = 'var(--ngx-snippet-warning, #bd7a00)';
const ERROR = 'var(--ngx-snippet-error, #ea4a42)';

/** Returns the name of a kind's highlight, which is also its class in an overlay. */
export function getStyleName(kind: RangeKind): string {
  return `ngx-snippet-${kind}`;
}

/** Creates the style sheet for a window: for the classes of an overlay, or for `::highlight()`. */
export function createRangeStyles(
  view: typeof window,
  target: 'overlay' | 'highlights',
): CSSStyleSheet {
  const tint = (color: string, percent: number): string =>
    `background-color: color-mix(in srgb, ${color} ${percent}%, transparent)`;
  const underline = (line: string, offset = '0.2em'): string =>
    `text-decoration: underline ${line}; text-decoration-skip-ink: none; text-underline-offset: ${offset}`;
  // With forced colours, Chromium draws every highlight in the colours of selected text. Its
  // underline can then only be seen on the highlight's own background, so it is moved up.
  const forcedOffset = target === 'highlights' ? '-1px' : undefined;
  const styles: Record<RangeKind, { normal: string; forcedColors: string }> = {
    placeholder: { normal: tint(ACCENT, 18), forcedColors: tint('Highlight', 25) },
    tag: { normal: tint(MUTED, 26), forcedColors: tint('CanvasText', 20) },
    comment: { normal: tint(MUTED, 13), forcedColors: tint('CanvasText', 10) },
    gap: { normal: tint(WARNING, 26), forcedColors: tint('Highlight', 35) },
    warning: {
      normal: underline(`dotted 2px ${WARNING}`),
      forcedColors: underline('dotted 2px CanvasText', forcedOffset),
    },
    error: {
      normal: underline(`wavy 1px ${ERROR}`),
      forcedColors: underline('wavy 1px CanvasText', forcedOffset),
    },
  };
  const rules = RANGE_KINDS.map((kind) => {
    const name = getStyleName(kind);
    const selector = target === 'overlay' ? `.${name}` : `::highlight(${name})`;
    return `${selector} { ${styles[kind].normal} }
      @media (forced-colors: active) { ${selector} { ${styles[kind].forcedColors} } }`;
  });
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(rules.join('\n'));
  return sheet;
}
