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
const DELETED_UNITS: Partial<Record<string, 'character' | 'word'>> = {
  Content: 'character',
  Word: 'word',
};

/**
 * Highlights the gap marks in the host's fields, and keeps edits from breaking them. Call it in an
 * injection context.
 */
export function setUpGapEditing(isEnabled: Signal<boolean>): void {
  const prepare = (edit: Edit | undefined, field: Field): boolean =>
    isEnabled() && !!edit && selectAffectedMarks(edit, field);
  let textBeforeComposing: string | undefined;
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
    compositionstart: (_, field) => {
      // An input method can select a word in a mark to offer other spellings. The text may stay the
      // same, so the mark is not replaced yet.
      textBeforeComposing = isEnabled() && isSelectionInMark(field) ? field.read().text : undefined;
      if (!textBeforeComposing) prepare({ type: 'replace' }, field);
    },
    compositionend: ({ data }: CompositionEvent, field) => {
      const before = textBeforeComposing;
      // An editor applies the composed text after this listener.
      if (before) setTimeout(() => field.read().text !== before && replaceMarkAtCaret(field, data));
    },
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

/** Whether some text is selected, and all of it is between the brackets of one mark. */
function isSelectionInMark(field: Field): boolean {
  const { start = 0, end = 0 } = field.getSelectedRange() ?? {};
  return (
    start < end && findGaps(field.read().text).some((gap) => gap.start < start && end < gap.end)
  );
}

function replaceMarkAtCaret(field: Field, typed: string): void {
  const { text, caret = 0 } = field.read();
  const mark = findGaps(text).find(({ start, end }) => start < caret && caret < end);
  if (mark)
    field.replace(mark.start, mark.end, { text: typed, keepsFormatting: true }, () => undefined);
}

function getInputEdit({ inputType }: InputEvent): Edit | undefined {
  if (REPLACING_INPUT.test(inputType)) return { type: 'replace' };
  const [, unit, direction] = DELETING_INPUT.exec(inputType) ?? [];
  if (!unit) return undefined;
  const side = direction === 'Backward' ? 'before' : 'after';
  return { type: 'delete', side, unit: DELETED_UNITS[unit] ?? 'line' };
}

function getKeyEdit(event: KeyboardEvent): Edit | undefined {
  const { key, ctrlKey, altKey, metaKey, shiftKey, isComposing } = event;
  // Command+Backspace and Ctrl+Shift+Backspace delete a line. That is left to `beforeinput`.
  if (isComposing || metaKey || (ctrlKey && shiftKey)) return undefined;
  if (key === 'Backspace' || key === 'Delete') {
    const side = key === 'Backspace' ? 'before' : 'after';
    return { type: 'delete', side, unit: ctrlKey || altKey ? 'word' : 'character' };
  }
  const isTyping = !ctrlKey && !altKey && /^(?:.|Enter)$/u.test(key);
  return isTyping ? { type: 'replace' } : undefined;
}
