/** The styles that affect where text is laid out. */
const COPIED_STYLES = [
  'direction',
  'font-family',
  'font-feature-settings',
  'font-size',
  'font-style',
  'font-weight',
  'letter-spacing',
  'line-height',
  'overflow-wrap',
  'padding',
  'tab-size',
  'text-align',
  'text-indent',
  'white-space',
  'word-spacing',
];

/**
 * Returns the rectangle of a character in a textarea or an input. Browsers have no API for this, so
 * the text is laid out in a hidden element with the same styles, and measured there.
 */
export function measureCharacter(
  control: HTMLTextAreaElement | HTMLInputElement,
  index: number,
): DOMRect {
  const page = control.ownerDocument;
  const style = getComputedStyle(control);
  const copy = page.createElement('div');
  copy.style.cssText =
    'position: fixed; top: 0; left: 0; visibility: hidden; box-sizing: border-box';
  copy.style.width = `${control.clientWidth}px`;
  for (const name of COPIED_STYLES) copy.style.setProperty(name, style.getPropertyValue(name));
  if (control.localName === 'input') copy.style.whiteSpace = 'pre';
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
