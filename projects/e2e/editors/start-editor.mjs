// Every test opens a new page, so each editor's code is loaded only by the pages that use it.
import 'ckeditor5/ckeditor5.css';
import 'quill/dist/quill.core.css';

/** Each starts an editor in an element. `write` sets its content, as a step that cannot be undone. */
export const EDITORS = {
  async quill(element) {
    const { default: Quill } = await import('quill');
    const quill = new Quill(element, { modules: { keyboard: { bindings: { tab: null } } } });
    const endUndoStep = () => quill.history.cutoff();
    element.addEventListener('paste', () => separatePaste(endUndoStep), true);
    return {
      read: () => quill.getSemanticHTML(),
      write(html) {
        quill.setContents(quill.clipboard.convert({ html }));
        quill.history.clear();
      },
      endUndoStep,
      startList: (list) => void quill.format('list', list === 'ol' ? 'ordered' : 'bullet'),
    };
  },
  async tiptap(element) {
    const { Editor } = await import('@tiptap/core');
    const { closeHistory } = await import('@tiptap/pm/history');
    const { StarterKit } = await import('@tiptap/starter-kit');
    const editor = new Editor({ element, extensions: [StarterKit] });
    const endUndoStep = () => editor.view.dispatch(closeHistory(editor.state.tr));
    editor.on('paste', () => separatePaste(endUndoStep));
    return {
      read: () => editor.getHTML(),
      write: (html) => void editor.chain().setMeta('addToHistory', false).setContent(html).run(),
      endUndoStep,
      startList: (list) =>
        editor.commands[list === 'ol' ? 'toggleOrderedList' : 'toggleBulletList'](),
    };
  },
  async tinymce(target) {
    const [editor] = await window.tinymce.init({
      target,
      license_key: 'gpl',
      height: 260,
      plugins: 'lists link autolink',
    });
    return {
      read: () => editor.getContent(),
      endUndoStep: () => void editor.undoManager.add(),
      write(html) {
        editor.setContent(html);
        editor.undoManager.reset();
      },
      startList: (list) => editor.execCommand(LIST_COMMANDS[list]),
    };
  },
  async ckeditor(element) {
    const { Bold, ClassicEditor, Essentials, Link, List, Paragraph, Table } =
      await import('ckeditor5');
    const plugins = [Essentials, Paragraph, Bold, Link, List, Table];
    const editor = await ClassicEditor.create({ attachTo: element, licenseKey: 'GPL', plugins });
    return {
      read: () => editor.getData(),
      write: (markup) => editor.setData(markup),
      startList: (list) => editor.execute(list === 'ol' ? 'numberedList' : 'bulletedList'),
    };
  },
  bare(element) {
    element.contentEditable = 'true';
    element.style.minHeight = '100px';
    return {
      read: () => element.innerHTML,
      write: (markup) => (element.innerHTML = markup),
      startList: (list) => document.execCommand(LIST_COMMANDS[list]),
    };
  },
};
const LIST_COMMANDS = { ol: 'InsertOrderedList', ul: 'InsertUnorderedList' };

/** Makes a paste an undo step of its own, as the set-ups in docs/editors.md do. */
function separatePaste(endUndoStep) {
  endUndoStep();
  queueMicrotask(endUndoStep);
}
