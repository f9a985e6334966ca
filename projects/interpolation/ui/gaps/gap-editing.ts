// Makes a gap mark behave as one character. Just before an edit that would change part of a mark,
// the selection is extended over all of it. The browser or the editor then makes the edit as usual,
// so it is one step in their own undo history. A space or a line break never replaces a mark.

import { Signal } from '@angular/core';
import { Field } from '../field/field';
import { HostFields } from '../field/host-fields';
import { FieldHighlighter } from '../highlight/paint/field-highlighter';
import { consumeEvent, isLineBreak } from '../keyboard';
import { Edit, extendOverMarks } from './extend-over-marks';
import { findGaps } from './gaps';
import { LastStop } from './last-stop';

/**
 * The input types that replace the selection. A spelling correction is not among them, because it
 * would turn a mark into an ordinary word. A drop is not either: it goes where the pointer is.
 */
const REPLACING_INPUT = /^insert(?:Text|FromPaste|FromYank)$/;
/** Matches input types such as `deleteWordBackward`. Captures the unit and the direction. */
const DELETING_INPUT = /^delete(\w+)(Backward|Forward)$/;
/** Selects Tiptap and TinyMCE, which add a line for Ctrl+Enter too. */
const EDITORS_WITH_CONTROL_ENTER = '.ProseMirror, .mce-content-body';
const DELETED_UNITS: Partial<Record<string, 'character' | 'word'>> = {
  Content: 'character',
  Word: 'word',
};

/**
 * Highlights the gap marks in the host's fields, and keeps edits from breaking them. Call it in an
 * injection context.
 */
export function setUpGapEditing(isEnabled: Signal<boolean>, lastStop: LastStop): void {
  /** Sets the selection for an edit. Returns true if the edit concerns a mark. */
  const prepare = (edit: Edit | undefined, field: Field, event?: Event): boolean => {
    if (!isEnabled() || !field.isEditable()) return false;
    lastStop.updatePosition(field);
    if (!edit) return false;
    const isExtended = selectAffectedMarks(edit, field);
    const markEnd = findEndOfSelectedMark(field);
    if (markEnd === undefined) return isExtended;
    lastStop.activate(field);
    if (edit.type === 'space' && event) consumeEvent(event);
    if (edit.type === 'lineBreak' && field.accepts !== 'one line')
      field.select(`${field.read().text}\n`.indexOf('\n', markEnd));
    return true;
  };
  let textBeforeComposing: string | undefined;
  const fields = new HostFields({
    // This is the only event that a phone's keyboard is sure to send.
    beforeinput: (event: InputEvent, field) => {
      if (prepare(getInputEdit(event), field, event)) field.applyToSelection(event);
    },
    // Editors often make an edit in one of these events, and then no `beforeinput` follows.
    keydown: (event: KeyboardEvent, field) => prepare(getKeyEdit(event, field), field, event),
    paste: (event: ClipboardEvent, field) => {
      const isSpace = /^\s+$/.test(event.clipboardData?.getData('text/plain') ?? '');
      const concernsMark = prepare({ type: isSpace ? 'space' : 'replace' }, field, event);
      if (concernsMark && !isSpace) field.pasteOverSelection(event);
    },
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
  const selection = field.getSelectedRange();
  if (!selection) return false;
  const { start, end } = extendOverMarks(field.read().text, selection, edit);
  if (start === selection.start && end === selection.end) return false;
  if (edit.type === 'delete' && field.hasObjectBesideCaret(edit.side)) return false;
  field.select(start, end);
  return true;
}

/** Returns `undefined` unless one mark is selected, and nothing else. */
function findEndOfSelectedMark(field: Field): number | undefined {
  const { start = 0, end = 0 } = field.getSelectedRange() ?? {};
  if (start === end) return undefined;
  return findGaps(field.read().text).find((gap) => gap.start === start && gap.end === end)?.end;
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

function getInputEdit(event: InputEvent): Edit | undefined {
  const { inputType, data } = event;
  if (isLineBreak(event)) return { type: 'lineBreak' };
  if (inputType === 'insertText' && data?.trim() === '') return { type: 'space' };
  if (REPLACING_INPUT.test(inputType)) return { type: 'replace' };
  const [, unit, direction] = DELETING_INPUT.exec(inputType) ?? [];
  if (!unit) return undefined;
  const side = direction === 'Backward' ? 'before' : 'after';
  return { type: 'delete', side, unit: DELETED_UNITS[unit] ?? 'line' };
}

function getKeyEdit(event: KeyboardEvent, field: Field): Edit | undefined {
  const { key, ctrlKey, altKey, metaKey, shiftKey, isComposing } = event;
  if (key === 'Enter' && !isComposing) {
    // Ctrl+Enter often sends the reply. Where it adds no line, the mark stays selected.
    const addsLine = !(ctrlKey || metaKey) || field.element.matches(EDITORS_WITH_CONTROL_ENTER);
    return addsLine ? { type: 'lineBreak' } : undefined;
  }
  // Command+Backspace and Ctrl+Shift+Backspace delete a line. That is left to `beforeinput`.
  if (isComposing || metaKey || (ctrlKey && shiftKey)) return undefined;
  if (key === 'Backspace' || key === 'Delete') {
    const side = key === 'Backspace' ? 'before' : 'after';
    return { type: 'delete', side, unit: ctrlKey || altKey ? 'word' : 'character' };
  }
  const isTyping = !ctrlKey && !altKey && /^.$/u.test(key);
  return isTyping ? { type: key === ' ' ? 'space' : 'replace' } : undefined;
}
