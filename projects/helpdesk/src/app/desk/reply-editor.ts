import { WritableSignal } from '@angular/core';
import { Editor } from '@tiptap/core';
import { EditorState } from '@tiptap/pm/state';
import StarterKit from '@tiptap/starter-kit';
import { findGaps } from 'ngx-snippet-interpolation/ui';
import { UndoPastesSeparately } from '../undo-pastes-separately';
import { Draft } from './conversations';

/** A list takes the direction of its text, so that Arabic has its numbers on the right. */
const LIST = { HTMLAttributes: { dir: 'auto' } };

/** The Tiptap editor of a reply, which keeps a draft up to date. */
export class ReplyEditor {
  private readonly editor: Editor;

  constructor(element: HTMLElement, draft: WritableSignal<Draft>, onSend: () => void) {
    this.editor = new Editor({
      element,
      content: draft().markup,
      parseOptions: { preserveWhitespace: true },
      extensions: [
        StarterKit.configure({ link: { openOnClick: false }, bulletList: LIST, orderedList: LIST }),
        UndoPastesSeparately,
      ],
      // Snippets are inserted by pasting. Paste rules would turn `*text*` in a customer's value
      // into italics.
      enablePasteRules: false,
      // The few styles that Tiptap needs are in styles.css.
      injectCSS: false,
      editorProps: {
        attributes: {
          role: 'textbox',
          'aria-multiline': 'true',
          'aria-labelledby': 'reply-label',
          'aria-describedby': 'reply-hint',
        },
        // Tab goes to the next gap or control. In a list, Tiptap would change the item's level instead.
        handleDOMEvents: { keydown: (_, { key }) => key === 'Tab' },
        handleKeyDown: (_, { key, ctrlKey, metaKey }) => {
          const sends = key === 'Enter' && (ctrlKey || metaKey);
          if (sends) onSend();
          return sends;
        },
      },
      onUpdate: ({ editor }) => draft.set({ markup: editor.getHTML(), text: editor.getText() }),
    });
  }

  focus(): void {
    this.editor.view.focus();
  }

  /** Takes the focus, and selects the first gap mark if there is one, so that typing replaces it. */
  goToGap(): void {
    const places: { from: number; to: number }[] = [];
    this.editor.state.doc.descendants((node, position) => {
      const gaps = node.isTextblock
        ? findGaps(node.textBetween(0, node.content.size, '', '\n'))
        : [];
      places.push(
        ...gaps.map(({ start, end }) => ({ from: position + 1 + start, to: position + 1 + end })),
      );
    });
    if (places.length) this.editor.commands.setTextSelection(places[0]);
    this.focus();
  }

  /** Empties the editor and its undo history, so that a sent reply cannot come back as a draft. */
  clear(): void {
    this.editor.commands.clearContent();
    const { doc, plugins } = this.editor.state;
    this.editor.view.updateState(EditorState.create({ doc, plugins }));
  }

  destroy(): void {
    this.editor.destroy();
  }
}
