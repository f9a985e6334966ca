import { Extension } from '@tiptap/core';
import { closeHistory } from '@tiptap/pm/history';

/**
 * Makes each paste an undo step of its own. Snippets and completions are inserted as a paste, and
 * Tiptap would merge that with the typing just before and after it.
 */
export const UndoPastesSeparately = Extension.create({
  name: 'undoPastesSeparately',
  onBeforeCreate({ editor }) {
    const endUndoStep = (): void => editor.view.dispatch(closeHistory(editor.state.tr));
    editor.on('paste', () => {
      endUndoStep();
      queueMicrotask(endUndoStep);
    });
  },
});
