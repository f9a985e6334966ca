/** Replaces a stretch of a textarea as if the user had: it can be undone, and `input` fires. */
export function replaceText(
  textarea: HTMLTextAreaElement,
  start: number,
  end: number,
  text: string,
): void {
  textarea.focus();
  textarea.setSelectionRange(start, end);
  const page = textarea.ownerDocument;
  // The command would cut the text at `maxlength`; whole, the form can report it as too long.
  const length = textarea.value.length - (end - start) + text.length;
  const fits = textarea.maxLength < 0 || length <= textarea.maxLength;
  // `execCommand` is deprecated, but still the only way to add to the browser's undo history.
  const canCommand = fits && textarea.matches(':focus') && 'execCommand' in page;
  if (canCommand && page.execCommand(text ? 'insertText' : 'delete', false, text)) return;
  textarea.setRangeText(text, start, end, 'end');
  textarea.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
}
