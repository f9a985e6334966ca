/** The styles that affect where text is laid out inside the content box. */
const TEXT_STYLES = [
  'direction',
  'font-family',
  'font-feature-settings',
  'font-kerning',
  'font-optical-sizing',
  'font-size',
  'font-size-adjust',
  'font-stretch',
  'font-style',
  'font-variant',
  'font-variation-settings',
  'font-weight',
  'hyphens',
  'letter-spacing',
  'line-break',
  'line-height',
  'overflow-wrap',
  'tab-size',
  'text-align',
  'text-indent',
  'text-rendering',
  'text-transform',
  'unicode-bidi',
  'white-space',
  'word-break',
  'word-spacing',
];

/** Makes an element lay out text as a textarea or an input does. */
export function copyTextStyles(
  control: HTMLTextAreaElement | HTMLInputElement,
  target: HTMLElement,
): void {
  const style = getComputedStyle(control);
  for (const name of TEXT_STYLES) {
    const isSingleLine = name === 'white-space' && control.localName === 'input';
    target.style.setProperty(name, isSingleLine ? 'pre' : style.getPropertyValue(name));
  }
}

/**
 * Returns the rectangle of a character in a textarea or an input. Browsers have no API for this, so
 * the text is laid out in a hidden element with the same styles, and measured there.
 */
export function measureCharacter(
  control: HTMLTextAreaElement | HTMLInputElement,
  index: number,
): DOMRect {
  const page = control.ownerDocument;
  const copy = page.createElement('div');
  copy.style.cssText =
    'position: fixed; top: 0; left: 0; visibility: hidden; box-sizing: border-box';
  copy.style.width = `${control.clientWidth}px`;
  copy.style.padding = getComputedStyle(control).padding;
  copyTextStyles(control, copy);
  const character = page.createElement('span');
  character.textContent = control.value[index]?.replace('\n', '') || '\u200b';
  copy.append(control.value.slice(0, index), character, control.value.slice(index + 1, index + 80));
  page.body.append(copy);
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = character;
  copy.remove();

  const box = control.getBoundingClientRect();
  const x = box.left + control.clientLeft + offsetLeft - control.scrollLeft;
  // An input centres its single line vertically.
  const y =
    control.localName === 'input'
      ? box.top + (box.height - offsetHeight) / 2
      : box.top + control.clientTop + offsetTop - control.scrollTop;
  return new DOMRect(x, y, offsetWidth, offsetHeight);
}
