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

/** Where a character of a textarea is in the viewport. No API tells, so a hidden copy is laid out. */
export function measureCharacter(textarea: HTMLTextAreaElement, index: number): DOMRect {
  const page = textarea.ownerDocument;
  const style = getComputedStyle(textarea);
  const copy = page.createElement('div');
  copy.style.cssText =
    'position: fixed; top: 0; left: 0; visibility: hidden; box-sizing: border-box';
  copy.style.width = `${textarea.clientWidth}px`;
  for (const name of COPIED_STYLES) copy.style.setProperty(name, style.getPropertyValue(name));
  const character = page.createElement('span');
  character.textContent = textarea.value[index];
  copy.append(
    textarea.value.slice(0, index),
    character,
    textarea.value.slice(index + 1, index + 80),
  );
  page.body.append(copy);
  const { offsetLeft, offsetTop, offsetHeight } = character;
  copy.remove();

  const box = textarea.getBoundingClientRect();
  const x = box.left + textarea.clientLeft + offsetLeft - textarea.scrollLeft;
  const y = box.top + textarea.clientTop + offsetTop - textarea.scrollTop;
  return new DOMRect(x, Math.max(box.top, Math.min(y, box.bottom - offsetHeight)), 0, offsetHeight);
}
