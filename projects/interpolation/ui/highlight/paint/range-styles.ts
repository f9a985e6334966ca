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
  // An underline stays close to the letters, because an input cuts off anything below its line.
  // Safari before 26.2 rejects the `text-decoration` shorthand with a style or a colour.
  const underline = (style: 'dotted' | 'wavy', color: string, offset: string): string =>
    `text-decoration-line: underline; text-decoration-style: ${style}; text-decoration-color: ${color};
    text-decoration-thickness: ${style === 'dotted' ? 2 : 1}px; text-decoration-skip-ink: none;
    text-underline-offset: ${offset}`;
  // With forced colours, Chromium draws every highlight in the colours of selected text. A wave
  // can then only be seen on the highlight's own background, so the wave is moved up.
  const forcedWaveOffset = target === 'highlights' ? '-1px' : '0';
  const styles: Record<RangeKind, { normal: string; forcedColors: string }> = {
    placeholder: { normal: tint(ACCENT, 18), forcedColors: tint('Highlight', 25) },
    tag: { normal: tint(MUTED, 26), forcedColors: tint('CanvasText', 20) },
    comment: { normal: tint(MUTED, 13), forcedColors: tint('CanvasText', 10) },
    gap: { normal: tint(WARNING, 26), forcedColors: tint('Highlight', 35) },
    warning: {
      normal: underline('dotted', WARNING, '1px'),
      forcedColors: underline('dotted', 'CanvasText', '1px'),
    },
    error: {
      normal: underline('wavy', ERROR, '0'),
      forcedColors: underline('wavy', 'CanvasText', forcedWaveOffset),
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
