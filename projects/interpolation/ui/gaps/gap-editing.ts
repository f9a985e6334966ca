// Makes a gap mark behave as one character. Just before an edit that would change part of a mark,
// the selection is extended over all of it. The browser or the editor then makes the edit as usual,
// so it is one step in their own undo history.

import { Signal } from '@angular/core';
import { Field } from '../field/field';
import { HostFields } from '../field/host-fields';
import { FieldHighlighter } from '../highlight/paint/field-highlighter';
import { Edit, extendOverMarks } from './extend-over-marks';
import { findGaps } from './gaps';

/**
 * The input types that replace the selection. A spelling correction is not among them, because it
 * would turn a mark into an ordinary word. A drop is not either: it goes where the pointer is.
 */
const REPLACING_INPUT = /^insert(?:Text|LineBreak|Paragraph|FromPaste|FromYank)$/;
/** Matches input types such as `deleteWordBackward`. Captures the unit and the direction. */
const DELETING_INPUT = /^delete(\w+)(Backward|Forward)$/;

/**
 * Highlights the gap marks in the host's fields, and keeps edits from breaking them. Call it in an
 * injection context.
 */
export function setUpGapEditing(isEnabled: Signal<boolean>): void {
  const prepare = (edit: Edit | undefined, field: Field): boolean =>
    isEnabled() && !!edit && selectAffectedMarks(edit, field);
  const fields = new HostFields({
    // This is the only event that a phone's keyboard is sure to send.
    beforeinput: (event: InputEvent, field) => {
      if (prepare(getInputEdit(event), field)) field.applyToSelection(event);
    },
    // Editors often make an edit in one of these events, and then no `beforeinput` follows.
    keydown: (event: KeyboardEvent, field) => prepare(getKeyEdit(event), field),
    paste: (_, field) => prepare({ type: 'replace' }, field),
    cut: (_, field) => prepare({ type: 'cut' }, field),
    // Once an input method is composing, a change of the selection would interrupt it.
    compositionstart: (_, field) => prepare({ type: 'replace' }, field),
  });
  new FieldHighlighter(fields, {
    isEnabled,
    findRanges: ({ text }) => findGaps(text).map(({ start, end }) => ({ kind: 'gap', start, end })),
  });
}

/** Extends the selection over the marks that an edit affects. Returns true if it has changed. */
function selectAffectedMarks(edit: Edit, field: Field): boolean {
  const selection = field.isEditable() && field.getSelectedRange();
  if (!selection) return false;
  const { start, end } = extendOverMarks(field.read().text, selection, edit);
  if (start === selection.start && end === selection.end) return false;
  if (edit.type === 'delete' && field.hasObjectBesideCaret(edit.side)) return false;
  field.select(start, end);
  return true;
}

function getInputEdit({ inputType }: InputEvent): Edit | undefined {
  if (REPLACING_INPUT.test(inputType)) return { type: 'replace' };
  const [, unit, direction] = DELETING_INPUT.exec(inputType) ?? [];
  if (!unit) return undefined;
  const side = direction === 'Backward' ? 'before' : 'after';
  return { type: 'delete', side, isWord: unit === 'Word' };
}

function getKeyEdit(event: KeyboardEvent): Edit | undefined {
  const { key, ctrlKey, altKey, metaKey, isComposing } = event;
  // On a Mac, Command+Backspace deletes a line. That is left to `beforeinput`.
  if (isComposing || metaKey) return undefined;
  if (key === 'Backspace' || key === 'Delete') {
    const side = key === 'Backspace' ? 'before' : 'after';
    return { type: 'delete', side, isWord: ctrlKey || altKey };
  }
  const isTyping = !ctrlKey && !altKey && /^(?:.|Enter)$/u.test(key);
  return isTyping ? { type: 'replace' } : undefined;
}
